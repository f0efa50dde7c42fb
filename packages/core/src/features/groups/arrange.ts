import type {RowList} from '../../list/rows'
import type {ListInputs} from '../../picker/feature'
import type {GroupsFeature} from '../../picker/named-features'
import {groupedList} from './grouped-list'
import {createGrouping, type Group, type Grouping} from './grouping'
import {groupsIn, headersSelect} from './options'

/** Groups are opened and closed for one query at a time, so a search starts with all of them open. */
export const groupToggleKey = (query: string, group: string): string => `${query.trim()}\n${group}`

interface Arrangement {
  grouping: object
  groups: Group[]
  layout: string
  list: RowList<unknown>
}

const arrangements = /* @__PURE__ */ new WeakMap<RowList<unknown>, Arrangement>()

/** By search, since each slice of one makes a new list; else by list. */
const groupings = /* @__PURE__ */ new WeakMap<object, object>()

function groupingOf<Item>(list: RowList<Item>, feature: GroupsFeature<Item>): Grouping<Item> {
  const key = list.search() ?? list
  // It was made for this list's items.
  const known = groupings.get(key) as Grouping<Item> | undefined
  const grouping = known?.holdsFor(list, feature.toGroup) ? known : createGrouping(feature)
  groupings.set(key, grouping)
  grouping.catchUp(list)
  return grouping
}

export function digest<Item>(matches: RowList<Item>, inputs: ListInputs<Item>): void {
  groupingOf(matches, groupsIn(inputs))
}

export function arrange<Item>(list: RowList<Item>, inputs: ListInputs<Item>): RowList<Item> {
  const {query, toggledGroups} = inputs
  const {collapsible, collapsed, separators = true} = groupsIn(inputs)
  const selectable = headersSelect(inputs)
  const known = arrangements.get(list)
  const grouping = groupingOf(list, groupsIn(inputs))
  const stillHolds = known?.grouping === grouping
  const groups = stillHolds ? known.groups : grouping.groups()
  const isExpanded = (label: string): boolean => {
    const startsClosed =
      !query.trim() && (collapsed === true || (Array.isArray(collapsed) && collapsed.includes(label)))
    return !collapsible || startsClosed === toggledGroups.includes(groupToggleKey(query, label))
  }
  const expanded = groups.map(({label}) => label === undefined || isExpanded(label))
  const layout = `${separators}${collapsible}${selectable}${expanded}`
  const grouped =
    stillHolds && known.layout === layout
      ? known.list
      : groupedList(list, groups, expanded, {separators, collapsible, selectable})
  arrangements.set(list, {grouping, groups, layout, list: grouped})
  // It was made from `list`, so it has that list's items.
  return grouped as RowList<Item>
}
