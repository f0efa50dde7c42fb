import type {Feature} from '../../picker/feature'
import type {CreateFeature} from '../../picker/named-features'
import {creatableChart} from './chart'
import {arrange, digest} from './create-row'
import {announce, effects} from './news'
import {connect} from './queue'

const rulesOfRow: Feature['rulesOfRow'] = (_, {kind}) =>
  kind === 'create' ? {canHighlight: true, isValue: true} : undefined

const facts: Feature['facts'] = (snapshot) => {
  // A picker that has lost the feature and got it back is ready, whatever its context holds.
  const error = snapshot.matches({rows: 'ready'}) ? undefined : snapshot.context.creation?.error
  return {isCreating: snapshot.matches({rows: 'creating'}), ...(error != null && {error})}
}

/** Offers a `create` row where the text names no item. `toItem` may be async; if it fails, the text stays. */
export function creatable<Item>(toItem: (text: string) => Item | PromiseLike<Item>): CreateFeature<Item> {
  if (typeof toItem !== 'function')
    throw new TypeError('Detent: `creatable` takes a function from a text to a new item.')
  return {
    toItem,
    option: 'create',
    chart: creatableChart,
    arrange,
    digest,
    rulesOfRow,
    announce,
    effects,
    facts,
    connect,
  }
}
