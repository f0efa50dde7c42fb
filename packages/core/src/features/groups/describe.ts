import type {Row} from '../../list/rows'
import {checkedAmong} from '../../picker/choices'
import type {PickerContext} from '../../picker/context'
import type {PickerPart} from '../../picker/describe'
import type {FeatureStep} from '../../picker/feature'
import type {PickerSnapshot} from '../../picker/snapshot'
import {type Descriptor, flag} from '../../widget/descriptor'
import type {Effect} from '../../widget/effects'
import {groupsIn, headersSelect} from './options'

const decoration: Descriptor = {role: 'presentation', 'aria-selected': undefined}

/** A separator, and a header that does nothing, are no options. */
export function describePlainRow<Item>(_: PickerContext<Item>, {kind}: Row<Item>): Descriptor {
  if (kind === 'separator') return {...decoration, 'aria-hidden': true}
  return kind === 'group' ? decoration : {}
}

export function describeRow<Item>(context: PickerContext<Item>, row: Row<Item>): Descriptor {
  const inTree = groupsIn(context).collapsible
  const isMember = row.kind === 'item' && row.group !== undefined
  const asTreeItem = inTree ? {role: 'treeitem', 'aria-level': isMember ? 2 : 1} : {}
  if (row.kind === 'separator') return describePlainRow(context, row)
  if (row.kind !== 'group') return asTreeItem

  const selectable = headersSelect(context)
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

/** Names the group that the highlight has entered. */
export function effects<Item>({before, after}: FeatureStep<Item>, others: Effect[]): Effect[] {
  const stays = before.context.highlight.position === after.context.highlight.position
  if (stays || after.matches({highlight: 'pointer'})) return others
  const [from, to] = [before, after].map(({context}) => context.list.rowAt(context.highlight.position))
  const cameFrom = from?.kind === 'group' ? from.label : from?.kind === 'item' && from.group
  if (to?.kind !== 'item' || to.group === undefined || to.group === cameFrom) return others
  return [...others, {type: 'announce', topic: 'group', text: after.context.options().messages.group(to.group)}]
}
