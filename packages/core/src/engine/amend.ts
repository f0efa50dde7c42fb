import type {AnyActorLogic, EventObject, StateValue} from 'xstate'
import {same} from '../list/items'
import type {PlacedBy} from '../picker/events'
import type {AmendOption} from '../picker/options'
import {type StateChangeProposal, stateFromOptions} from '../picker/state'

/** What the flat state does not say: where and by what the highlight was placed, and what it completes inline. */
export interface Placement {
  placedBy?: PlacedBy
  position?: number
  completion?: string
}

/** The state that an event asked for, after `stateReducer` and before controlled options. */
export interface Proposal<State> {
  state: State
  placement?: Placement
  /** The list that its highlighted index counts in. */
  list?: {rowCount: number}
  /** The chart as it would be with no controlled option. */
  snapshot?: ChartSnapshot<object>
}

/** What the store and the amend step read of a chart's snapshot. */
export interface ChartSnapshot<Context> {
  value: StateValue
  context: Context
  matches(value: StateValue): boolean
  can(event: EventObject): boolean
}

export interface AmendableContext<State> {
  options(): {
    stateReducer?(state: State, proposal: StateChangeProposal<State, never>): object
    itemToKey(item: never): unknown
  } & AmendOption<State, never>
  proposal?(): Proposal<State>
  remote?: unknown
  list?: {rowCount: number}
}

export interface StateReader<State, Context> {
  stateOf(snapshot: ChartSnapshot<Context>): State
  placementOf?(snapshot: ChartSnapshot<Context>): Placement | undefined
}

/** The keys of `wanted` whose values `state` does not have. */
export function differences<State extends object>(state: State, wanted: Partial<State>): Partial<State> {
  const different: Partial<State> = {}
  for (const key in state) if (wanted[key] !== undefined && !same(state[key], wanted[key])) different[key] = wanted[key]
  return different
}

export const isEmpty = (object: object): boolean => !Object.keys(object).length

/** Like `same`, but two versions of one item count as one. */
export function sameByKey(name: string, a: unknown, b: unknown, itemToKey: (item: never) => unknown): boolean {
  if (name !== 'selectedItem') return same(a, b, itemToKey)
  return a == null || b == null ? a === b : same([a], [b], itemToKey)
}

/** Whether a proposal's index holds in this list, which may be of equal but new items. Else it follows its item. */
function stillCounts({list, placement}: Proposal<unknown>, now: Proposal<unknown>['list']): boolean {
  const isPositional = placement?.completion || (placement?.placedBy ?? 'default') === 'default'
  return list === now || (!!isPositional && list?.rowCount === now?.rowCount)
}

/** News from a server or a search says nothing about a proposal that waits for its owner. */
const comesUnasked = ['source.report', 'source.nearEnd', 'search.progress']

export function withContext<Context, Snapshot extends ChartSnapshot<Context>>(
  snapshot: Snapshot,
  changes: Partial<Context>,
): Snapshot {
  return {...snapshot, context: {...snapshot.context, ...changes}}
}

/**
 * Lets `stateReducer`, and then controlled options, amend what the chart proposes. Each amendment is an `override`
 * event inside the same step, so one snapshot comes out and the inspector still sees every microstep.
 */
export function withAmendments<
  Machine extends AnyActorLogic,
  State extends object,
  Context extends AmendableContext<State>,
>(machine: Machine, {stateOf, placementOf}: StateReader<State, Context>): Machine {
  type Snapshot = ChartSnapshot<Context>
  const logic: AnyActorLogic = machine
  const propose = logic.transition

  logic.transition = (before: Snapshot, event: EventObject, scope) => {
    const options = before.context.options()
    const state = stateOf(before)
    const controlled = stateFromOptions(state, options, '')
    const isSync = event.type === 'options.change'
    // New controlled values either accept what was last proposed, which then goes ahead, or are news from outside.
    const held = before.context.proposal?.()
    const news = isSync ? differences(state, controlled) : {}
    const agreesWith = (values: Partial<State>): boolean =>
      !!held &&
      Object.entries(values).every(([key, value]) =>
        sameByKey(key, Reflect.get(held.state, key), value, options.itemToKey),
      )
    const accepted = !isEmpty(news) && agreesWith(news)
    // An owner who accepts all of it gets the very chart that there would be without one. It is this machine's own.
    const resumed = accepted && agreesWith(controlled) && (held?.snapshot as Snapshot | undefined)
    const from = resumed
      ? withContext<AmendableContext<State>, Snapshot>(resumed, {
          options: before.context.options,
          remote: before.context.remote,
        })
      : before
    let snapshot: Snapshot = propose(from, event, scope)
    const ignored = snapshot === before
    if (ignored && !isSync && !options.amend) return before

    const placement = (): Placement | undefined => placementOf?.(snapshot) ?? placementOf?.(before)
    function override(changes: Partial<State>, more?: Placement & {fromOutside?: boolean}): void {
      if (isEmpty(changes)) return
      snapshot = propose(snapshot, {type: 'override', state: changes, placedBy: placement()?.placedBy, ...more}, scope)
    }

    function acceptPartOf(proposal: Proposal<State>): void {
      // The text that came with a pick goes ahead only with the pick itself.
      const acceptsPick = 'selectedItem' in news || 'selectedItems' in news
      override({...(acceptsPick && pick(proposal.state, 'inputValue')), ...news}, proposal.placement)
      // While its text was held back, the highlight had to make do with the rows of the old text.
      if ('inputValue' in news && stillCounts(proposal, snapshot.context.list)) {
        override(pick(proposal.state, 'highlightedIndex'), proposal.placement)
      }
    }

    if (!held || !accepted) override(news, {fromOutside: true})
    else if (!resumed) acceptPartOf(held)

    const changes = stateOf(snapshot)
    const unasked = differences(changes, {...state, ...news})
    let wanted = changes
    // Options change on every render; the reducer hears of it only when the text follows a new selection.
    if (options.stateReducer && (isSync ? !accepted && 'inputValue' in unasked : !ignored)) {
      const proposal = {...event, type: event.type as never, changes: {...changes}}
      wanted = {...state, ...options.stateReducer(state, proposal)}
    }
    if (options.amend) wanted = {...wanted, ...options.amend(state, {event: event as never, changes: wanted, ignored})}

    const proposal = {state: wanted, placement: placementOf?.(snapshot), list: snapshot.context.list}
    override(differences(changes, wanted))
    const withProposal = (of: Snapshot, waiting?: Proposal<State>): Snapshot =>
      withContext<AmendableContext<State>, Snapshot>(of, {proposal: waiting && (() => waiting)})
    const proposed = snapshot
    // One override can move another key, as a selection moves the text, so a controlled value may need a second.
    for (let pass = 0; pass < 2; pass++) override(differences(stateOf(snapshot), controlled))

    const heldBack = !isEmpty(differences(stateOf(snapshot), wanted)) && !isEmpty(differences(wanted, controlled))
    if (heldBack) return withProposal(snapshot, {...proposal, snapshot: withProposal(proposed)})
    if (!held || (isSync && isEmpty(news))) return snapshot
    // The choice that began a creation may still be accepted, but its chart is one in which that has yet to fail.
    if (event.type === 'create.fail') return withProposal(snapshot, {...held, snapshot: undefined})
    return comesUnasked.includes(event.type) ? snapshot : withProposal(snapshot)
  }
  return machine
}

const pick = <State extends object>(state: State, key: string): Partial<State> =>
  key in state ? ({[key]: Reflect.get(state, key)} as Partial<State>) : {}
