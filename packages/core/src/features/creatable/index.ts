import type {Feature} from '../../picker/feature'
import type {CreateFeature} from '../../picker/named-features'
import {creatableChart} from './chart'
import {arrange, digest} from './create-row'
import {interceptSeparator} from './endings'
import {announce, effects} from './news'
import {connect} from './queue'

const rulesOfRow: Feature['rulesOfRow'] = (_, {kind}) =>
  kind === 'create' ? {canHighlight: true, isValue: true} : undefined

const facts: Feature['facts'] = (snapshot) => {
  // A picker that has lost the feature and got it back is ready, whatever its context holds.
  const error = snapshot.matches({rows: 'ready'}) ? undefined : snapshot.context.creation?.error
  return {isCreating: snapshot.matches({rows: 'creating'}), ...(error != null && {error})}
}

export interface CreatableOptions {
  /** Each of these texts ends a value, typed or pasted, as in `[',', ' ']`. In a paste they replace the commas. */
  separators?: readonly string[]
  /** Whether leaving the widget, or submitting its form, ends a value too. */
  onLeave?: boolean
}

const isSeparator = (value: unknown): boolean => typeof value === 'string' && value !== ''

/** Offers a `create` row where the text names no item. `toItem` may be async; if it fails, the text stays. */
export function creatable<Item>(
  toItem: (text: string) => Item | PromiseLike<Item>,
  {separators, onLeave}: CreatableOptions = {},
): CreateFeature<Item> {
  if (typeof toItem !== 'function')
    throw new TypeError('Detent: `creatable` takes a function from a text to a new item.')
  if (separators !== undefined && !(Array.isArray(separators) && separators.every(isSeparator)))
    throw new TypeError("Detent: in `creatable`, `separators` must be an array of texts, none empty, as in [',', ' '].")
  return {
    toItem,
    separators,
    onLeave,
    intercept: interceptSeparator,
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
