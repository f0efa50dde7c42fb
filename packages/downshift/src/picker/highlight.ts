import {fold} from '@detent/core'
import {chartIndex, chartText} from '../chart-values'
import {isItem, type Props, type State, textOf} from './props'

/** A list, as far as moving through it goes. */
export interface Track {
  count: number
  isDisabled(index: number): boolean
  wraps: boolean
}

export const isWithin = (count: number, index: number): boolean => chartIndex(index) >= 0 && index < count

/** Where a move of several rows lands. Past an end, a list that wraps lands on the opposite end. */
export function jump({count, isDisabled, wraps}: Track, from: number, distance: number): number {
  const step = Math.sign(distance)
  // An endless list has Infinity for its last row: a move can land there, but not count on from there.
  const isRow = (index: number): boolean => index !== null && index >= 0 && index <= count - 1
  const [entry, exit] = step > 0 ? [0, count - 1] : [count - 1, 0]
  const aim = (isRow(from) ? from : entry - step) + distance
  let index = isRow(aim) && Number.isFinite(aim) ? aim : wraps ? entry : exit
  for (let tried = 0; tried < count && isRow(index); tried++) {
    if (!isDisabled(index)) return index
    index = wraps && index === exit ? entry : index + step
  }
  return isRow(from) ? from : -1
}

/** The first enabled row from the top (1) or from the bottom (-1), or -1. */
export const firstEnabled = (track: Track, direction: number): number => jump(track, -1, direction)

export const trackOf = (props: Props, wraps: boolean): Track => ({
  count: props.items.length,
  isDisabled: (index) => isDisabledAt(props, index),
  wraps,
})

export function isDisabledAt({items, isItemDisabled}: Props, index: number): boolean {
  return items[index] !== undefined && isItemDisabled(items[index], index)
}

const isEnabledAt = (props: Props, index: number): boolean =>
  isWithin(props.items.length, index) && !isDisabledAt(props, index)

export const unlessDisabled = (props: Props, index: number): number => (isDisabledAt(props, index) ? -1 : index)

export const defaultHighlight = (props: Props): number => {
  const {defaultHighlightedIndex = -1} = props
  return unlessDisabled(props, defaultHighlightedIndex)
}

export function indexOfItem({items, itemToKey}: Props, wanted: unknown): number {
  const key = itemToKey(wanted)
  return items.findIndex((item) => item !== undefined && itemToKey(item) === key)
}

/** The initial highlight while it lasts, else the default, else the selection, else the end that an arrow enters. */
export function openingHighlight(props: Props, {highlightedIndex, selectedItem}: State, direction: number): number {
  const {items, initialHighlightedIndex, defaultHighlightedIndex} = props
  if (items.length === 0) return -1
  const initial = highlightedIndex === initialHighlightedIndex ? initialHighlightedIndex : undefined
  for (const index of [initial, defaultHighlightedIndex]) {
    if (index !== undefined && (index === -1 || isEnabledAt(props, index))) return index
  }
  if (isItem(props, selectedItem)) return indexOfItem(props, selectedItem)
  const end = direction > 0 ? 0 : items.length - 1
  return direction !== 0 && isEnabledAt(props, end) ? end : -1
}

/** Unlike the chart's own typeahead, this one searches for a repeated letter, and reads its buffer from the state. */
export function typedHighlight(props: Props, {isOpen, highlightedIndex, selectedItem}: State, typed: string): number {
  const {items} = props
  const start = !isOpen && isItem(props, selectedItem) ? indexOfItem(props, selectedItem) : chartIndex(highlightedIndex)
  const first = Math.max(0, start + (typed.length > 1 ? 0 : 1))
  const prefix = fold(typed)
  for (let offset = 0; offset < items.length; offset++) {
    const index = (first + offset) % items.length
    const item = items[index]
    if (item !== undefined && fold(chartText(textOf(props, item))).startsWith(prefix) && !isDisabledAt(props, index))
      return index
  }
  return start
}
