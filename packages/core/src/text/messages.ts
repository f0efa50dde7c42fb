import {pluralRulesFor} from './plural-rules'

/** Everything that Detent says. A whole set of messages may leave out the optional ones, which are then in English. */
export interface Messages {
  /** Spoken when the matches change, and when the popup opens with no highlight. */
  results(count: number): string
  loading: string
  loadFailed: string
  selected(label: string): string
  removed(label: string): string
  /** Spoken when several items are selected or removed at once. */
  selectedCount(count: number): string
  limitReached(limit: number): string
  /** Spoken when the highlight enters a group. */
  group(label: string): string
  /** The label of the create row. */
  create(text: string): string
  createFailed(text: string): string
  /** The name of a combobox's toggle button. */
  toggle: string
  /** The name of the clear button. */
  clear: string
  /** The name of the search field in a select's popup. */
  search: string
  /** The name of a picker's tag group. */
  tags: string
  /** The description of each tag. */
  tagHint: string
  /** The name of a tag's remove button. */
  remove(label: string): string
  /** The description of a locked item's tag and row. */
  locked?: string
  /** Follows the count while a remote source has another page. */
  moreResults?: string
  /** Spoken when a select with a search field opens on a row, which is read in place of the field. */
  searchHint?: string
  /** Spoken while an async `creatable` is at work. */
  creating?(text: string): string
  /** Spoken when a draft is confirmed. */
  applied?: string
  /** Spoken when a draft is dropped. */
  discarded?: string
  /** Spoken when a group or a branch opens again. */
  expanded?(label: string): string
  /** Spoken when a group or a branch closes. */
  collapsed?(label: string): string
  /** Follows the label in the name of a header that selects its group, and describes a branch. */
  selectedOf?(selected: number, total: number): string
  /** The description of a selected item in a tree or a grid. */
  selectedState?: string
  /** Ends the description of a control that has tags. `arrow` is the key that leads to them. */
  reachTags?(arrow: 'left' | 'right'): string
  /** The text of an enhanced select's select-all. */
  selectAll?: string
  /** The text of the button with which an enhanced select loads again. */
  retry?: string
  /** Shown by an enhanced select while the text is too short to search for. */
  tooShort?(minLength: number): string
}

export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & {other: string}

/** A message that takes the language's plural form for a count, and writes the count in place of `#`. */
export function counted(locale: string, forms: PluralForms): (count: number) => string {
  let rules: Pick<Intl.PluralRules, 'select'> | undefined
  return (count) => {
    rules ??= pluralRulesFor(locale)
    return (forms[rules.select(count)] ?? forms.other).replace('#', count.toLocaleString(locale))
  }
}

// English does without `Intl`, whose first use in a page takes longer than a frame and would fall on opening the popup.
const inEnglish = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`
const items = (count: number): string => inEnglish(count, 'item')

export const defaultMessages: Required<Messages> = {
  results: (count) => (count ? inEnglish(count, 'result') : 'No results'),
  loading: 'Loading',
  loadFailed: 'Loading failed',
  selected: (label) => `${label} selected`,
  removed: (label) => `${label} removed`,
  selectedCount: (count) => `${items(count)} selected`,
  limitReached: (limit) => `Limit of ${items(limit)} reached`,
  group: (label) => `${label}, group`,
  create: (text) => `Create “${text}”`,
  createFailed: (text) => `Could not create “${text}”`,
  toggle: 'Show options',
  clear: 'Clear',
  search: 'Search',
  tags: 'Selected items',
  tagHint: 'Press Delete or Backspace to remove',
  remove: (label) => `Remove ${label}`,
  locked: 'Cannot be removed',
  moreResults: 'More available',
  searchHint: 'Type to search',
  creating: (text) => `Creating “${text}”`,
  applied: 'Changes applied',
  discarded: 'Changes discarded',
  expanded: (label) => `${label} expanded`,
  collapsed: (label) => `${label} collapsed`,
  selectedOf: (selected, total) => `${selected} of ${total} selected`,
  selectedState: 'Selected',
  reachTags: (arrow) => `Press the ${arrow} arrow to review`,
  selectAll: 'Select all',
  retry: 'Try again',
  tooShort: (minLength) => `Type at least ${inEnglish(minLength, 'character')}`,
}

export const english: Messages = defaultMessages
