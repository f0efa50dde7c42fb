import {stateFromOptions} from '@detent/core'
import {chartList} from '../chart-values'
import type {Amendment, Step} from '../hooks/use-widget'
import {
  defaultHighlight,
  firstEnabled,
  isWithin,
  jump,
  openingHighlight,
  trackOf,
  typedHighlight,
  unlessDisabled,
} from './highlight'
import {blankState, type Event, type Props, type State, textOf} from './props'

// Each amendment is one way in which Downshift departs from what the chart proposes.

export type PickerStep = Step<State, Props, Event>
type PickerAmendment = Amendment<State, Props, Event>

export const isOneOf = ({type}: Event, ...types: Event['type'][]): boolean => types.includes(type)

const arrows: Partial<Record<Event['type'], number>> = {'key.down': 1, 'key.altDown': 1, 'key.up': -1, 'key.altUp': -1}
const pages: Partial<Record<Event['type'], number>> = {'key.pageDown': 10, 'key.pageUp': -10}

/** The events that move the highlight from row to row. */
export const seeks = (event?: Event): boolean => !!event && isOneOf(event, 'key.down', 'key.up', 'key.home', 'key.end')

const toggles = (event: Event): boolean => isOneOf(event, 'toggle.click', 'input.click', 'call.toggleMenu')

export function opens(event: Event, {isOpen}: State): boolean {
  return event.type === 'call.openMenu' || (!isOpen && (toggles(event) || event.type in arrows))
}

/** The index of the item that the event picks, or -1. */
export function pickedIndex({event, state, props}: PickerStep): number {
  if (event.type === 'item.click') return event.index ?? -1
  const accepts = event.picks || isOneOf(event, 'key.enter', 'key.space', 'key.altUp')
  return accepts && state.isOpen && isWithin(props.items.length, state.highlightedIndex) ? state.highlightedIndex : -1
}

/** The chart may make text and selection agree when editing ends. Downshift changes either only when told to. */
const textAndSelectionStandAlone: PickerAmendment = ({event, state: {selectedItem, inputValue}}) => ({
  selectedItem,
  inputValue: event.type === 'call.setInputValue' || event.type === 'input.change' ? event.inputValue : inputValue,
})

const opensOnItsOwnHighlight: PickerAmendment = ({event, state, props}) => {
  if (!opens(event, state)) return false
  const showsListOnly = event.type === 'key.altDown' && state.selectedItem == null
  return {isOpen: true, highlightedIndex: showsListOnly ? -1 : openingHighlight(props, state, arrows[event.type] ?? 0)}
}

/** The chart stays open on a click in the input, and has nothing to change in a highlight of `null`. */
const everyToggleCloses: PickerAmendment = ({event, state}) =>
  toggles(event) && state.isOpen && {isOpen: false, highlightedIndex: -1}

/** A program may give any value for `isOpen`. These events replace it, even where the chart has nothing to change. */
const openStateBecomesBoolean =
  (seekingOpens: boolean): PickerAmendment =>
  ({event}) => {
    if (isOneOf(event, 'input.change', 'key.character') || (seekingOpens && seeks(event))) return {isOpen: true}
    return isOneOf(event, 'call.closeMenu', 'key.escape', 'blur') && {isOpen: false}
  }

const arrowsNeverTurnBack =
  (wraps: boolean): PickerAmendment =>
  ({event, state: {isOpen, highlightedIndex: from}, changes: {highlightedIndex: to}, props}) => {
    if (!isOpen || !isOneOf(event, 'key.down', 'key.up') || !isWithin(props.items.length, from)) return false
    const turnedBack = !wraps && Math.sign(to - from) !== arrows[event.type]
    return (to < 0 || turnedBack) && {highlightedIndex: from}
  }

const pagesOvershoot =
  (wraps: boolean): PickerAmendment =>
  ({event, state, props}) => {
    const distance = pages[event.type]
    return !!distance && {highlightedIndex: jump(trackOf(props, wraps), state.highlightedIndex, distance)}
  }

/** The chart has no rows for a list that is too long for it, or is no array. */
const movesThroughAnyList =
  (wraps: boolean): PickerAmendment =>
  ({event, state, props}) => {
    if (chartList(props.items) === props.items || !seeks(event) || opens(event, state)) return false
    const [track, distance] = [trackOf(props, wraps), arrows[event.type]]
    if (distance) return {highlightedIndex: jump(track, state.highlightedIndex, distance)}
    return {highlightedIndex: firstEnabled(track, event.type === 'key.home' ? 1 : -1)}
  }

/** The chart keeps the highlight on a row of an open list. Downshift's goes wherever it is put. */
const highlightGoesAnywhere: PickerAmendment = ({event, state, props}) => {
  if (event.type === 'item.hover' || event.type === 'call.setHighlightedIndex') {
    // The program may have passed no index, and Downshift holds that too.
    return {highlightedIndex: unlessDisabled(props, event.index as number)}
  }
  if (event.type === 'call.closeMenu') return {highlightedIndex: state.highlightedIndex}
  return isOneOf(event, 'menu.leave', 'key.escape', 'blur') && {highlightedIndex: -1}
}

/** The chart also declines a row that is disabled, or in a closed list, or that only the pointer rests on. */
const picksWhateverIsNamed: PickerAmendment = (step) => {
  const {event, props} = step
  if (event.type === 'call.selectItem') return {selectedItem: event.item}
  const item = props.items[pickedIndex(step)]
  return item !== undefined && {selectedItem: item}
}

const pickReturnsToDefaults: PickerAmendment = (step) => {
  const {event, props, state} = step
  const {defaultIsOpen: isOpen = false, defaultHighlightedIndex = -1} = props
  if (event.type === 'item.click') return {isOpen, highlightedIndex: defaultHighlight(props)}
  if (!isOneOf(event, 'key.enter', 'key.space', 'key.altUp') || opens(event, state)) return false
  if (pickedIndex(step) < 0) return {isOpen: false, highlightedIndex: -1}
  return {isOpen, highlightedIndex: defaultHighlightedIndex}
}

const resetIsLiteral: PickerAmendment = ({event, props}) =>
  event.type === 'call.reset' && {
    ...blankState,
    ...stateFromOptions(blankState, props, 'default'),
    highlightedIndex: defaultHighlight(props),
  }

const shared = (wraps: boolean): PickerAmendment[] => [
  textAndSelectionStandAlone,
  opensOnItsOwnHighlight,
  everyToggleCloses,
  arrowsNeverTurnBack(wraps),
  pagesOvershoot(wraps),
  movesThroughAnyList(wraps),
  highlightGoesAnywhere,
  picksWhateverIsNamed,
  pickReturnsToDefaults,
  resetIsLiteral,
]

/** A select's `inputValue` is its typeahead buffer, which only a timer empties. */
const textIsTheTypeahead: PickerAmendment = ({event, state, props}) => {
  if (event.type !== 'key.character') return false
  const inputValue = `${state.inputValue}${event.key}`
  return {inputValue, highlightedIndex: typedHighlight(props, state, inputValue)}
}

/** Where the default highlight is disabled, the chart looks further down. */
const typingTakesTheDefaultOrNothing: PickerAmendment = ({event, props}) =>
  event.type === 'input.change' && {highlightedIndex: defaultHighlight(props)}

/** The chart makes the text and the selection agree when editing ends. Downshift leaves each as it is. */
const textIsNoValue: PickerAmendment = (step) =>
  isOneOf(step.event, 'blur', 'key.enter') &&
  pickedIndex(step) < 0 && {selectedItem: step.state.selectedItem, inputValue: step.state.inputValue}

/** Even no item has a text, if `itemToString` gives it one. */
const textNamesEveryPick: PickerAmendment = (step) =>
  (step.event.type === 'call.selectItem' || pickedIndex(step) >= 0) && {
    inputValue: textOf(step.props, step.changes.selectedItem),
  }

/** The chart clears only text that was typed or that names the selection. */
const escapeClearsAnyText: PickerAmendment = ({event, state}) =>
  event.type === 'key.escape' && !state.isOpen && {selectedItem: null, inputValue: ''}

export const selectAmendments = [...shared(false), openStateBecomesBoolean(true), textIsTheTypeahead]
export const comboboxAmendments = [
  ...shared(true),
  openStateBecomesBoolean(false),
  typingTakesTheDefaultOrNothing,
  textIsNoValue,
  textNamesEveryPick,
  escapeClearsAnyText,
]
