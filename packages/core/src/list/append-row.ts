import type {Row, RowList} from './rows'

/** The list with one more row at its end, which is no item. The row's `position` is the list's `rowCount`. */
export function appendRow<Item>(list: RowList<Item>, row: Row<Item>): RowList<Item> {
  const {placeOf, topCount = list.rowCount} = list
  return {
    ...list,
    rowCount: list.rowCount + 1,
    topCount: topCount + 1,
    rowAt: (position, selection) => (position === row.position ? row : list.rowAt(position, selection)),
    follow: (old) => (old.key === row.key ? row.position : list.follow(old)),
    placeOf: placeOf && ((each) => (each.key === row.key ? {index: topCount} : placeOf(each))),
  }
}
