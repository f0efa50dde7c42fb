import type {Row} from '../list/rows'
import type {RemoteReport} from './feature'
import type {PickerState} from './state'

type Nothing = Record<never, never>
/** A row, by its position or by its item's index. */
type RowTarget = {position?: number; index?: number}
/** With `extend`, as when Shift is held, the rows that the highlight passes are selected. */
type Move = {extend?: boolean}
/** In a long list a letter comes with `nearOnly`, and then again with the `position` of a row found further off. */
type Reach = {nearOnly?: boolean; position?: number}
/** The texts whose creation is over, where others may still be on their way. By default it is all of them. */
type Finished = {finished?: readonly string[]}
/** The tag to go to, where the page draws only some. -1 leads to the control. */
type TagTarget = {to?: number}

export type PlacedBy = 'default' | 'keyboard' | 'pointer'

export interface TagPayloads {
  'tag.click': {index: number}
  'tag.focus': {index: number}
  'tag.blur': Nothing
  /** From the control back to the last tag. */
  'tag.enter': TagTarget
  /** From a tag to the control. */
  'tag.leave': Nothing
  'tag.previous': {wrap?: boolean} & TagTarget
  'tag.next': {wrap?: boolean} & TagTarget
  'tag.first': TagTarget
  'tag.last': TagTarget
  /** Delete on the active tag. */
  'tag.delete': Nothing
  /** Backspace on the active tag. */
  'tag.backspace': Nothing
  /** Backspace in the control. */
  'tag.deleteLast': Nothing
  'tag.removeClick': {index: number}
  'call.setActiveIndex': {index: number}
}

export interface LifeCyclePayloads<State> {
  'options.change': Nothing
  unmount: Nothing
  /** Sets keys of the state as they are given. `fromOutside` lets the other regions react as they would to a person. */
  override: {state: Partial<State>; fromOutside?: boolean; placedBy?: PlacedBy; position?: number; completion?: string}
}

interface PickerPayloads<Item> extends TagPayloads, LifeCyclePayloads<PickerState<Item>> {
  'key.down': Move
  'key.up': Move
  'key.home': Move
  'key.end': Move
  'key.pageDown': Move
  'key.pageUp': Move
  'key.altDown': Nothing
  'key.altUp': Nothing
  /** `late` says that it has waited for a remote answer, and that the person has left meanwhile. */
  'key.enter': {late?: true}
  'key.space': Nothing
  'key.escape': Nothing
  'key.character': {key: string} & Reach
  'key.selectAll': Nothing
  'key.confirm': Nothing
  /** `appended` says that text was added at the end, which is when it can be completed. */
  'input.change': {inputValue: string; appended?: boolean; composing?: boolean}
  'input.compositionEnd': Nothing
  'input.click': Nothing
  /** `texts` are the values between the separators of `text`, which is all that was pasted. */
  'input.paste': {texts: readonly string[]; text?: string}
  /** The caret has moved into the inline completion, which is now part of the text. */
  'input.acceptCompletion': Nothing
  /** Editing ends though focus stays: Enter was pressed while the popup was closed, or the form is submitted. */
  'input.commit': Nothing
  /** The browser's autofill wrote the text. */
  'input.fill': {inputValue: string}
  focus: Nothing
  blur: {cause?: 'tab' | 'outside'}
  'toggle.click': Nothing
  'item.hover': RowTarget
  'item.click': RowTarget & Move
  'menu.leave': Nothing
  'group.toggle': RowTarget
  /** From an item to its group's header. */
  'group.enterHeader': RowTarget
  'clear.click': Nothing
  'selectAll.click': Nothing
  'confirm.click': Nothing
  'cancel.click': Nothing
  /** The browser filled or reset the form's field. */
  'form.change': {items: readonly Item[]; inputValue?: string}

  'call.openMenu': Nothing
  'call.closeMenu': Nothing
  'call.toggleMenu': Nothing
  'call.setHighlightedIndex': {index: number}
  'call.setInputValue': {inputValue: string}
  'call.selectItem': {item: Item | null}
  'call.removeSelectedItem': {item: Item}
  'call.setSelectedItems': {items: readonly Item[]}
  'call.reset': Nothing
  'call.retry': Nothing

  'search.progress': Nothing
  'source.report': {report: RemoteReport<Item>}
  /** The end of the loaded rows is near. */
  'source.nearEnd': Nothing
  /** `keepText` says that the person has typed on in the meantime. */
  'create.done': {items: readonly Item[]; keepText?: boolean} & Finished
  /** `texts` are those that failed; `items` were made from the others. */
  'create.fail': {error: unknown; texts: readonly string[]; items: readonly Item[]} & Finished

  // What the regions tell each other.
  opened: {by: string}
  closed: Nothing
  typed: Reach
  sought: RowTarget
  queried: {appended?: boolean}
  completed: RowTarget
  rehighlighted: Nothing
  moved: Move & {row?: Row<Item>}
  chosen: Move & {row: Row<Item>}
  picked: Nothing
}

export type EventsOf<Payloads> = {[Type in keyof Payloads]: {type: Type} & Payloads[Type]}[keyof Payloads]

export type PickerEvent<Item> = EventsOf<PickerPayloads<Item>>
export type PickerEventType = keyof PickerPayloads<unknown>
export type TagEvent = EventsOf<TagPayloads>

type Intersection<Union> = (Union extends unknown ? (all: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

/** An event as a guard or action reads it. Each is used only with events that carry the fields it reads. */
export type FieldsOf<Payloads> = {type: keyof Payloads} & Intersection<Payloads[keyof Payloads]>
export type PickerEventFields = FieldsOf<PickerPayloads<unknown>>
