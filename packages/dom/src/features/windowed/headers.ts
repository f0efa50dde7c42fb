import type {Descriptor, GroupRow, PickerContext, Row, RowList} from '@detent/core'

const headersByList = /* @__PURE__ */ new WeakMap<RowList<unknown>, GroupRow[]>()

function headersOf({list, options}: PickerContext<unknown>): GroupRow[] {
  if (!options().groups) return []
  let headers = headersByList.get(list)
  if (headers) return headers
  headers = []
  for (let position = 0; position < list.rowCount; position++) {
    const row = list.indexAt(position) < 0 ? list.rowAt(position) : undefined
    if (row?.kind !== 'group') continue
    headers.push(row)
    if (row.expanded) position += row.count
  }
  headersByList.set(list, headers)
  return headers
}

/** The last header at or above a position. */
export const headerOver = (context: PickerContext<unknown>, position: number): GroupRow | undefined =>
  headersOf(context).findLast((header) => header.position <= position)

const inSet = (place: number, size: number): Descriptor => ({'aria-posinset': place + 1, 'aria-setsize': size})

/** A row's place among its siblings, which a screen reader cannot count when most of them are not in the page. */
export function placeOf(context: PickerContext<unknown>, row: Row<unknown>): Descriptor {
  const {list, remote, options} = context
  const sizeOf = (count: number): number => (remote?.hasMore || list.search()?.done === false ? -1 : count)
  const last = list.rowCount - 1
  const createRows = Number(list.indexAt(last) < 0 && list.rowAt(last)?.kind === 'create')
  const isTree = options().groups?.collapsible
  if (row.kind === 'separator' || (row.kind === 'group' && !isTree)) return {}
  if (!isTree) return inSet(row.kind === 'item' ? row.index : list.itemCount, sizeOf(list.itemCount + createRows))

  const header = headerOver(context, row.position)
  if (header && row.kind === 'item') return inSet(row.index - header.firstIndex, sizeOf(header.count))
  // The top level of a tree: the items that are in no group, then the headers, then the create row.
  const headers = headersOf(context)
  const ungrouped = headers[0]?.firstIndex ?? list.itemCount
  const size = ungrouped + headers.length + createRows
  if (row.kind === 'create') return inSet(size - 1, sizeOf(size))
  return inSet(header ? ungrouped + headers.indexOf(header) : row.position, sizeOf(size))
}
