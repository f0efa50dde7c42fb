import type {PickerContext} from '../../picker/context'
import type {PickerEvent} from '../../picker/events'
import type {PickerStore} from '../../picker/snapshot'
import {itemNamedByText} from '../../picker/typed-text'
import {isBranchItem} from './leaves'
import {settingsIn} from './options'
import {offerIn} from './tree-list'

// With `leavesOnly`, a person cannot pick a branch by typing its name either.

type Context = PickerContext<unknown>

export const picksOnlyLeaves = (context: Context): boolean =>
  !!settingsIn(context).leavesOnly && !context.options().multiple

export function namesBranch(context: Context): boolean {
  const [offer, named] = [offerIn(context.list), picksOnlyLeaves(context) && itemNamedByText(context)]
  return !!offer && !!named && offer.forest.outline.isBranch(context.whole.indexOf(named.item))
}

/**
 * A text that would have made an item stands for the one that has its name. A transition could not refuse a branch
 * there, since whether it is tried before that of `creatable` depends on the order of the features.
 */
export function intercept(store: PickerStore<unknown>, event: PickerEvent<unknown>): boolean {
  if (event.type !== 'create.done' && event.type !== 'create.fail') return false
  const {context} = store.getSnapshot()
  const offer = picksOnlyLeaves(context) && offerIn(context.list)
  if (!offer) return false
  const items = event.items.filter((item) => !isBranchItem(item, offer.forest, context))
  if (items.length === event.items.length) return false
  store.send({...event, items})
  return true
}
