import type {Row} from '../../list/rows'
import type {PickerContext} from '../../picker/context'
import {rowStateOf} from '../../picker/describe'
import type {Feature} from '../../picker/feature'
import {canHighlight} from '../../picker/navigation'
import {needsSelectedState} from '../../picker/news/choice'
import type {Descriptor} from '../../widget/descriptor'
import {gridIn} from './lines'

export const describePart: Feature['describePart'] = ({context}, part, descriptor) => {
  const grid = gridIn(context.list)
  if (!grid) return
  if (part === 'menu') return {role: 'grid', 'aria-rowcount': grid.spokenCount, 'aria-colcount': grid.columns}
  if (descriptor['aria-haspopup']) return {'aria-haspopup': 'grid'}
}

/** A cell cannot be checked, so a header that selects its group says how far in its name alone. */
function describeHeader<Item>(context: PickerContext<Item>, row: Row<Item>): Descriptor {
  const selects = context.options().multiple && context.options().groups?.selectable
  return {
    role: canHighlight(context, row.position) ? 'gridcell' : 'rowheader',
    'aria-checked': undefined,
    'aria-selected': selects ? rowStateOf(context, row).selected : undefined,
  }
}

export const describeRow: Feature['describeRow'] = (context, row) => {
  const grid = gridIn(context.list)
  if (!grid || row.kind === 'separator') return
  return {
    role: 'gridcell',
    'aria-level': undefined,
    'aria-colindex': row.position - grid.startOf(grid.lineOf(row.position)) + 1,
    'aria-colspan': row.kind === 'item' ? undefined : grid.columns,
    ...(needsSelectedState(context, row) && {'aria-description': context.options().messages.selectedState}),
    ...(row.kind === 'group' && describeHeader(context, row)),
  }
}

/** The attributes of the element around one line of a grid's rows. */
export function describeLine<Item>({list}: PickerContext<Item>, line: number): Descriptor | undefined {
  const number = gridIn(list)?.spokenNumberOf(line)
  return number ? {role: 'row', 'aria-rowindex': number} : undefined
}
