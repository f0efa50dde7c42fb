import type {ItemReaders} from '../../list/items'
import {queryToSend} from '../../list/query'
import {answerOf} from '../../picker/ask-features'
import type {ListInputs} from '../../picker/feature'
import {type FeatureData, featureData} from '../../picker/feature-data'
import type {Forest} from './forest'
import type {Offer} from './offer'
import {id, settingsIn} from './options'

type Toggled = readonly (readonly [name: string, isOpen: boolean])[]

/** The branches that have been opened or closed. A search has its own, so that its end brings the others back. */
export interface Openings {
  browsing: Toggled
  searching?: {query: string; toggled: Toggled}
}

const none: Toggled = []

export const openings: FeatureData<Openings> = /* @__PURE__ */ featureData(id, {browsing: none})

/** The query, if anything searches for it. */
export const searchedQuery = (inputs: ListInputs<unknown>): string =>
  inputs.options().filter || answerOf(inputs) ? queryToSend(inputs.query) : ''

export function toggledIn(inputs: ListInputs<unknown>): Toggled {
  const {browsing, searching} = openings.of(inputs)
  const query = searchedQuery(inputs)
  return query ? (searching?.query === query ? searching.toggled : none) : browsing
}

/** What a branch is known by when the items change: its key, or where that is an object, the labels that lead to it. */
function nameOf(forest: Forest, source: number, readers: ItemReaders<unknown>): string {
  const [item, parent] = [forest.items[source], forest.outline.parentOf(source)]
  const key = readers.itemToKey(item)
  if (typeof key !== 'object') return String(key)
  return `${parent < 0 ? '' : nameOf(forest, parent, readers)}\n${readers.itemToString(item)}`
}

export function hasBeenToggled(inputs: ListInputs<unknown>, forest: Forest, source: number): boolean {
  const name = nameOf(forest, source, inputs.options())
  return toggledIn(inputs).some(([each]) => each === name)
}

/** The openings after these branches of the forest have been opened or closed, for a query or for none. */
export function withToggled(
  inputs: ListInputs<unknown>,
  forest: Forest,
  sources: Iterable<number>,
  isOpen: boolean,
  query = searchedQuery(inputs),
): Openings {
  const before = openings.of(inputs)
  const toggled = new Map(query ? toggledIn(inputs) : before.browsing)
  for (const source of sources) toggled.set(nameOf(forest, source, inputs.options()), isOpen)
  return query ? {...before, searching: {query, toggled: [...toggled]}} : {browsing: [...toggled]}
}

/** Returns what says whether a branch of the forest is open. */
export function opennessOf(offer: Offer, inputs: ListInputs<unknown>): (source: number) => boolean {
  const {expanded} = settingsIn(inputs)
  const readers = inputs.options()
  const isSearch = !!searchedQuery(inputs)
  const listed = !isSearch && typeof expanded === 'object' ? expanded : []
  const byName = new Map([...listed.map((key) => [String(key), true] as const), ...toggledIn(inputs)])
  // All that a server sends for a query is taken to lead to a match.
  const allStartOpen = isSearch ? !!answerOf(inputs) : expanded === true
  return (source) =>
    (byName.size ? byName.get(nameOf(offer.forest, source, readers)) : undefined) ??
    (allStartOpen || offer.leadsToMatch(source))
}
