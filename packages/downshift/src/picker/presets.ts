import {comboboxChart, type PickerOptions, type PickerTypes, selectChart, stateFromOptions} from '@detent/core'
import {itemAsKey} from '../hooks/hook-props'
import type {Preset} from '../hooks/use-widget'
import {comboboxAmendments, opens, selectAmendments} from './amendments'
import {indexOfItem, unlessDisabled} from './highlight'
import {blankState, type Event, type Props, type State} from './props'

export type PickerPreset = Preset<PickerTypes<unknown>, State, Props>

export const comboboxOptions = {selectOnBlur: 'tab', allowCustomText: true, clearOnEscape: true} as const

/**
 * The chart reads the label of each row that it passes, where Downshift reads none, so `itemToString` may never have
 * met such an item. Wherever Downshift would call it, an amendment does, and an error surfaces from there.
 */
export const labelForChart =
  (itemToString: (item: unknown) => string) =>
  (item: unknown): string => {
    try {
      return item == null ? '' : String(itemToString(item))
    } catch {
      return ''
    }
  }

export function toChartState(state: {[Key in keyof State]: State[Key] | null}): PickerTypes<unknown>['state'] {
  return {
    highlightedIndex: state.highlightedIndex ?? -1,
    isOpen: !!state.isOpen,
    selectedItem: state.selectedItem ?? null,
    inputValue: String(state.inputValue ?? ''),
  }
}

/** The events that move the highlight from row to row. */
export const seeks = (event?: Event): boolean => !!event && /^key\.(down|up|home|end)$/.test(event.type)

/** Whether the person points at an item with this event, where others give a position. */
export const placesHighlight = (event: Event): boolean =>
  seeks(event) || /^(item\.hover|key\.(page.*|character))$/.test(event.type)

function start(props: Props): State {
  const state = {...blankState, ...stateFromOptions(blankState, props, '', 'initial', 'default')}
  state.highlightedIndex = unlessDisabled(props, state.highlightedIndex)
  if (state.highlightedIndex < 0 && state.isOpen && state.selectedItem != null) {
    state.highlightedIndex = indexOfItem(props, state.selectedItem)
  }
  return state
}

function pickerPreset(own: Pick<PickerPreset, 'chart' | 'amendments'>, options: PickerOptions<unknown>): PickerPreset {
  return {
    ...own,
    // Downshift's typeahead answers within the key's own event, so nothing may carry on after it.
    chart: {...own.chart, featuresOf: undefined},
    start,
    toChart: toChartState,
    fromChart: (state) => ({selectedItem: null, ...state}),
    options: (props, handling) => ({
      ...options,
      id: props.id,
      inspect: props.inspect,
      items: props.items,
      defaultIsOpen: props.defaultIsOpen,
      defaultSelectedItem: props.defaultSelectedItem,
      itemToString: labelForChart(props.itemToString),
      // Programs count the calls of `itemToKey` and `isItemDisabled`, so the chart asks only where its answer stands.
      itemToKey: itemAsKey,
      isItemDisabled(item, index) {
        const step = handling()
        return (
          !!step &&
          seeks(step.event) &&
          !opens(step.event, step.state) &&
          item !== undefined &&
          props.isItemDisabled(item, index)
        )
      },
    }),
    highlightFollows({event, state, changes}, {highlightedIndex}, followed) {
      if (event.type === 'call.setInputValue') return followed && highlightedIndex === state.highlightedIndex
      return placesHighlight(event) && highlightedIndex === changes.highlightedIndex && highlightedIndex >= 0
    },
    optionsToFollow: ({items, itemToKey, isItemDisabled, highlightedIndex: controlled}, previous, {highlightedIndex}) =>
      controlled === undefined &&
      items[highlightedIndex] !== previous.items[highlightedIndex] && {
        items,
        // A windowed list has holes, of which the user's functions must not hear.
        itemToKey: (item) => (item == null ? item : itemToKey(item)),
        isItemDisabled: (item, index) => item !== undefined && isItemDisabled(item, index),
      },
  }
}

export const selectPreset: PickerPreset = /* @__PURE__ */ pickerPreset(
  {chart: selectChart, amendments: selectAmendments},
  {selectOnBlur: 'always'},
)

function startWithText(props: Props): State {
  const state = start(props)
  const givesText = 'inputValue' in stateFromOptions(blankState, props, '', 'initial', 'default')
  return givesText || state.selectedItem == null
    ? state
    : {...state, inputValue: props.itemToString(state.selectedItem)}
}

export const comboboxPreset: PickerPreset = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ pickerPreset({chart: comboboxChart, amendments: comboboxAmendments}, comboboxOptions),
  {start: startWithText},
)
