import type {ItemSet} from '../list/item-set'
import type {Row} from '../list/rows'
import type {TagPayloads} from '../tag-group/events'
import type {EventsOf, FieldsOf, LifeCyclePayloads, Nothing} from '../widget/events'
import type {WithOrigins} from '../widget/origins'
import type {NamedFeaturePayloads} from './named-features'
import type {KeyedSelection} from './selected-keys'
import type {PickerState} from './state'

/** What a button sends, or the action that does the same. The caller of an action may read the outcome at once. */
type MaybeCall = {isCall?: boolean}

/** A row, by its position or by its item's index. */
export type RowTarget = {position?: number; index?: number}
/** With `extend`, as when Shift is held, the rows that the highlight passes are selected. */
type Move = {extend?: boolean}
/** In a long list a letter comes with `nearOnly`, and then again with the `position` of a row found further off. */
type Reach = {nearOnly?: boolean; position?: number}

interface OuterPayloads<Item> extends TagPayloads, NamedFeaturePayloads<Item> {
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
  /** `appended` says that text was added at the end, which is when it can be completed. `caret` is an offset. */
  'input.change': {inputValue: string; appended?: boolean; composing?: boolean; caret?: number}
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
  'clear.click': Nothing
  'selectAll.click': MaybeCall
  'confirm.click': MaybeCall
  'cancel.click': MaybeCall
  /** The browser filled or reset the form's field. `keys`, if given, stand in place of the items. */
  'form.change': {items: readonly Item[]; keys?: readonly unknown[]; inputValue?: string}

  'call.openMenu': Nothing
  'call.closeMenu': Nothing
  'call.toggleMenu': Nothing
  'call.setHighlightedIndex': {index: number}
  'call.setInputValue': {inputValue: string}
  'call.selectItem': {item: Item | null}
  'call.removeSelectedItem': {item: Item}
  'call.setSelectedItems': {items: readonly Item[]}
  'call.reset': Nothing

  'search.progress': Nothing
}

interface PickerPayloads<Item> extends WithOrigins<OuterPayloads<Item>>, Omit<LifeCyclePayloads<unknown>, 'override'> {
  /** `awaiting` is the selection before the step, if it had keys without items. */
  override: LifeCyclePayloads<PickerState<Item> & KeyedSelection<Item>>['override'] & {awaiting?: ItemSet<Item>}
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

export type PickerEvent<Item> = EventsOf<PickerPayloads<Item>>
export type PickerEventType = keyof PickerPayloads<unknown>

export type PickerEventFields = FieldsOf<PickerPayloads<unknown>>
