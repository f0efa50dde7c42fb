import type {PersistenceRules} from '../engine/persistence'
import type {ItemSet} from '../list/item-set'
import {conditionsOfItems, restoreItems, type SavedItem, saveItems} from '../list/saved-items'
import {answerOf, lastingKeys} from './ask-features'
import {type Highlight, type PickerContext, relisted} from './context'
import {highlightAt} from './navigation'

type Context = PickerContext<unknown>

/** What the input gives, or what is worked out again from the rest. */
const derived: string[] = [
  'kind',
  'options',
  'wasEditable',
  'lists',
  'list',
  'whole',
  'typeahead',
  'anchor',
  'knownItems',
  'proposal',
] satisfies (keyof Context)[]

interface Saved extends Record<string, unknown> {
  selection: SavedItem[]
  draft?: SavedItem[]
  highlight: Pick<Highlight<unknown>, 'position' | 'awaitsRows' | 'isUnasked'>
}

/** JSON would make an empty object of an error that a feature keeps. */
const withPlainError = (value: unknown): unknown =>
  value && typeof value === 'object' && 'error' in value && value.error instanceof Error
    ? {...value, error: {name: value.error.name, message: value.error.message}}
    : value

function save(context: Context): Saved {
  const {items} = context.options()
  const {position, awaitsRows, isUnasked} = context.highlight
  // News from outside is asked for again.
  const leftOut = [...derived, ...lastingKeys(context)]
  const plain = Object.entries(context).filter(([key]) => !leftOut.includes(key))
  return {
    ...Object.fromEntries(plain.map(([key, value]) => [key, withPlainError(value)])),
    selection: saveItems(context.selection, items),
    draft: context.draft && saveItems(context.draft, items),
    highlight: {position, awaitsRows, isUnasked},
  }
}

function restore({selection, draft, highlight, ...plain}: Saved, fresh: Context): Context {
  const options = fresh.options()
  for (const [key, value] of Object.entries(fresh)) {
    const isWrong = key in plain && value !== undefined && typeof plain[key] !== typeof value
    if (isWrong) throw new TypeError(`\`${key}\` is no ${typeof value}`)
  }
  const setOf = (saved: SavedItem[]): ItemSet<unknown> => restoreItems(saved, options.items, options)
  const unlisted = {...fresh, ...plain, selection: setOf(selection), draft: draft && setOf(draft)}
  // The highlight may lie beyond the first slice of a long search.
  if (highlight.position >= 0) relisted(unlisted).list?.search()?.advance(Infinity)
  const context = {...unlisted, ...relisted(unlisted)}
  // Where a feature searches, the rows that were saved are gone until it answers.
  const position = !answerOf(context) && highlight.position < context.list.rowCount ? highlight.position : -1
  const awaitsRows = highlight.awaitsRows || position !== highlight.position
  return {...context, highlight: {...highlightAt(context, position), awaitsRows, isUnasked: highlight.isUnasked}}
}

export const pickerPersistence: PersistenceRules<Context, Saved> = {
  conditionsOf({options}) {
    const {items, multiple, allFeatures} = options()
    const shaping = allFeatures.filter((feature) => feature.chart || feature.items || feature.arrange)
    return {
      'option `multiple`': !!multiple,
      'presence of a `filter`': !!options().filter,
      'list of features': shaping.map(({id, option}) => id ?? option ?? 'unnamed').join(', '),
      ...conditionsOfItems(items, options()),
    }
  },
  save,
  restore,
}
