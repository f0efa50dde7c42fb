import type {Fitter} from '../engine/additions'
import type {FeatureEvent} from '../engine/events'
import {fitter} from '../engine/fitter'
import type {AddedStates} from '../engine/join'
import type {StateConfig} from '../engine/region'
import type {PickerContext} from './context'
import type {PickerEvent} from './events'

/** What a feature adds to the chart. */
export interface FeatureStates extends AddedStates {
  /**
   * Regions, by name. A new name makes a new region. Under the name of one that the chart has, the states are joined
   * with it, and the feature's transitions are tried first.
   *
   * Two tags have a meaning. In a state tagged `pending`, the value is on its way: the list is busy, and a form waits
   * to submit. In one tagged `shown`, a closed popup stays in the page.
   */
  states: Record<string, StateConfig<PickerContext<unknown>, PickerEvent<unknown> | {type: FeatureEvent['type']}>>
  /** The keys of the context that hold news from outside, and so outlast a choice that an owner accepts late. */
  lasting?: (keyof PickerContext<unknown>)[]
}

/** What `featureChart` returns. */
export interface FeatureChart extends FeatureStates {
  fitter: Fitter
}

/** Declares a feature's states and transitions, in XState's notation. Call it once, outside any render. */
export const featureChart = (definition: FeatureStates): FeatureChart => ({...definition, fitter})
