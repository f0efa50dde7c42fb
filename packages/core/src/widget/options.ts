import type {InspectionEvent, Observer} from 'xstate'
import {defaultReaders, type ItemReaders} from '../list/items'
import {defaultMessages, type Messages} from '../text/messages'

/** The options of every widget. */
export interface WidgetOptions<Item> extends Partial<ItemReaders<Item>> {
  /** The stem of every generated id. */
  id?: string
  /** Replaces `<id>-label`. */
  labelId?: string
  /** Replaces `<id>-input`. */
  inputId?: string
  /** Replaces `<id>-tag-group`. */
  tagGroupId?: string
  /** Replaces `<id>-tag-<index>`. */
  getTagId?(index: number): string
  /** Nothing can be focused or changed. */
  disabled?: boolean
  /** The value can be read and focused, but not changed. */
  readOnly?: boolean
  /** A selected item that no key, click, clear or select-all removes. A program still can. */
  isItemLocked?(item: Item): boolean
  /** Focus has left the whole widget: control, tags and popup. It is what a form library calls `onBlur`. */
  onLeave?(): void
  /** Whether the arrow keys wrap at the ends. On by default in a combobox and a tag group. */
  loop?: boolean
  /** Whether counts, loading, selection and removal are spoken. On by default. */
  announce?: boolean
  /** Replaces any of the spoken strings. */
  messages?: Partial<Messages>
  /** The language that letters are compared in. In a browser it comes from the nearest `lang`. */
  locale?: string
  /** Any XState inspection observer. It is read once, when the widget mounts. */
  inspect?: Observer<InspectionEvent> | ((event: InspectionEvent) => void)
}

export type WithDefaults<Options, Item> = Options &
  ItemReaders<Item> & {id: string; messages: Required<Messages>; announce: boolean}

export function withDefaults<Item, Options extends WidgetOptions<Item>>(options: Options): WithDefaults<Options, Item> {
  return {
    ...options,
    id: options.id ?? 'detent',
    announce: options.announce ?? true,
    itemToString: options.itemToString ?? defaultReaders.itemToString,
    itemToKey: options.itemToKey ?? defaultReaders.itemToKey,
    messages: options.messages ? {...defaultMessages, ...options.messages} : defaultMessages,
  }
}

/** Only an item that has been committed is locked. One that is merely in a draft can be taken back. */
export const isLockedItem = <Item>(
  {options, selection}: {options(): Pick<WidgetOptions<Item>, 'isItemLocked'>; selection: {has(item: Item): boolean}},
  item: Item,
): boolean => !!options().isItemLocked?.(item) && selection.has(item)

export const isEditable = ({options}: {options(): {disabled?: boolean; readOnly?: boolean}}): boolean =>
  !options().disabled && !options().readOnly
