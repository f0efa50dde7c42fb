import {answerOf, type Descriptor, type PickerContext, type Place, type Row} from '@detent/core'

/** A row's place among its siblings, which a screen reader cannot count when most of them are not in the page. */
export function placeOf(context: PickerContext<unknown>, row: Row<unknown>): Descriptor | undefined {
  const {list} = context
  const place: Place | undefined = list.placeOf ? list.placeOf(row) : {index: row.position}
  const isOpenEnded = answerOf(context)?.hasMore || list.search()?.done === false
  const size = place?.among ?? list.topCount ?? list.rowCount
  return place && {'aria-posinset': place.index + 1, 'aria-setsize': isOpenEnded ? -1 : size}
}
