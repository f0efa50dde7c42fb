import type {PickerContext} from '../../picker/context'
import {itemOnOffer, type Offer, wholeOffer} from './offer'
import {offerIn} from './tree-list'

type Context = PickerContext<unknown>

export function liesInDisabledBranch({options}: Pick<Context, 'options'>, offer: Offer, index: number): boolean {
  const {isItemDisabled} = options()
  if (!isItemDisabled) return false
  for (let parent = offer.outline.parentOf(index); parent >= 0; parent = offer.outline.parentOf(parent)) {
    if (isItemDisabled(itemOnOffer(offer, parent), parent)) return true
  }
  return false
}

/** A disabled branch disables all that it holds. */
export function disables(context: Context, item: unknown, index: number): boolean {
  const offer = context.options().isItemDisabled && offerIn(context.list)
  if (!offer || index < 0) return false
  if (index < offer.outline.size && itemOnOffer(offer, index) === item)
    return liesInDisabledBranch(context, offer, index)
  // A name that is typed or pasted may have been looked up among all the items.
  return offer.forest.items[index] === item && liesInDisabledBranch(context, wholeOffer(offer.forest), index)
}
