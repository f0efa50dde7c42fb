import type {Chart, ChartTypes} from '@detent/core'
import {type ChartRunner, createChartRunner} from '../chart-runner'
import {changedEntries, withControlled} from '../controlled'
import {type Host, useConstant} from '../host'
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
  /** Whether the highlight follows its item after this step, given whether it did before. */
  highlightFollows?(step: Step<State, Props, Types['event']>, result: State, followed: boolean): boolean
  /** What the chart has to be told of new props to move the highlight with its item, if they can move it. */
  optionsToFollow?(props: Props, previous: Props, state: State): Partial<Types['options']> | false
}

export interface Widget<State, Props, Event> {
  /** The props and the state of the last commit. */
  props: Props
  state: State
  dispatch(action: Action, event: Event): void
  /** Renders again. In an effect, it shares one render with whatever the callbacks have set. */
  render(): void
}

interface Running<Types extends ChartTypes, State, Props> extends Widget<State, Props, Types['event']> {
  /** Where the last event left the state, before controlled props. It may be ahead of the last commit. */
  own: State
  follows: boolean
  rounds: Round<State, Props>[]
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
    const result = {...state, ...props.stateReducer(state, {...action, props, changes: {...step.changes}} as never)}
    // A key that the reducer has made up is no part of the state.
    widget.own = {...state}
    for (const key in state) widget.own[key] = result[key]
    widget.follows = !!preset.highlightFollows?.(step, widget.own, widget.follows)
    const before = toldBefore(event.type, state, widget.rounds)
    const round = {type: action.type, isCall: event.type.startsWith('call.'), props, before, after: widget.own}
    overrule(widget.rounds, round)
    widget.rounds.push(round)
    return preset.toChart(latestState())
  }

  const widget: Running<Types, State, Props> = {
    props: firstProps,
    state: withControlled(own, firstProps),
    own,
    follows: false,
    rounds: [],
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
  const toFollow = widget.follows && preset.optionsToFollow?.(props, widget.props, shown)
  const followed = toFollow && runner.preview(toFollow)
  const own = followed ? {...shown, highlightedIndex: Reflect.get(followed, 'highlightedIndex')} : shown
  const state = withControlled(own, props)
  const rounds = [...widget.rounds]

  host.useCommit(() => {
    Object.assign(widget, {props, state}, widget.own === shown && {own})
    for (const round of rounds) round.isCommitted = true
  })
  host.useLayoutEffect(() => void runner.sync())
  host.useEffect(() => runner.stop, [])
  host.useEffect(() => {
    // An effect that runs twice finds its rounds gone.
    while (widget.rounds[0] && rounds.includes(widget.rounds[0])) widget.rounds.splice(0, 1).forEach(callBack)
  })
  return {widget, state, rounds}
}
