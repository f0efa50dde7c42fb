import {type Chart, type ChartSnapshot, type ChartTypes, createStore, optionFor, type Store} from '@detent/core'
import {chartEvent} from './chart-values'

type Amend<State> = (proposal: State) => State

/** What a widget of this package tells its chart. */
export interface ChartBinding<Types extends ChartTypes> {
  chart: Chart<Types>
  options(): Types['options']
  /** The state that the widget's user sees, with controlled props applied. */
  state(): Types['state']
  /** Whether the highlight was placed by the person, and so follows its item. */
  highlightFollows?(): boolean
}

export interface ChartRunner<Types extends ChartTypes> {
  /** Sends one event. `amend` is given the chart's proposal, in the same step, and returns the state to go to. */
  send(event: Types['event'], amend: Amend<Types['state']>): void
  /** The event that the chart is making a proposal for. */
  proposingFor(): Types['event'] | undefined
  /** Brings the chart up to date with new props. */
  sync(): void
  /** The state that the chart would go to with these options. A render may call it. */
  preview(options: Partial<Types['options']>): Types['state'] | undefined
  /** Stops the chart's timers. The next event or `sync` starts it again. */
  stop(): void
}

/**
 * How often a highlight follows its item before the person places it again. Each move is reported, and a parent that
 * shuffles its items as it renders would answer every one with another.
 */
export const maxMovesWithItem = 20

const placedByPerson = (snapshot: ChartSnapshot<unknown>): boolean =>
  snapshot.matches({highlight: 'keyboard'}) || snapshot.matches({highlight: 'pointer'})

/**
 * Runs one widget's chart. The chart starts with the first event, unless an inspector is watching: Downshift calls
 * hardly any of its user's functions on mount, and programs count those calls.
 */
export function createChartRunner<Types extends ChartTypes>(binding: ChartBinding<Types>): ChartRunner<Types> {
  type State = Types['state']
  const waiting: (() => void)[] = []
  let store: Store<Types> | undefined
  let sending: {event: Types['event']; amend: Amend<State>} | undefined
  let disconnect: (() => void) | undefined

  // The chart's own reactions to timers and new options have no counterpart in Downshift, and so change nothing.
  const amend = (_: State, {event, changes}: {event: Types['event']; changes: State}): State => {
    if (event !== sending?.event) return binding.state()
    const sent = sending
    sending = undefined
    return sent.amend(changes)
  }

  function syncedStore(): Store<Types> {
    const options = {...binding.options(), amend}
    if (store) store.setOptions(options)
    else store = createStore(binding.chart, options)
    disconnect ??= store.connect()
    const state = binding.state()
    const charted = new Map(Object.entries(store.getState()))
    const placedBy = binding.highlightFollows?.() ? 'keyboard' : undefined
    const isBehind = Object.entries(state).some(([key, value]) => !Object.is(value, charted.get(key)))
    if (isBehind || (placedBy && !placedByPerson(store.getSnapshot()))) {
      // Every chart takes `override`.
      store.send({type: 'override', state, placedBy} as Types['event'])
    }
    return store
  }

  /** A `stateReducer` may call an action. That one waits until the event in hand is done. */
  function inTurn(work: () => void): void {
    if (waiting.push(work) > 1) return
    try {
      for (const next of waiting) next()
    } finally {
      waiting.length = 0
      sending = undefined
    }
  }

  return {
    send: (event, amendProposal) =>
      inTurn(() => {
        const current = syncedStore()
        sending = {event: chartEvent(event), amend: amendProposal}
        current.send(sending.event)
        syncedStore()
      }),
    proposingFor: () => sending?.event,
    sync() {
      if (store || optionFor(binding.options(), '', 'inspect')) inTurn(syncedStore)
    },
    preview: (options) => store && binding.chart.stateOf(store.preview({...binding.options(), ...options})),
    stop() {
      disconnect?.()
      disconnect = undefined
    },
  }
}
