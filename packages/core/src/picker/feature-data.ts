import type {Action} from '../engine/region'
import {type PickerContext, relisted} from './context'
import type {PickerEventFields} from './events'
import {update} from './regions/region'

/** A value that a feature keeps in the chart's context, where previews, inspectors and replays find it. */
export interface FeatureData<Value> {
  of(context: Pick<PickerContext<unknown>, 'featureData'>): Value
  /** An action that replaces the value, and then makes the list again. */
  change<Fields = PickerEventFields>(
    to: (value: Value, context: PickerContext<unknown>, event: Fields) => Value,
  ): Action
}

/** Declares a value that each picker has its own of, under the feature's id. Keep to what JSON can hold. */
export function featureData<Value>(id: string, initial: Value): FeatureData<Value> {
  // Only `change` writes under this id.
  const of: FeatureData<Value>['of'] = ({featureData: data = {}}) => (id in data ? (data[id] as Value) : initial)
  return {
    of,
    change: (to) =>
      update((context, event: Parameters<typeof to>[2]) =>
        relisted(context, {featureData: {...context.featureData, [id]: to(of(context), context, event)}}),
      ),
  }
}
