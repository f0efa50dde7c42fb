import type {Action} from '../hooks/use-widget'
import type {PartEvent} from '../part-props'
import type {Event, State} from './props'

export type KeyName = 'ArrowDown' | 'ArrowUp' | 'Home' | 'End' | 'PageUp' | 'PageDown' | 'Enter' | 'Escape'

const chartEvents = {
  Home: 'key.home',
  End: 'key.end',
  PageUp: 'key.pageUp',
  PageDown: 'key.pageDown',
  Enter: 'key.enter',
  Escape: 'key.escape',
} as const

export const isListKey = (key: string): key is KeyName =>
  key === 'ArrowDown' || key === 'ArrowUp' || Object.hasOwn(chartEvents, key)

/** A key as Downshift's change `type` and as the chart's event. Alt counts only for opening down and closing up. */
export function keyChange(type: string, key: KeyName, {altKey}: PartEvent, {isOpen}: State): [Action, Event] {
  if (key === 'ArrowDown') return [{type, altKey}, {type: altKey && !isOpen ? 'key.altDown' : 'key.down'}]
  if (key === 'ArrowUp') return [{type, altKey}, {type: altKey && isOpen ? 'key.altUp' : 'key.up'}]
  return [{type}, {type: chartEvents[key]}]
}
