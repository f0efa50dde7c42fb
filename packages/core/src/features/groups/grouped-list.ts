import {lastWhere} from '../../list/bisect'
import type {ItemSet} from '../../list/item-set'
import type {GroupRow, Place, Row, RowList} from '../../list/rows'
import type {Group} from './grouping'
import type {GroupOptions} from './options'

interface Section extends Group {
  expanded: boolean
  firstIndex: number
  /** The position of its first row, which may be a separator. */
  start: number
  /** The position of its first item. */
  itemsStart: number
}

type Offset = 'start' | 'itemsStart' | 'firstIndex'

/** Which is the last section that starts at or before the value, or -1. */
const orderAt = (sections: Section[], by: Offset, value: number): number =>
  lastWhere(-1, sections.length - 1, (order) => (sections[order] as Section)[by] <= value)

/** The caller keeps the value within the list. */
const sectionAt = (sections: Section[], by: Offset, value: number): Section =>
  sections[Math.max(0, orderAt(sections, by, value))] as Section

/** The plain list under headers. The items of a collapsed group keep their indices, and have no rows. */
export function groupedList<Item>(
  list: RowList<Item>,
  groups: Group[],
  expanded: boolean[],
  {separators, collapsible, selectable}: GroupOptions,
): RowList<Item> {
  let rowCount = 0
  let itemCount = 0
  const sections = groups.map((group, order): Section => {
    const hasSeparator = order > 0 && !!(group.separated ?? separators)
    const itemsStart = rowCount + Number(hasSeparator) + Number(group.label !== undefined)
    const section = {...group, expanded: !!expanded[order], firstIndex: itemCount, start: rowCount, itemsStart}
    itemCount += group.members.length
    rowCount = itemsStart + (section.expanded ? group.members.length : 0)
    return section
  })
  const rows = new Map<number, Row<Item>>()
  const countedFor = new Map<number, ItemSet<Item>>()
  const hasRow = (position: number): boolean => position >= 0 && position < rowCount

  function plainIndexAt(index: number): number {
    const {members, firstIndex} = sectionAt(sections, 'firstIndex', index)
    return members[index - firstIndex] ?? -1
  }

  function indexAt(position: number): number {
    if (!hasRow(position)) return -1
    const {itemsStart, firstIndex} = sectionAt(sections, 'start', position)
    return position < itemsStart ? -1 : firstIndex + position - itemsStart
  }

  function positionOf(index: number): number {
    if (!(index >= 0 && index < itemCount)) return -1
    const section = sectionAt(sections, 'firstIndex', index)
    return section.expanded ? section.itemsStart + index - section.firstIndex : -1
  }

  function makeRow(position: number): Row<Item> {
    const {label = '', members, firstIndex, itemsStart, expanded} = sectionAt(sections, 'start', position)
    const index = indexAt(position)
    const plain = index < 0 ? undefined : list.rowAt(plainIndexAt(index))
    if (plain?.kind === 'item')
      return {...plain, key: `${label}\n${plain.key}`, position, index, group: label || undefined}
    if (!label || position < itemsStart - 1) return {kind: 'separator', key: `\n\n-${label}`, label: '', position}
    return {
      kind: 'group',
      key: `\n\n+${label}`,
      label,
      position,
      expanded,
      count: members.length,
      selectedCount: 0,
      firstIndex,
    }
  }

  /** A header is the same object until its count changes, so that a memoised row renders just then. */
  function counted(row: GroupRow, selection: ItemSet<Item>): GroupRow {
    if (countedFor.get(row.position) === selection) return row
    countedFor.set(row.position, selection)
    const {members} = sectionAt(sections, 'start', row.position)
    const selectedCount = selection.size && members.filter((index) => selection.has(list.itemAt(index))).length
    return selectedCount === row.selectedCount ? row : {...row, selectedCount}
  }

  function indexOf(item: Item, preferredGroup?: string): number {
    const first = list.indexOf(item)
    const inGroup = (section: Section): number => section.members.indexOf(first)
    const preferred = sections.find(({label}) => label === preferredGroup)
    // The same item may be in the list twice, once for each group.
    const twin = preferred?.members.findIndex((index) => index === first || list.itemAt(index) === item) ?? -1
    if (preferred && twin >= 0) return preferred.firstIndex + twin
    const section = first < 0 ? undefined : sections.find((each) => inGroup(each) >= 0)
    return section ? section.firstIndex + inGroup(section) : -1
  }

  const headed = sections.filter(({label}) => label !== undefined)
  const headedAt = (position: number): number => orderAt(headed, 'itemsStart', position + 1)
  const ungrouped = headed[0]?.firstIndex ?? itemCount

  /** The top level of a tree is the items that are in no group, and then the headers. Otherwise only items count. */
  /** In a listbox, a header that can be selected is an option among the items. */
  function placeAmongOptions(row: Row<Item>): Place | undefined {
    const headersAbove = headedAt(row.position)
    if (row.kind === 'item') return {index: row.index + headersAbove + 1}
    if (row.kind === 'group') return {index: row.firstIndex + headersAbove}
  }

  function placeOf(row: Row<Item>): Place | undefined {
    if (selectable && !collapsible) return placeAmongOptions(row)
    const order = collapsible ? headedAt(row.position) : -1
    const section = headed[order]
    if (row.kind === 'item') return {index: row.index - (section?.firstIndex ?? 0), among: section?.members.length}
    if (row.kind === 'group' && section) return {index: ungrouped + order}
  }

  return {
    rowCount,
    topCount: collapsible ? ungrouped + headed.length : itemCount + (selectable ? headed.length : 0),
    placeOf,
    headingOver(position) {
      const section = headed[headedAt(position)]
      return section && section.itemsStart - 1
    },
    itemCount,
    rowAt(position, selection) {
      if (!hasRow(position)) return undefined
      let row = rows.get(position) ?? makeRow(position)
      if (row.kind === 'group' && selection) row = counted(row, selection)
      rows.set(position, row)
      return row
    },
    itemAt: (index) => list.itemAt(plainIndexAt(index)),
    indexAt,
    positionOf,
    indexOf,
    follow(row) {
      if (rows.get(row.position) === row) return row.position
      if (row.kind === 'item') return positionOf(indexOf(row.item, row.group))
      const section = row.kind === 'group' && sections.find(({label}) => label === row.label)
      return section ? section.itemsStart - 1 : -1
    },
    search: list.search,
  }
}
