import type {AnyStateMachine, EventObject} from 'xstate'
import {type AmendOption, differences, isEmpty, sameByKey, stateFromOptions} from './state'
import {type ChartSnapshot, isStop, withContext, withMethods} from './xstate-internals'

/** What an event asked for, while controlled options hold it back. */
export interface Proposal<State, Context = object> {
  /** The type of the event. */
  cause?: string
  /** The state that it asked for, after `stateReducer`. */
  state: State
  /** The aliases that go with that state. */
  aliases?: object
  /** The chart as the event left it, before `stateReducer`. */
  proposed: ChartSnapshot<Context>
  /** The chart as it would be with no controlled option, for as long as it can be taken up from there. */
  snapshot?: ChartSnapshot<Context>
}

export interface AmendableContext<State> {
  options(): {
    stateReducer?(state: State, proposal: {type: never; changes: State}): object
    itemToKey(item: never): unknown
  } & AmendOption<State, never>
  proposal?(): Proposal<State, this>
}

/** Sets keys of the state with an `override` event, which carries the other fields too. */
export type Override<State, Snapshot> = (snapshot: Snapshot, changes: Partial<State>, fields?: object) => Snapshot

/** What amending has to know about one kind of chart. */
export interface AmendmentRules<State, Context, Snapshot = ChartSnapshot<Context>> {
  stateOf(snapshot: Snapshot): State
  /** Values that options control under names which the state lacks. An `override` can set them too. */
  aliasesOf?(snapshot: Snapshot): object
  /** The fields that each `override` of a step carries. `before` is the snapshot that the step began with. */
  fieldsOfOverride?(snapshot: Snapshot, before: Snapshot): object
  /** Takes on the keys that an owner has accepted of a proposal, with whatever has to go along with them. */
  acceptPart?(
    snapshot: Snapshot,
    accepted: Partial<State>,
    proposal: Proposal<State, Context>,
    override: Override<State, Snapshot>,
  ): Snapshot
  /** What stays as it is now when the chart goes back to a proposal that has been accepted. */
  lastingOf?(context: Context): Partial<Context>
  /** What becomes of a proposal that is waiting when another event comes. By default it is dropped. */
  proposalAfter?(event: EventObject, proposal: Proposal<State, Context>): Proposal<State, Context> | undefined
}

type State = Record<string, unknown>
type Context = AmendableContext<State>
type Snapshot = ChartSnapshot<Context>
type Propose = (snapshot: Snapshot, event: EventObject) => Snapshot

/** One event on its way through the amendments. */
interface Turn {
  rules: AmendmentRules<State, Context>
  event: EventObject
  before: Snapshot
  /** The state before the event. */
  state: State
  /** Whether the event says that the options have changed. */
  isSync: boolean
  /** The values of the controlled options. */
  controlled: State
  /** Those of them that have just changed. */
  news: State
  /** The proposal that waits for its owner. */
  held: Proposal<State, Context> | undefined
  /** That proposal, if the news agrees with it. */
  accepted: Proposal<State, Context> | undefined
  /** Its chart, if every controlled value agrees with it. */
  resumed: Snapshot | undefined
  override: Override<State, Snapshot>
}

/**
 * Lets `stateReducer`, and then controlled options, amend what the chart proposes. Each amendment is an `override`
 * event inside the same step, so one snapshot comes out and the inspector still sees every microstep.
 */
export function withAmendments<Machine extends AnyStateMachine, Own extends object, Of extends AmendableContext<Own>>(
  machine: Machine,
  chartRules: AmendmentRules<Own, Of>,
): Machine {
  // The steps below treat every state as a record, and hand the rules only their own chart's snapshots.
  const rules = chartRules as unknown as AmendmentRules<State, Context>
  return withMethods(machine, ({transition}) => ({
    transition(before, event, scope) {
      const propose: Propose = (snapshot, next) => transition(snapshot as typeof before, next, scope)
      return (isStop(event) ? propose(before, event) : amended(rules, before, event, propose)) as typeof before
    },
  }))
}

function amended(rules: Turn['rules'], before: Snapshot, event: EventObject, propose: Propose): Snapshot {
  const turn = beginTurn(rules, before, event, propose)
  const moved = propose(turn.resumed ?? before, event)
  const ignored = moved === before
  if (ignored && !turn.isSync && !before.context.options().amend) return before

  const proposed = takeNews(turn, moved)
  const wanted = askReducers(turn, rules.stateOf(proposed), ignored)
  const uncontrolled = overrideTo(turn, proposed, wanted)
  // One override can move another key, as a selection moves the text, so a controlled value may need a second.
  const result = overrideTo(turn, overrideTo(turn, uncontrolled, turn.controlled), turn.controlled)

  const aliases = rules.aliasesOf?.(uncontrolled)

  if (isHeldBack(turn, result, {...wanted, ...aliases})) {
    return holding(result, {
      cause: event.type,
      state: wanted,
      aliases,
      proposed: holding(proposed),
      snapshot: holding(uncontrolled),
    })
  }
  const waiting = stillWaiting(turn)
  return waiting === turn.held ? result : holding(result, waiting)
}

/** All that an option can control. */
const controllableIn = (rules: Turn['rules'], snapshot: Snapshot): State => ({
  ...rules.stateOf(snapshot),
  ...rules.aliasesOf?.(snapshot),
})

/** New controlled values either accept what was last proposed, or are news from outside. */
function beginTurn(rules: Turn['rules'], before: Snapshot, event: EventObject, propose: Propose): Turn {
  const {context} = before
  const options = context.options()
  const state = rules.stateOf(before)
  const isSync = event.type === 'options.change'
  const controllable = controllableIn(rules, before)
  const controlled = stateFromOptions(controllable, options, '')
  const news = isSync ? differences(controllable, controlled) : {}
  const held = context.proposal?.()
  const asked: State = {...held?.state, ...held?.aliases}
  const agreesWith = (values: State): boolean =>
    Object.keys(values).every((key) => sameByKey(key, asked[key], values[key], options.itemToKey))
  const accepted = held && !isEmpty(news) && agreesWith(news) ? held : undefined
  // An owner who accepts all of it gets the very chart that there would be without an owner.
  const resumed =
    accepted?.snapshot && agreesWith(controlled)
      ? withContext(accepted.snapshot, {options: context.options, ...rules.lastingOf?.(context)})
      : undefined

  const override: Turn['override'] = (snapshot, changes, fields) =>
    isEmpty(changes)
      ? snapshot
      : propose(snapshot, {
          type: 'override',
          ...{state: changes},
          ...rules.fieldsOfOverride?.(snapshot, before),
          ...fields,
        })
  return {rules, event, before, state, isSync, controlled, news, held, accepted, resumed, override}
}

/** Brings the chart to the controlled values that have just changed. */
function takeNews({rules, news, accepted, resumed, override}: Turn, snapshot: Snapshot): Snapshot {
  if (resumed) return snapshot
  if (!accepted) return override(snapshot, news, {fromOutside: true})
  return rules.acceptPart?.(snapshot, news, accepted, override) ?? override(snapshot, news)
}

/** The state that `stateReducer`, and then a preset's `amend`, want in place of the chart's. */
function askReducers({event, before, state, isSync, news, accepted}: Turn, changes: State, ignored: boolean): State {
  const options = before.context.options()
  // Options change on every render; the reducer hears of it only when the text follows a new selection.
  const reducerHears = isSync ? !accepted && 'inputValue' in differences(changes, {...state, ...news}) : !ignored
  // Each chart's options say which events these two functions are given.
  const reduced =
    options.stateReducer && reducerHears
      ? {...state, ...options.stateReducer(state, {...event, type: event.type as never, changes: {...changes}})}
      : changes
  return {...reduced, ...options.amend?.(state, {event: event as never, changes: reduced, ignored})}
}

const overrideTo = ({rules, override}: Turn, snapshot: Snapshot, state: State): Snapshot =>
  override(snapshot, differences(controllableIn(rules, snapshot), state))

const isHeldBack = ({rules, controlled}: Turn, result: Snapshot, wanted: State): boolean =>
  !isEmpty(differences(controllableIn(rules, result), wanted)) && !isEmpty(differences(wanted, controlled))

/** What is left of an earlier proposal. Options that change no controlled value are no answer to it. */
function stillWaiting({rules, event, isSync, news, held}: Turn): Turn['held'] {
  return !held || (isSync && isEmpty(news)) ? held : rules.proposalAfter?.(event, held)
}

const holding = (snapshot: Snapshot, proposal?: Proposal<State, Context>): Snapshot =>
  withContext(snapshot, {proposal: proposal && (() => proposal)})
