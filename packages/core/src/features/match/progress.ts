import type {Search} from '../../list/filter'
import {SLICE_MS} from '../../list/slices'
import {relisted} from '../../picker/context'
import type {PickerEvent} from '../../picker/events'
import {highlightedRow, seek} from '../../picker/navigation'
import type {PickerSnapshot, PickerStore} from '../../picker/snapshot'

// How far a search has come, and whether that is far enough for a key.

/** More rows than a menu shows at once. With these below the highlight, only the end of a search is worth a render. */
const ROWS_AHEAD = 100
/** As far as one key moves. */
const PAGE = 10

export function unfinishedSearch(store: PickerStore<unknown>): Search | undefined {
  const search = store.getSnapshot().context.list.search()
  return search?.done ? undefined : search
}

/** Searches for one slice, and tells the chart if that has brought anything to show. */
export function searchOn(store: PickerStore<unknown>): void {
  const {list, highlight} = store.getSnapshot().context
  const search = list.search()
  const known = search?.found.length
  search?.advance(SLICE_MS)
  const showsMore = search?.found.length !== known && list.itemCount < highlight.index + ROWS_AHEAD
  if (search?.done || showsMore) store.send({type: 'search.progress'})
}

/** Whether the rows that are listed decide what a key does, whatever is found later. Other events read no rows. */
function rowsSuffice(snapshot: PickerSnapshot<unknown>, {type}: PickerEvent<unknown>): boolean {
  const {context} = snapshot
  const {position} = context.highlight
  const {allFeatures, defaultHighlightedIndex = -1} = context.options()
  // A feature may put a later match anywhere, as in the first group.
  const rowsStay = !allFeatures.some(({arrange}) => arrange)
  const hasRowFrom = (from: number, step = 1): boolean => rowsStay && seek(context, from, step) >= 0
  const start = position < 0 ? defaultHighlightedIndex : position
  if (type === 'key.enter') return !!highlightedRow(context) && (rowsStay || !snapshot.matches({highlight: 'default'}))
  if (type === 'key.down' || type === 'key.home') return hasRowFrom(start + 1)
  if (type === 'key.pageDown') return hasRowFrom(start + PAGE)
  if (type === 'key.up' || type === 'key.pageUp') return hasRowFrom(position - 1, -1)
  return type !== 'key.end' && type !== 'key.selectAll' && type !== 'selectAll.click'
}

/** Whether the event would do one thing now, and perhaps another when the search has ended. */
export const lacksRows = (store: PickerStore<unknown>, event: PickerEvent<unknown>): boolean =>
  !!unfinishedSearch(store) && !rowsSuffice(store.getSnapshot(), event)

/** Finds the rows that the event needs, without a break. */
export function findRowsFor(store: PickerStore<unknown>, event: PickerEvent<unknown>): void {
  while (lacksRows(store, event)) searchOn(store)
}

/**
 * Inline completion is made within the key press, from the rows that there are. A ranked search may have none until it
 * has looked through the whole list for the whole label, so its best matches are found first.
 */
export function findRowsToComplete(store: PickerStore<unknown>, event: PickerEvent<unknown>): void {
  if (event.type !== 'input.change' || !event.appended || store.getOptions().autocomplete !== 'both') return
  // The list builder keeps this search, so the chart goes on with it.
  const search = relisted(store.getSnapshot().context, {query: event.inputValue}).list?.search()
  while (search && !search.done && search.found.length <= PAGE) search.advance(0)
}
