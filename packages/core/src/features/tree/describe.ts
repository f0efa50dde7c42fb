import type {ItemRow, Row} from '../../list/rows'
import {type PickerContext, shownSelection} from '../../picker/context'
import type {PickerPart} from '../../picker/describe'
import type {FeatureStep} from '../../picker/feature'
import {needsSelectedState} from '../../picker/news/choice'
import type {PickerSnapshot} from '../../picker/snapshot'
import {type Descriptor, flag} from '../../widget/descriptor'
import type {Effect} from '../../widget/effects'
import type {Offer} from './offer'
import {settingsIn} from './options'
import {type Tally, tallyOf} from './tally'
import {offerIn} from './tree-list'

type Context = PickerContext<unknown>

const describeChecked = (checked: Tally['checked'] = false): Descriptor => ({
  'aria-checked': checked,
  'data-selected': flag(checked === true),
  'data-mixed': flag(checked === 'mixed'),
})

/** Only `aria-checked` can say "mixed", and a row must not have both. Orca reads neither in a tree. */
function describeLeavesOf(context: Context, offer: Offer, row: ItemRow<unknown>): Descriptor {
  const tally = tallyOf(context, offer, row.index)
  return {
    // The owner of a controlled selection may have put the branch itself in it.
    ...describeChecked(tally?.checked ?? shownSelection(context).has(row.item)),
    'aria-selected': undefined,
    'aria-description': tally && context.options().messages.selectedOf(tally.selected, tally.leaves),
  }
}

function describeSelection(context: Context, offer: Offer, row: ItemRow<unknown>): Descriptor | undefined {
  const {multiple, messages, isItemLocked} = context.options()
  if (row.expanded !== undefined && multiple) return describeLeavesOf(context, offer, row)
  if (row.expanded !== undefined && settingsIn(context).leavesOnly) return {'aria-selected': undefined}
  // A locked item has a description already.
  if (needsSelectedState(context, row) && !isItemLocked?.(row.item)) return {'aria-description': messages.selectedState}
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
  if (part === 'selectAll' && offer) return describeChecked(tallyOf(context, offer, -1)?.checked)
  if (descriptor['aria-haspopup']) return {'aria-haspopup': 'tree'}
}

/** The results are the matches, without the branches around them. With no search, they are the rows. */
export function effects({after}: FeatureStep<unknown>, given: Effect[]): Effect[] {
  const {list, options} = after.context
  const {results} = options().messages
  return given.map((effect) => {
    if (effect.type !== 'announce' || effect.topic !== 'list') return effect
    const counted = results(list.itemCount)
    if (!effect.text.startsWith(counted)) return effect
    const count = list.search()?.found.length ?? Math.min(list.rowCount, list.itemCount)
    return {...effect, text: results(count) + effect.text.slice(counted.length)}
  })
}
