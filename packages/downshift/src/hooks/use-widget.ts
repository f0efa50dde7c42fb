import type {Chart, ChartTypes} from '@detent/core'
import {comesFrom} from '@detent/core'
import {type ChartRunner, createChartRunner, maxMovesWithItem} from '../chart-runner'
import {changedEntries, withControlled} from '../controlled'
import {type Host, useConstant} from '../host'
import {type Following, moveWithItem} from './following'
import {callBack, overrule, type Round, toldBefore} from './rounds'

/** What a `stateReducer` is told of an event. */
export interface Action extends Record<string, unknown> {
  type: string
}

/** One event, on its way from the chart to the user's `stateReducer`. */
export interface Step<State, Props, Event> {
  event: Event
  props: Props
  state: State
  /** The whole next state, as proposed so far. */
  changes: State
}

/** Where Downshift would go elsewhere than the chart proposes, returns the keys that differ. */
export type Amendment<State, Props, Event> = (step: Step<State, Props, Event>) => Partial<State> | false

export interface WidgetProps<State> {
  stateReducer(state: State, action: never): Partial<State>
}

/** How one of Downshift's hooks sits on a chart. */
export interface Preset<Types extends ChartTypes, State, Props> {
  chart: Chart<Types>
  /** `handling` gives the event that the chart is working on, if any, and the state before it. */
  options(props: Props, handling: () => {event: Types['event']; state: State} | undefined): Types['options']
  start(props: Props): State
  toChart(state: State): Types['state']
  fromChart(state: Types['state']): State
  amendments: Amendment<State, Props, Types['event']>[]
  following?: Following<Types, State, Props>
}

export interface Widget<State, Props, Event> {
  /** The props and the state of the last commit. */
  props: Props
  state: State
  dispatch(action: Action, event: Event): void
  /** Renders again. In an effect, it shares one render with whatever the callbacks have set. */
  render(): void
}

export interface Running<Types extends ChartTypes, State, Props> extends Widget<State, Props, Types['event']> {
  /** Where the last event left the state, before controlled props. It may be ahead of the last commit. */
  own: State
  follows: boolean
  /** How often the highlight has followed its item since the last event. */
  moves: number
  rounds: Round<State, Props>[]
  callBack(round: Round<State, Props>): void
  runner: ChartRunner<Types>
}

function startWidget<Types extends ChartTypes, State extends object, Props extends WidgetProps<State>>(
  preset: Preset<Types, State, Props>,
  firstProps: Props,
  render: () => void,
): Running<Types, State, Props> {
  const own = preset.start(firstProps)
  const latestState = (): State => withControlled(widget.own, widget.props)
  const handling = () => {
    const event = widget.runner.proposingFor()
    return event && {event, state: latestState()}
  }

  function amend(action: Action, event: Types['event'], proposal: Types['state']): Types['state'] {
    const {props} = widget
    const state = latestState()
    // Only what the chart changed is read back, so values that it has no room for, such as `undefined`, survive.
    const moved = changedEntries(preset.fromChart(preset.toChart(state)), preset.fromChart(proposal))
    const step = {event, props, state, changes: {...state, ...moved}}
    for (const amendment of preset.amendments) Object.assign(step.changes, amendment(step))
    // Each hook's own types say what its reducer is given.
    widget.own = {...state, ...props.stateReducer(state, {...action, props, changes: {...step.changes}} as never)}
    widget.follows = !!preset.following?.holds(step, widget.own, widget.follows)
    widget.moves = 0
    const before = toldBefore(event.type, state, widget.rounds)
    const round = {type: action.type, isCall: comesFrom(event, 'call'), props, before, after: widget.own}
    overrule(widget.rounds, round)
    widget.rounds.push(round)
    return preset.toChart(latestState())
  }

  const widget: Running<Types, State, Props> = {
    props: firstProps,
    state: withControlled(own, firstProps),
    own,
    follows: false,
    moves: 0,
    rounds: [],
    callBack: (round) => callBack(round, Object.keys(own)),
    render,
    runner: createChartRunner({
      chart: preset.chart,
      options: () => preset.options(widget.props, handling),
      state: () => preset.toChart(latestState()),
      highlightFollows: () => widget.follows,
    }),
    dispatch(action, event) {
      widget.runner.send(event, (proposal) => amend(action, event, proposal))
      render()
    },
  }
  return widget
}

export interface RenderedWidget<State, Props, Event> {
  widget: Widget<State, Props, Event>
  state: State
  /** Where the last event left the state, before controlled props. */
  own: State
  /** The events that this render is the first to show. */
  rounds: readonly Round<State, Props>[]
}

/** Runs a preset's chart for one component: renders once for each event, and calls back after the commit. */
export function useWidget<Types extends ChartTypes, State extends object, Props extends WidgetProps<State>>(
  host: Host,
  preset: Preset<Types, State, Props>,
  props: Props,
): RenderedWidget<State, Props, Types['event']> {
  const [, setToken] = host.useState(() => ({}))
  const widget = useConstant(host, () => startWidget(preset, props, () => setToken({})))
  const {own: shown, runner} = widget
  const move = preset.following && moveWithItem(widget, preset.following, props)
  const own = move ? {...shown, ...changedEntries(move.before, move.after)} : shown
  const state = withControlled(own, props)
  const rounds = [...widget.rounds]

  host.useCommit(() => {
    Object.assign(widget, {props, state})
    if (move && widget.own === shown) {
      widget.own = own
      widget.follows = ++widget.moves < maxMovesWithItem
      widget.rounds.push(move)
    }
    for (const round of rounds) round.isCommitted = true
  })
  host.useLayoutEffect(() => void runner.sync())
  host.useEffect(() => runner.stop, [])
  host.useEffect(() => {
    // An effect that runs twice finds its rounds gone.
    while (widget.rounds[0] && [...rounds, move].includes(widget.rounds[0]))
      widget.rounds.splice(0, 1).forEach(widget.callBack)
  })
  return {widget, state, own, rounds}
}
