import type {PickerTypes} from '@detent/core'

// Downshift holds whatever a program gives it, and the charts hold only what their types say. So the widget keeps the
// program's own values, and its chart is told the nearest that it can hold.

/** The charts refuse a longer list. */
const maxRows = 2_000_000
const noRows: readonly unknown[] = []

export const fitsChart = (count: number): boolean => Number.isInteger(count) && count >= 0 && count <= maxRows

/** The list itself, or an empty one in place of anything that a chart would refuse. */
export const chartList = (list: unknown): readonly unknown[] =>
  Array.isArray(list) && fitsChart(list.length) ? list : noRows

export const chartText = (text: unknown): string =>
  typeof text === 'string' || typeof text === 'number' ? String(text) : ''

export const chartIndex = (index: unknown): number => (Number.isInteger(index) ? Number(index) : -1)

export function chartEvent<Event extends object>(event: Event): Event {
  return {
    ...event,
    ...('inputValue' in event && {inputValue: chartText(event.inputValue)}),
    ...('items' in event && {items: chartList(event.items)}),
    ...('index' in event && event.index !== undefined && {index: chartIndex(event.index)}),
  }
}

type PickerState = PickerTypes<unknown>['state']

export function chartPickerState(state: {[Key in keyof PickerState]: unknown}): PickerState {
  return {
    highlightedIndex: chartIndex(state.highlightedIndex),
    isOpen: !!state.isOpen,
    selectedItem: state.selectedItem ?? null,
    inputValue: chartText(state.inputValue),
  }
}

/**
 * The chart reads the label of each row that it passes, where Downshift reads none, so `itemToString` may never have
 * met such an item. Wherever Downshift would call it, an amendment does, and an error surfaces from there.
 */
export const chartLabel =
  (itemToString: (item: unknown) => unknown) =>
  (item: unknown): string => {
    try {
      return item == null ? '' : chartText(itemToString(item))
    } catch {
      return ''
    }
  }
