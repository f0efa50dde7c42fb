import type {Matcher, Search, SearchIndex} from '../list/filter'
import {itemList} from '../list/item-list'
import {queryToSend} from '../list/query'
import type {RowList} from '../list/rows'
import {indexOn, matchesOn, type Shelf, shelfFor} from '../list/shelf'
import {answerOf} from './ask-features'
import type {ListInputs} from './feature'

/** Derives one widget's list from its inputs, and hands back the same list for as long as they mean the same. */
export interface ListBuilder<Item> {
  build(inputs: ListInputs<Item>): RowList<Item>
  /** Every item of the list that was built last, whatever the query. */
  whole(): RowList<Item>
  /** The index that searches those items. */
  searchIndex(matcher: Matcher<Item>): SearchIndex
  /** A builder that starts from where this one is. One for a preview leaves the original as it finds it. */
  copy(isPreview: boolean): ListBuilder<Item>
}

function digestFor<Item>({catalogue}: Shelf<Item>, inputs: ListInputs<Item>): ((search: Search) => void) | undefined {
  const features = inputs.options().allFeatures.filter(({digest}) => digest)
  if (!features.length) return
  return (search) => {
    for (const feature of features) feature.digest?.(itemList(catalogue, search), inputs)
  }
}

export function createListBuilder<Item>(from?: Shelf<Item>, isPreview = false): ListBuilder<Item> {
  // Nothing reads it before the first `build`.
  let shelf = (from && {...from}) as Shelf<Item>

  // The catalogue and the index are shared with the original. So a preview reads labels that it has not met yet as the
  // original would, and leaves new functions to be checked when its options are set.
  function searchIndex(matcher: Matcher<Item>): SearchIndex {
    const index = indexOn(shelf, matcher)
    if (!isPreview) index.revise?.(matcher, shelf.catalogue.readers.itemToString)
    return index
  }

  function takeItems(inputs: ListInputs<Item>): void {
    const options = inputs.options()
    const items = options.allFeatures.reduce((all, feature) => feature.items?.(all, inputs) ?? all, options.items)
    shelf = shelfFor(shelf, items, options)
    shelf.locale = options.locale
    if (!isPreview) shelf.catalogue.readers = options
  }

  function matchesFor(inputs: ListInputs<Item>): RowList<Item> {
    const {filter} = inputs.options()
    const query = queryToSend(inputs.query)
    // What a feature has found is never filtered again: a server may have corrected the query.
    const searches = query && !answerOf(inputs)
    // An index that is told of new functions now can check its labels before the next key.
    if (!filter || !(searches || shelf.indexed)) return shelf.whole
    const searcher = typeof filter === 'function' ? filter : searchIndex(filter)
    return searches ? matchesOn(shelf, searcher, query, digestFor(shelf, inputs)) : shelf.whole
  }

  return {
    build(inputs) {
      takeItems(inputs)
      const matches = matchesFor(inputs)
      return inputs
        .options()
        .allFeatures.reduce((list, feature) => feature.arrange?.(list, inputs, matches) ?? list, matches)
    },
    whole: () => shelf.whole,
    searchIndex,
    copy: (forPreview) => createListBuilder(shelf, forPreview),
  }
}
