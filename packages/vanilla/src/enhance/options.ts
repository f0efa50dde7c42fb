import type {BehaviourOptions, CreateFeature, PickerOptions, PickerState, SourceFeature} from '@detent/core'
import type {PickerHandle} from '../bind-picker'
import type {BinderOptions} from '../handle'
import type {OptionItem} from './field/types'

/** What the native element decides, or the skeleton has no parts for. */
type Decided = 'form' | 'confirm' | 'allowCustomText' | 'itemToKey'
/** The keys are the select's own `value` and `selectedOptions`. */
type Callbacks = Exclude<Extract<keyof PickerOptions<unknown>, `on${string}Change`>, `onSelectedKey${string}`>

export type EnhanceSelectOptions = Omit<BehaviourOptions<OptionItem>, Decided | 'create'> &
  Pick<PickerOptions<OptionItem>, Callbacks | 'stateReducer' | 'maxSelected'> &
  Pick<BinderOptions<OptionItem>, 'renderRow'> & {
    /** Shown while nothing is chosen. By default it is the select's `data-placeholder`, or its placeholder option. */
    placeholder?: string
    /** An address that answers a search with JSON: `[{value, label}]`, or `{items, cursor}`. */
    src?: string
    /** The name of the parameter in which `src` gets the text. The default is `'q'`. */
    queryParam?: string
    /** The shortest text that `src` is asked for. The default is 0, which loads on opening. */
    minLength?: number
    /** `remote()`, for a server that `src` does not suit. */
    source?: SourceFeature<OptionItem>
    /** `true` or `creatable()`, which offers to make a new value from the text. Around a text input it is on. */
    create?: boolean | CreateFeature<OptionItem>
    /** What ends a new value, typed or pasted: an array of texts, or a string of single characters. */
    separators?: string | readonly string[]
    /** With `false` or `'off'`, it is a select with typeahead and no text field. */
    search?: boolean | 'on' | 'off'
    /** The most tags that are drawn. The rest are counted, as in "+2". */
    maxTags?: number
    /** Puts a checkbox that selects all above the list of a multiple select. */
    selectAll?: boolean
  }

/** The binding of a skeleton. */
export type Box = PickerHandle<OptionItem, PickerState<OptionItem>, never>

export interface EnhancedSelect extends PickerHandle<OptionItem, PickerState<OptionItem>, EnhanceSelectOptions> {
  /** The element that follows the select in the page. */
  readonly root: HTMLElement
  /** Reads the select and its styles again now. Changes are otherwise followed in a microtask. */
  refresh(): void
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''
const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0

const rules: Partial<Record<keyof EnhanceSelectOptions, [isValid: (value: unknown) => boolean, expected: string]>> = {
  src: [(value) => typeof value === 'string', 'an address'],
  queryParam: [isText, 'the name of a parameter'],
  minLength: [isCount, 'a whole number'],
  maxTags: [(value) => isCount(value) || value === Infinity, 'a whole number'],
  separators: [
    (value) => isText(value) || (Array.isArray(value) && value.length > 0 && value.every(isText)),
    'a string of characters, or an array of texts',
  ],
  search: [(value) => typeof value === 'boolean' || value === 'on' || value === 'off', "true, false, 'on' or 'off'"],
}

export function assertOptions(options: EnhanceSelectOptions): void {
  for (const [name, value] of Object.entries(options)) {
    // A name that has no rule finds none.
    const [isValid, expected] = rules[name as keyof EnhanceSelectOptions] ?? []
    if (value === undefined || isValid?.(value) !== false) continue
    throw new TypeError(
      `Detent: in \`enhanceSelect\`, \`${name}\` must be ${expected}, but is ${JSON.stringify(value)}.`,
    )
  }
}

export const isSearchable = ({search}: EnhanceSelectOptions): boolean => search !== false && search !== 'off'

export const separatorsIn = ({separators, create}: EnhanceSelectOptions): readonly string[] | undefined =>
  separators ? [...separators] : typeof create === 'object' ? create?.separators : undefined

export const hasSource = ({src, source, features}: EnhanceSelectOptions): boolean =>
  !!(src || source || features?.some((feature) => feature && feature.option === 'source'))
