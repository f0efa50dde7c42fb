import type {CreateFeature} from '../../picker/feature'
import {arrange, digest} from './create-row'
import {connect} from './queue'

/** Offers a `create` row where the text names no item. `toItem` may be async; if it fails, the text stays. */
export function creatable<Item>(toItem: (text: string) => Item | PromiseLike<Item>): CreateFeature<Item> {
  if (typeof toItem !== 'function')
    throw new TypeError('Detent: `creatable` takes a function from a text to a new item.')
  return {toItem, arrange, digest, connect}
}
