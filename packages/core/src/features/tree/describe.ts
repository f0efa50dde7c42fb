import type {ItemRow, Row} from '../../list/rows'
import {type PickerContext, shownSelection} from '../../picker/context'
import type {PickerPart} from '../../picker/describe'
import {isJustToggled, needsSelectedState} from '../../picker/news/choice'
import type {PickerSnapshot} from '../../picker/snapshot'
import {type Descriptor, flag} from '../../widget/descriptor'
import type {Offer} from './offer'
import {settingsIn} from './options'
import {type Tally, tallyOf} from './tally'
import {offerIn} from './tree-list'

type Context = PickerContext<unknown>

const describeChecked = (checked: Tally['checked']): Descriptor => ({
  'aria-checked': checked,
  'data-selected': flag(checked === true),
  'data-mixed': flag(checked === 'mixed'),
})

/** Only `aria-checked` can say "mixed", and a row must not have both. Orca reads neither in a tree. */
function describeLeavesOf(context: Context, offer: Offer, row: ItemRow<unknown>): Descriptor {
  // A branch that has just been emptied has to say so, and the others need not.
  const isNews = isJustToggled(context, row)
  const tally = shownSelection(context).size || isNews ? tallyOf(context, offer, row.index) : undefined
  const isSpoken = tally && (tally.selected > 0 || isNews)
  return {
    // The owner of a controlled selection may have put the branch itself in it.
    ...describeChecked(tally?.checked || shownSelection(context).has(row.item)),
    'aria-selected': undefined,
    'aria-description': isSpoken ? context.options().messages.selectedOf(tally.selected, tally.leaves) : undefined,
  }
}

function describeSelection(context: Context, offer: Offer, row: ItemRow<unknown>): Descriptor | undefined {
  const {multiple, messages} = context.options()
  if (row.expanded !== undefined && multiple) return describeLeavesOf(context, offer, row)
  if (row.expanded !== undefined && settingsIn(context).leavesOnly) return {'aria-selected': undefined}
  if (needsSelectedState(context, row)) return {'aria-description': messages.selectedState}
}

/** The rows are siblings in the page, so each has to say where it stands in the tree. */
export function describeRow(context: Context, row: Row<unknown>): Descriptor | undefined {
  const {list} = context
  const [offer, place] = [offerIn(list), list.placeOf?.(row)]
  if (!offer || !place) return
  const isItem = row.kind === 'item'
  return {
    role: 'treeitem',
    'aria-level': isItem ? row.level : 1,
    'aria-posinset': place.index + 1,
    'aria-setsize': place.among ?? list.topCount,
    ...(isItem && {'aria-expanded': row.expanded, 'data-open': flag(row.expanded)}),
    // A memoised row may be older than the list.
    ...(isItem && row.index < list.itemCount && describeSelection(context, offer, row)),
  }
}

export function describePart(
  {context}: PickerSnapshot<unknown>,
  part: PickerPart,
  descriptor: Descriptor,
): Descriptor | undefined {
  const offer = offerIn(context.list)
  if (part === 'menu') return {role: 'tree', 'aria-readonly': undefined}
  if (part === 'selectAll' && offer && shownSelection(context).size)
    return describeChecked(tallyOf(context, offer, -1).checked)
  if (descriptor['aria-haspopup']) return {'aria-haspopup': 'tree'}
}
