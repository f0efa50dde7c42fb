import type {AmendmentRules, Override, Proposal} from '../engine/amend'
import {awaitsItems} from '../list/item-set'
import type {PlacedBy} from '../widget/events'
import {comesFrom} from '../widget/origins'
import {lastingKeys} from './ask-features'
import type {PickerContext} from './context'
import {overridesSelection} from './overridden-selection'
import {keysAsControlled} from './selected-keys'
import {type PickerSnapshot, stateOf} from './snapshot'
import type {PickerState} from './state'

type State = PickerState<unknown>
type Context = PickerContext<unknown>
type Snapshot = PickerSnapshot<unknown>

const placers: PlacedBy[] = ['default', 'keyboard', 'pointer']

const placerOf = (snapshot: Snapshot): PlacedBy | undefined =>
  placers.find((highlight) => snapshot.matches({highlight}))

/** Whether the index of a proposed highlight holds in this list, which may be of equal but new items. */
function indexStillCounts(proposed: Snapshot, now: Context['list']): boolean {
  const {list, completion} = proposed.context
  // A highlight that the person placed follows its item instead.
  const isPositional = completion || (placerOf(proposed) ?? 'default') === 'default'
  return list === now || (!!isPositional && list.rowCount === now.rowCount)
}

function acceptPart(
  snapshot: Snapshot,
  accepted: Partial<State>,
  {state, proposed}: Proposal<State, Context>,
  override: Override<State, Snapshot>,
): Snapshot {
  // What the flat state does not say: where and by what the highlight was placed, and what it completes inline.
  const placedBy = placerOf(proposed)
  const {highlight, completion} = proposed.context
  const placement = placedBy && {placedBy, position: highlight.position, completion}
  // The text that came with a pick goes ahead only with the pick itself.
  const acceptsPick = overridesSelection(accepted)
  const next = override(snapshot, {...(acceptsPick && {inputValue: state.inputValue}), ...accepted}, placement)
  // While its text was held back, the highlight had to make do with the rows of the old text.
  const movesHighlight = 'inputValue' in accepted && indexStillCounts(proposed, next.context.list)
  return movesHighlight ? override(next, {highlightedIndex: state.highlightedIndex}, placement) : next
}

export const amendmentRules: AmendmentRules<State, Context> = {
  stateOf,
  aliasesOf: ({context}) => keysAsControlled(context),
  fieldsOfOverride(snapshot, before) {
    const {selection} = before.context
    return {placedBy: placerOf(snapshot) ?? placerOf(before), ...(awaitsItems(selection) && {awaiting: selection})}
  },
  acceptPart,
  lastingOf(context) {
    const keys = ['lists', 'knownItems', ...lastingKeys(context)] as const
    return Object.fromEntries(keys.map((key) => [key, context[key]]))
  },
  proposalAfter(event, proposal) {
    // The choice that began some work may still be accepted, but its chart is one in which that work has yet to fail.
    if (comesFrom(event, 'failure')) return {...proposal, snapshot: undefined}
    if (comesFrom(event, 'server', 'search')) return proposal
  },
}
