import type {Descriptor, PickerContext, Place, Row} from '@detent/core'

/** A row's place among its siblings, which a screen reader cannot count when most of them are not in the page. */
export function placeOf(context: PickerContext<unknown>, row: Row<unknown>): Descriptor | undefined {
  const {list} = context
  const place: Place | undefined = list.placeOf ? list.placeOf(row) : {index: row.position}
  // While more rows may come, this counts those so far. Given -1 for "unknown", browsers count the rows that are drawn.
  const size = place?.among ?? list.topCount ?? list.rowCount
  return place && {'aria-posinset': place.index + 1, 'aria-setsize': size}
}
