import type {FeatureEvent} from '../../engine/events'
import type {Action, Guard, RegionCheck} from '../../engine/region'
import {onEach as onEachOf, tell as tellOf, update as updateOf, when as whenOf} from '../../engine/region'
import type {PickerContext} from '../context'
import type {PickerEvent, PickerEventFields, PickerEventType} from '../events'

// The engine's builders, with a picker's context and events filled in.

export type Context = PickerContext<unknown>

export const region: RegionCheck<Context, PickerEvent<unknown>> = (checked) => checked

/** A guard that reads the context and the event. */
export const when: <Fields = PickerEventFields>(holds: (context: Context, event: Fields) => unknown) => Guard = whenOf

/** An action that changes the context. */
export const update: <Fields = PickerEventFields>(
  change: (context: Context, event: Fields) => Partial<Context>,
) => Action = updateOf

/** An action that tells the other regions something, within the same step. */
export const tell: <Fields = PickerEventFields>(
  news: (context: Context, event: Fields) => PickerEvent<unknown> | FeatureEvent,
) => Action = tellOf

/** The same transition for each of several events. */
export const onEach: <const Transition>(
  types: readonly PickerEventType[],
  transition: Transition,
) => Record<string, Transition> = onEachOf
