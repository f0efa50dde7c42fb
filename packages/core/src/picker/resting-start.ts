import {firstSnapshotOf, withContext} from '../engine/xstate-internals'
import {isFull} from './choices'
import type {PickerContext} from './context'
import type {PickerEventFields} from './events'
import {highlightAt} from './navigation'
import {overriddenChoice} from './overridden-selection'
import {startingEvent} from './regions/from-options'
import {rest} from './regions/text'
import type {PickerMachine, PickerSnapshot} from './snapshot'

type Context = PickerContext<unknown>

/**
 * Entering a chart costs more than all else in a mount, and most pickers start at rest: closed, with no highlight, and
 * no text but the selection's. Their states depend only on how much is selected, so the chart is entered for the first
 * of each sort, and the others take its states. The function that this returns gives nothing for any other start.
 */
export function shareRestingStarts(machine: PickerMachine): (blank: Context) => PickerSnapshot<unknown> | undefined {
  const statesBySort: Record<string, PickerSnapshot<unknown>> = {}
  return (blank) => {
    // The fields that the chart's own actions read of this event are all there.
    const event = startingEvent(blank) as PickerEventFields
    const {isOpen, highlightedIndex, inputValue} = event.state
    if (isOpen || highlightedIndex !== -1 || inputValue) return
    const context = Object.assign(blank, overriddenChoice(blank, event))
    Object.assign(context, rest(context, inputValue))
    // A feature may arrange the rows by the selection.
    context.highlight = highlightAt(context, -1)
    const sort = [!context.options().multiple, !context.selection.keyCount, isFull(context)].join()
    // Without their context, the states keep nobody's items alive.
    statesBySort[sort] ??= {...firstSnapshotOf(machine, context.options()), context: undefined as never}
    return withContext(statesBySort[sort], context)
  }
}
