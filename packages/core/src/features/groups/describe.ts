import type {GroupRow, Row} from '../../list/rows'
import {checkedAmong} from '../../picker/choices'
import {type PickerContext, shownSelection} from '../../picker/context'
import type {PickerPart} from '../../picker/describe'
import {needsSelectedState} from '../../picker/news/choice'
import type {PickerSnapshot} from '../../picker/snapshot'
import {type Descriptor, flag} from '../../widget/descriptor'
import {groupsIn, headersSelect} from './options'

const decoration: Descriptor = {role: 'presentation', 'aria-selected': undefined}

/** A separator, and a header that does nothing, are no options. */
export function describePlainRow<Item>(_: PickerContext<Item>, {kind}: Row<Item>): Descriptor {
  if (kind === 'separator') return {...decoration, 'aria-hidden': true}
  return kind === 'group' ? decoration : {}
}

/** Nothing else tells a header that is an option from an item, and Orca reads no `aria-checked` in a tree. */
function headerName<Item>(context: PickerContext<Item>, row: GroupRow): string {
  const {messages} = context.options()
  // A memoised row may be older than the selection.
  const current = context.list.rowAt(row.position, shownSelection(context))
  const {selectedCount, count} = current?.kind === 'group' ? current : row
  // A header often shows "Europe 1 of 52", and a name should hold what is shown, in that order.
  return messages.group(`${row.label}, ${messages.selectedOf(selectedCount, count)}`)
}

export function describeRow<Item>(context: PickerContext<Item>, row: Row<Item>): Descriptor {
  const inTree = groupsIn(context).collapsible
  const isMember = row.kind === 'item' && row.group !== undefined
  const asTreeItem = inTree ? {role: 'treeitem', 'aria-level': isMember ? 2 : 1} : {}
  if (row.kind === 'separator') return describePlainRow(context, row)
  if (inTree && needsSelectedState(context, row)) {
    return {...asTreeItem, 'aria-description': context.options().messages.selectedState}
  }
  if (row.kind !== 'group') return asTreeItem

  const selectable = headersSelect(context)
  if (!selectable && !inTree) return decoration
  const checked = selectable ? checkedAmong(context, row.firstIndex, row.firstIndex + row.count) : undefined
  return {
    ...asTreeItem,
    'aria-label': selectable ? headerName(context, row) : undefined,
    'aria-expanded': inTree ? row.expanded : undefined,
    // Only `aria-checked` can say "mixed", and a row must not have both.
    'aria-selected': undefined,
    'aria-checked': checked,
    'data-selected': flag(checked === true),
    'data-mixed': flag(checked === 'mixed'),
    'data-open': flag(row.expanded),
  }
}

/** With headers that collapse, the list is a tree. */
export function describePart<Item>(
  {context}: PickerSnapshot<Item>,
  part: PickerPart,
  descriptor: Descriptor,
): Descriptor | undefined {
  if (!groupsIn(context).collapsible) return
  if (part === 'menu') return {role: 'tree', 'aria-readonly': undefined}
  if (descriptor['aria-haspopup']) return {'aria-haspopup': 'tree'}
}
