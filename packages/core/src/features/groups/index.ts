import type {Row, RowList} from '../../list/rows'
import {checkedAmong} from '../../picker/choices'
import type {PickerContext} from '../../picker/context'
import {type Descriptor, flag} from '../../picker/describe'
import type {GroupsFeature, InfersItem, ListInputs} from '../../picker/feature'
import {groupToggleKey} from '../../picker/regions/rows'
import {groupedList} from './grouped-list'
import {createGrouping, type Group, type Grouping} from './grouping'

export interface GroupOptions {
  /** Headers open and close their groups, and the popup becomes a tree. */
  collapsible?: boolean
  /** In a multiple picker, choosing a header selects its whole group. */
  selectable?: boolean
  /** Which collapsible groups start closed. */
  collapsed?: boolean | readonly string[]
  /** Whether a separator row stands between groups. On by default. */
  separators?: boolean
}

/** What `groupBy` returns. */
export interface Groups<Item> extends GroupsFeature<Item>, InfersItem {}

interface Arrangement {
  grouping: object
  groups: Group[]
  layout: string
  list: RowList<unknown>
}

const arrangements = /* @__PURE__ */ new WeakMap<RowList<unknown>, Arrangement>()

/** By search, since each slice of one makes a new list; else by list. */
const groupings = /* @__PURE__ */ new WeakMap<object, object>()

function groupingOf<Item>(list: RowList<Item>, toGroup: GroupsFeature<Item>['toGroup']): Grouping<Item> {
  const key = list.search() ?? list
  // It was made for this list's items.
  const known = groupings.get(key) as Grouping<Item> | undefined
  const grouping = known?.holdsFor(list, toGroup) ? known : createGrouping(toGroup)
  groupings.set(key, grouping)
  grouping.catchUp(list)
  return grouping
}

// The next two functions are only ever called on what `groupBy` returned.

function digest<Item>(matches: RowList<Item>, {options}: ListInputs<Item>): void {
  groupingOf(matches, (options().groups as GroupsFeature<Item>).toGroup)
}

function arrange<Item>(list: RowList<Item>, {options, query, toggledGroups}: ListInputs<Item>): RowList<Item> {
  const {toGroup, collapsible, collapsed, separators = true} = options().groups as GroupsFeature<Item> & GroupOptions
  const known = arrangements.get(list)
  const grouping = groupingOf(list, toGroup)
  const stillHolds = known?.grouping === grouping
  const groups = stillHolds ? known.groups : grouping.groups()
  const isExpanded = (label: string): boolean => {
    const startsClosed =
      !query.trim() && (collapsed === true || (Array.isArray(collapsed) && collapsed.includes(label)))
    return !collapsible || startsClosed === toggledGroups.includes(groupToggleKey(query, label))
  }
  const expanded = groups.map(({label}) => label === undefined || isExpanded(label))
  const layout = `${separators}${expanded}`
  const grouped = stillHolds && known.layout === layout ? known.list : groupedList(list, groups, expanded, separators)
  arrangements.set(list, {grouping, groups, layout, list: grouped})
  // It was made from `list`, so it has that list's items.
  return grouped as RowList<Item>
}

const decoration: Descriptor = {role: 'presentation', 'aria-selected': undefined}

function describeRow<Item>(context: PickerContext<Item>, row: Row<Item>): Descriptor {
  const {groups, multiple} = context.options()
  const inTree = groups?.collapsible
  const isMember = row.kind === 'item' && row.group !== undefined
  const asTreeItem = inTree ? {role: 'treeitem', 'aria-level': isMember ? 2 : 1} : {}
  if (row.kind === 'separator') return {...decoration, 'aria-hidden': true}
  if (row.kind !== 'group') return asTreeItem

  const selectable = groups?.selectable && multiple
  if (!selectable && !inTree) return decoration
  const checked = selectable ? checkedAmong(context, row.firstIndex, row.firstIndex + row.count) : undefined
  return {
    ...asTreeItem,
    'aria-expanded': inTree ? row.expanded : undefined,
    // Only `aria-checked` can say "mixed", and a row must not have both.
    'aria-selected': undefined,
    'aria-checked': checked,
    'data-selected': flag(checked === true),
    'data-mixed': flag(checked === 'mixed'),
    'data-open': flag(row.expanded),
  }
}

/**
 * Lists items under headers, in the order in which their groups first appear. `toGroup` may name several groups for
 * one item, or none.
 */
export function groupBy<Item>(toGroup: GroupsFeature<Item>['toGroup'], options: GroupOptions = {}): Groups<Item> {
  if (typeof toGroup !== 'function') {
    throw new TypeError('Detent: `groupBy` takes a function from an item to the label of its group.')
  }
  const feature: GroupsFeature<Item> = {...options, toGroup, arrange, digest, describeRow}
  return feature as Groups<Item>
}
