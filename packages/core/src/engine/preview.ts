import type {Chart, ChartTypes, SnapshotOf} from './chart'
import {differences, isEmpty, stateFromOptions} from './state'
import {type ChartSnapshot, snapshotAfter, withContext} from './xstate-internals'

/** The event that tells a chart of new options. */
export const sync = {type: 'options.change'}

/** The snapshot under other options, and whether the chart has to hear of them. */
export function underOptions<Types extends ChartTypes>(
  chart: Chart<Types>,
  snapshot: SnapshotOf<Types>,
  options: Types['resolved'],
  caches?: Partial<Types['context']>,
): [SnapshotOf<Types>, needsSync: boolean] {
  const updated = withContext<ChartSnapshot<Types['context']>>(snapshot, {...caches, options: () => options} as Partial<
    Types['context']
  >)
  const state = Object.assign(chart.stateOf(updated), chart.aliasesOf?.(updated))
  const isContradicted = !isEmpty(differences(state, stateFromOptions(state, options, '')))
  // The context's options are ones that `resolve` returned.
  return [updated, isContradicted || !!chart.isOutOfStep?.(updated, snapshot.context.options() as Types['resolved'])]
}

/** The snapshot that these options would lead to. It works on copies of the caches, and runs no effect. */
export function previewOf<Types extends ChartTypes>(
  chart: Chart<Types>,
  snapshot: SnapshotOf<Types>,
  options: Types['resolved'],
): SnapshotOf<Types> {
  const [updated, needsSync] = underOptions(chart, snapshot, options, chart.copyCaches?.(snapshot.context, true))
  return needsSync ? snapshotAfter(chart.machine, updated, sync) : updated
}

/** Whether the snapshot no longer fits its own options, as when an array in them has been pushed to. */
export const hasChangedInPlace = <Types extends ChartTypes>(
  chart: Chart<Types>,
  snapshot: SnapshotOf<Types>,
): boolean =>
  // The context's options are ones that `resolve` returned.
  underOptions(
    chart,
    snapshot,
    snapshot.context.options() as Types['resolved'],
    chart.copyCaches?.(snapshot.context, true),
  )[1]
