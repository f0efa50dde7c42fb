import type {Feature} from '../../feature'
import type {Matcher} from '../../filter'
import {fold} from '../../fold'
import {type MatchMode, modes} from './patterns'
import {connect, intercept} from './schedule'
import {createSearchIndex} from './search-index'

export type {MatchMode}

/**
 * The name of a property to search, or a function of the item alone that gives the text. The value may be a string, a
 * number, an array of those, or missing.
 */
export type MatchKey<Item> = (keyof NoInfer<Item> & string) | (string & {}) | ((item: Item) => unknown)

export interface MatchTextOptions<Item> {
  /**
   * - `'contains'` (default): the query occurs anywhere.
   * - `'startsWith'`: the text starts with the query.
   * - `'words'`: each word of the query starts a word of the text, in any order.
   * - `'fuzzy'`: best matches first; forgives one typo, or letters left out.
   */
  mode?: MatchMode
  /** What to search in place of the label. */
  keys?: readonly MatchKey<Item>[]
  /** The language of the labels, by default the widget's. Turkish and Azeri keep dotted and dotless i apart. */
  locale?: string
}

/** What `matchText` returns. */
export interface TextMatcher<Item> extends Matcher<Item>, Feature {
  /** Nothing can call this. As with `InfersItem`, it is what types a function in `keys` from the `items` beside it. */
  (item: Item, notCallable: never): never
}

function check(valid: boolean, option: string, expected: string, value: unknown): void {
  if (!valid)
    throw new TypeError(`Detent: in matchText, ${option} must be ${expected}, but is ${JSON.stringify(value)}.`)
}

const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'function'

function fieldsOf<Item>(item: Item, keys: readonly MatchKey<Item>[]): unknown[] {
  return keys.flatMap((key) => (typeof key === 'function' ? key(item) : Object(item)[key]))
}

/**
 * A `filter` that matches as people type: blind to case, accents, width, Unicode form, and the kind of space, dash or
 * quote. The query is plain text, and its first 1,000 characters count.
 */
export function matchText<Item>(options: MatchTextOptions<Item> = {}): TextMatcher<Item> {
  check(typeof options === 'object' && !!options, 'its argument', 'an object of options', options)
  const {mode = 'contains', keys, locale} = options
  check(Object.hasOwn(modes, mode), 'mode', `one of ${Object.keys(modes).join(', ')}`, mode)
  const hasKeys = Array.isArray(keys) && keys.length > 0 && keys.every(isKey)
  check(hasKeys || keys === undefined, 'keys', 'an array of one or more property names or functions', keys)
  check(typeof (locale ?? '') === 'string', 'locale', 'a language tag', locale)

  const matcher: Matcher<Item> & Feature = {
    connect,
    intercept,
    // A function key counts by its source, since one written inline is a new function on each render.
    signature: JSON.stringify([mode, locale, keys?.map(String)]),
    createIndex<Of extends Item>(items: readonly Of[], labelOf: (item: Of) => string, widgetLocale?: string) {
      const language = locale ?? widgetLocale
      const foldField = (field: unknown): string => fold(String(field ?? ''), language).trim()
      const foldItem = (item: Of): string =>
        keys ? fieldsOf(item, keys).map(foldField).join('\n') : foldField(labelOf(item))
      // The index only asks for positions below the count.
      return createSearchIndex(items.length, (index) => foldItem(items[index] as Of), mode, language)
    },
  }
  // The call signature exists only for inference.
  return matcher as TextMatcher<Item>
}
