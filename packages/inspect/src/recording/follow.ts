import {comesFrom} from '@detent/core'
import {type AnyEventObject, transition} from 'xstate'
import {type AnyChart, type AnySnapshot, type Options, withOptions} from './charts'
import {differenceBetween} from './compare'

/** A selection moves the text, and the text moves the rows, so each key is set after those that could undo it. */
const keysInOrder = [
  'isOpen',
  'selectedItem',
  'selectedItems',
  'items',
  'inputValue',
  'highlightedIndex',
  'activeIndex',
]

/** The recorded state has been through these already. */
const amendingOptions = ['stateReducer', 'amend']

/** Tab picks a highlight that the keyboard placed, and no other, so it matters what placed it. */
function placerOf(event: AnyEventObject, snapshot: AnySnapshot): string | undefined {
  if (comesFrom(event, 'key')) return 'keyboard'
  return ['keyboard', 'pointer'].find((highlight) => snapshot.matches({highlight}))
}

function eventThatSets(key: string, value: unknown, placedBy?: string): AnyEventObject {
  // Unlike an override, this makes the text a query again, as it was for the person who typed it.
  if (key === 'inputValue') return {type: 'call.setInputValue', inputValue: value}
  // From outside, the other regions go along: a popup that closes drops its draft.
  return {type: 'override', state: {[key]: value}, fromOutside: true, placedBy}
}

/** Brings the chart to the state that an earlier release recorded for this event, so that the replay goes on from it. */
export function followRecorded(
  {machine, stateOf}: AnyChart,
  snapshot: AnySnapshot,
  event: AnyEventObject,
  recorded: Options,
): AnySnapshot {
  const options = snapshot.context.options()
  const unamended = {...options}
  for (const name of [...amendingOptions, ...Object.keys(recorded)]) delete unamended[name]

  const placedBy = placerOf(event, snapshot)
  let followed = withOptions(snapshot, unamended)
  for (const key of keysInOrder) {
    if (!(key in recorded) || !differenceBetween({[key]: recorded[key]}, stateOf(followed), options)) continue
    followed = transition(machine, followed, eventThatSets(key, recorded[key], placedBy))[0]
  }
  return withOptions(followed, options)
}
