/** One `<option>` of an enhanced select, or one value from a server. */
export interface OptionItem {
  value: string
  label: string
  /** The label of its `<optgroup>`. */
  group?: string
  /** Its `data-description`, which is shown with the label. */
  description?: string
  /** Its `data-icon`: the address of an image. */
  icon?: string
  /** The no-break spaces that stand before its label. */
  indent?: string
  /** For an item from a server. An option has its own `disabled`. */
  disabled?: boolean
  /** An item from a server or from `creatable` has none until it is picked, when an option is added for it. */
  option?: HTMLOptionElement
}

export type FieldElement = HTMLSelectElement | HTMLInputElement

/** What a field holds now. */
export interface FieldState {
  /** What is on offer. */
  items: readonly OptionItem[]
  selected: OptionItem[]
  multiple: boolean
  readOnly: boolean
  /** What the markup says to show while nothing is chosen. */
  prompt: string
  /** Whether the native element would let a person go back to no choice. */
  canBeEmptied: boolean
  /** Whether the items fall into groups, or have rules between them. */
  hasSections: boolean
}

/** The native element, which stays the form's field and the owner of the value. */
export interface Field {
  element: FieldElement
  /** Reads the list again, after its markup has changed. */
  relist(): void
  /** Reads the list again if a stylesheet may have hidden or shown an option, which nothing reports. */
  relistStyles(): void
  read(): FieldState
  /** Makes these items the value. It returns whether that changed anything. */
  write(items: readonly OptionItem[]): boolean
  isDisabled(item: OptionItem): boolean
  /** Whether picking this item empties a single select. */
  standsForNone(item: OptionItem): boolean
  /** The form has just been reset. */
  wasReset(): void
}

export const isSelect = (element: Element): element is HTMLSelectElement => element.localName === 'select'
