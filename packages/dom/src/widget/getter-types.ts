import type {GroupRow, ItemRow, Line, Row} from '@detent/core'

/** The props that a framework's elements take, so that a handler passed to a getter knows its event. */
export interface FrameworkAttributes {
  element: object
  label: object
  button: object
  input: object
}

type Handlers<Name extends string> = Record<`on${Name}`, (event: object) => void>
type Flag = '' | undefined

interface PartProps {
  ref: (element: Element | null) => void
  'data-part': string
  'data-open'?: Flag
  'data-disabled'?: Flag
  'data-loading'?: Flag
}

interface ComboboxAria {
  'aria-controls'?: string
  'aria-expanded'?: boolean
  'aria-haspopup'?: 'listbox' | 'tree' | 'grid'
  'aria-activedescendant'?: string
  'aria-labelledby'?: string
}

export interface LabelProps extends PartProps {
  id: string
  htmlFor?: string
}

export interface ButtonProps extends PartProps, Handlers<'Click'> {
  type: 'button'
  disabled?: boolean
}

export interface ToggleButtonProps extends ButtonProps, ComboboxAria {
  id: string
  role?: 'combobox'
  tabIndex?: number
}

export interface InputProps
  extends PartProps,
    ComboboxAria,
    Handlers<'Input' | 'KeyDown' | 'Blur' | 'Focus' | 'Click'> {
  id: string
  value: string
  autoComplete: string
  disabled?: boolean
  readOnly?: boolean
  /** In React; Preact has `onInput` in its place. */
  onChange?: (event: object) => void
}

export interface PopupProps extends PartProps {
  hidden: boolean
}

export interface MenuProps extends PopupProps, Handlers<'MouseLeave'> {
  id: string
  role: 'listbox' | 'tree' | 'grid'
  tabIndex: number
}

export interface SelectAllProps extends ButtonProps {
  role: 'checkbox'
  'aria-checked': boolean | 'mixed'
}

export interface RowProps extends Handlers<'Click' | 'MouseMove'> {
  id: string
  role: 'option' | 'treeitem' | 'gridcell' | 'rowheader' | 'presentation'
  'aria-selected'?: boolean
  'aria-disabled'?: boolean
  'data-part': string
  'data-highlighted'?: Flag
  'data-selected'?: Flag
  'data-disabled'?: Flag
  /** In a windowed menu. */
  style?: Record<string, string | number>
}

export interface LineProps {
  role: 'row' | 'presentation'
  'data-part': string
  style?: Record<string, string | number>
}

export interface TagGroupProps extends PartProps {
  id: string
  role: 'toolbar'
}

export interface TagProps extends PartProps, Handlers<'Click' | 'KeyDown'> {
  id: string
  role: 'group'
  tabIndex?: number
}

/** A getter's own props over the caller's. */
export type Merged<Own, Theirs> = Omit<Theirs, keyof Own | 'item' | 'index'> & Own

type None = Record<never, never>

export type Getter<Own, Attributes> = <const Theirs extends Attributes & object = Attributes & None & object>(
  props?: Theirs,
) => Merged<Own, Attributes extends Theirs ? None : Theirs>

/** Either the item or its index is enough. */
export type ItemTarget<Item> = {item: Item; index?: number} | {item?: Item; index: number}

export type ItemGetter<Item, Own, Attributes> = <const Theirs extends Attributes & ItemTarget<Item>>(
  props: Theirs,
) => Merged<Own, Theirs>

export type RowGetter<Of, Own, Attributes> = <const Theirs extends Attributes & object = Attributes & None & object>(
  row: Of,
  props?: Theirs,
) => Merged<Own, Attributes extends Theirs ? None : Theirs>

export interface TagGetters<Item, Attributes extends FrameworkAttributes> {
  /** Names the widget. A click on it focuses the control. */
  getLabelProps: Getter<LabelProps, Attributes['label']>
  /** The element around the tags. It may hold the input too. */
  getTagGroupProps: Getter<TagGroupProps, Attributes['element']>
  /** One tag, by its `item` or `index` in the selection. */
  getTagProps: ItemGetter<Item, TagProps, Attributes['element']>
  /** The button in a tag that removes it. */
  getTagRemoveProps: ItemGetter<Item, Omit<ButtonProps, 'ref'>, Attributes['button']>
}

export interface PickerGetters<Item, Attributes extends FrameworkAttributes> extends TagGetters<Item, Attributes> {
  /** A frame around the control. The popup lines up with it, and a press on its padding is one on the control. */
  getAnchorProps: Getter<PartProps & Handlers<'Click' | 'MouseDown'>, Attributes['element']>
  /** A select's control, or the button beside a combobox's input. */
  getToggleButtonProps: Getter<ToggleButtonProps, Attributes['button']>
  /** A combobox's input, or the search field of a select or listbox. */
  getInputProps: Getter<InputProps, Attributes['input']>
  /** For a popup that holds more than the menu. */
  getPopupProps: Getter<PopupProps, Attributes['element']>
  /** The element around the rows. */
  getMenuProps: Getter<MenuProps, Attributes['element']>
  /** The one wrapper inside a windowed menu; harmless otherwise. */
  getContentProps: Getter<PartProps & {role: 'presentation'}, Attributes['element']>
  /** One of `rows`, of any kind. */
  getRowProps: RowGetter<Row<Item>, RowProps, Attributes['element']>
  /** One of `lines`: the element around rows that stand side by side. */
  getLineProps: RowGetter<Line<Item>, LineProps, Attributes['element']>
  /** For `items.map`. `index` counts the items on offer. */
  getItemProps: ItemGetter<Item, RowProps, Attributes['element']>
  /** The chevron that opens and closes a header's group, or the items inside an item. */
  getGroupToggleProps: RowGetter<
    GroupRow | ItemRow<Item>,
    Handlers<'Click'> & {'data-part': string},
    Attributes['element']
  >
  /** Empties the selection and the text. */
  getClearButtonProps: Getter<ButtonProps, Attributes['button']>
  /** A checkbox for all that the filter shows, with a mixed state. */
  getSelectAllProps: Getter<SelectAllProps, Attributes['button']>
  /** Commits the draft. */
  getConfirmButtonProps: Getter<ButtonProps, Attributes['button']>
  /** Discards the draft. */
  getCancelButtonProps: Getter<ButtonProps, Attributes['button']>
}
