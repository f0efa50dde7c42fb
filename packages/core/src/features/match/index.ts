import type {Matcher, SearchIndex} from '../../list/filter'
import {same} from '../../list/items'
import type {Feature} from '../../picker/feature'
import type {ItemText} from './folded-lines'
import {type MatchMode, modes} from './patterns'
import {findRowsToComplete} from './progress'
import {connect} from './schedule'
import {createSearchIndex} from './search-index'
import {defers, effects, holdsEnter, intercept} from './waiting'

export type {MatchMode}

/** A property of any member of a union. Where nothing is known of the items, any name. */
type PropertyOf<Item> = unknown extends Item ? string : Item extends unknown ? keyof Item & string : never

/**
 * The name of a property to search, or a function of the item that gives the text. The value may be a string, a
 * number, an array of those, or missing.
 */
export type MatchKey<Item> = (keyof NoInfer<Item> & string) | (string & {}) | ((item: Item) => unknown)

/** A key that the items are known to have. */
type CheckedKey<Item> = (keyof NoInfer<Item> & string) | NoInfer<PropertyOf<Item>> | ((item: Item) => unknown)

/** A name that is only known to be a string cannot be checked, and is let through. */
type UncheckedName<Name> = string extends Name ? Name : never

/** Likewise an array that was made elsewhere. One that is written out has a first element, and so is not one of these. */
type UncheckedKeys<Item> = readonly MatchKey<Item>[] & {0?: never}

export interface MatchTextOptions<Item> {
  /**
   * - `'contains'` (default): the query occurs anywhere.
   * - `'startsWith'`: the text starts with the query.
   * - `'words'`: each word of the query starts a word of the text, in any order.
   * - `'fuzzy'`: best matches first; forgives one typo, or letters left out.
   */
  mode?: MatchMode
  /**
   * Puts the best matches first: the whole label, its start, the start of a word, anywhere. Equals keep the list's
   * order. `'fuzzy'` is always ranked.
   */
  rank?: boolean
  /** What to search in place of the label. */
  keys?: readonly MatchKey<Item>[]
  /** The language of the labels, by default the widget's. Turkish and Azeri keep dotted and dotless i apart. */
  locale?: string
}

/** The options as a call writes them out, which is where a misspelt key can be refused. */
export interface CheckedMatchOptions<Item, Name extends string> extends MatchTextOptions<Item> {
  /** What to search in place of the label. */
  keys?: readonly (CheckedKey<Item> | UncheckedName<Name>)[] | UncheckedKeys<Item>
}

/** What `matchText` returns. */
export interface TextMatcher<Item> extends Matcher<Item>, Feature<Item> {
  /** Nothing can call this. As with `InfersItem`, it is what types a function in `keys` from the `items` beside it. */
  (item: Item, notCallable: never): never
}

function check(valid: boolean, option: string, expected: string, value: unknown): void {
  if (!valid)
    throw new TypeError(`Detent: in matchText, ${option} must be ${expected}, but is ${JSON.stringify(value)}.`)
}

const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'function'

type Keys<Item> = readonly MatchKey<Item>[]

interface KeyedMatcher<Item> extends Matcher<Item> {
  keys?: Keys<Item>
}

const asText = (field: unknown): string => String(field ?? '')

function fieldsOf<Item>(item: Item, keys: Keys<Item>): string[] {
  return keys.flatMap((key) => (typeof key === 'function' ? key(item) : Object(item)[key])).map(asText)
}

/**
 * A `filter` that matches as people type: blind to case, accents, width, Unicode form, and the kind of space, dash or
 * quote. The query is plain text, and its first 1,000 characters count.
 */
export function matchText<Item, Name extends string = never>(
  options: CheckedMatchOptions<Item, Name> = {},
): TextMatcher<Item> {
  check(typeof options === 'object' && !!options, 'its argument', 'an object of options', options)
  const {mode = 'contains', rank = false, keys, locale} = options
  check(Object.hasOwn(modes, mode), 'mode', `one of ${Object.keys(modes).join(', ')}`, mode)
  check(typeof rank === 'boolean', 'rank', 'true or false', rank)
  const hasKeys = Array.isArray(keys) && keys.length > 0 && keys.every(isKey)
  check(hasKeys || keys === undefined, 'keys', 'an array of one or more property names or functions', keys)
  check(typeof (locale ?? '') === 'string', 'locale', 'a language tag', locale)

  const matcher: KeyedMatcher<Item> & Feature = {
    keys,
    option: 'filter',
    connect,
    intercept(store, event) {
      const isTaken = intercept(store, event)
      if (rank && !isTaken) findRowsToComplete(store, event)
      return isTaken
    },
    defers,
    holdsEnter,
    effects,
    // A function key counts by its source, since one written inline is a new function on each render.
    signature: JSON.stringify([mode, rank, locale, keys?.map(String)]),
    createIndex<Of extends Item>(
      items: readonly Of[],
      labelOf: (item: Of) => string,
      widgetLocale?: string,
    ): SearchIndex {
      let latestKeys: Keys<Item> | undefined = keys
      let readers: unknown
      const textOf = (item: Of): ItemText => (latestKeys ? fieldsOf(item, latestKeys) : asText(labelOf(item)))
      // The index only asks for positions below the count.
      const index = createSearchIndex(
        items.length,
        (at) => textOf(items[at] as Of),
        {mode, rank},
        locale ?? widgetLocale,
      )
      index.revise = (latest, itemToString) => {
        // It has this matcher's signature, so it is one of its kind.
        latestKeys = (latest as KeyedMatcher<Item>).keys ?? keys
        const before = readers
        readers = latestKeys ?? itemToString
        if (before && !same(before, readers)) index.doubt()
      }
      return index
    },
  }
  // The call signature exists only for inference.
  return matcher as TextMatcher<Item>
}
