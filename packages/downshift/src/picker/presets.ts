import {comboboxChart, type PickerOptions, type PickerTypes, selectChart, stateFromOptions} from '@detent/core'
import {comboboxTypes, selectTypes} from '../change-types'
import {chartLabel, chartList, chartPickerState} from '../chart-values'
import {itemAsKey} from '../hooks/hook-props'
import type {Preset} from '../hooks/use-widget'
import {comboboxAmendments, isOneOf, opens, seeks, selectAmendments} from './amendments'
import {indexOfItem, unlessDisabled} from './highlight'
import {blankState, type Event, isItem, type Props, type State, textOf} from './props'

export type PickerPreset = Preset<PickerTypes<unknown>, State, Props>

export const comboboxOptions = {selectOnBlur: 'tab', allowCustomText: true, clearOnEscape: true} as const

/** Whether the person points at an item with this event, where others give a position. */
export const placesHighlight = (event: Event): boolean =>
  seeks(event) || isOneOf(event, 'item.hover', 'key.pageDown', 'key.pageUp', 'key.character')

function start(props: Props): State {
  const state = {...blankState, ...stateFromOptions(blankState, props, '', 'initial', 'default')}
  state.highlightedIndex = unlessDisabled(props, state.highlightedIndex)
  if (state.highlightedIndex < 0 && state.isOpen && isItem(props, state.selectedItem)) {
    state.highlightedIndex = indexOfItem(props, state.selectedItem)
  }
  return state
}

const following = (types: {FunctionSetHighlightedIndex: string}): PickerPreset['following'] => ({
  type: types.FunctionSetHighlightedIndex,
  holds({event, state, changes}, {highlightedIndex}, held) {
    if (event.type === 'call.setInputValue') return held && highlightedIndex === state.highlightedIndex
    return placesHighlight(event) && highlightedIndex === changes.highlightedIndex && highlightedIndex >= 0
  },
  options: ({items, itemToKey, isItemDisabled, highlightedIndex: controlled}, previous, {highlightedIndex}) =>
    controlled === undefined &&
    [items, previous.items].every((list) => chartList(list) === list) &&
    items[highlightedIndex] !== previous.items[highlightedIndex] && {
      items,
      // A windowed list has holes, of which the user's functions must not hear.
      itemToKey: (item) => (item == null ? item : itemToKey(item)),
      isItemDisabled: (item, index) => item !== undefined && isItemDisabled(item, index),
    },
})

function pickerPreset(
  own: Pick<PickerPreset, 'chart' | 'amendments' | 'following'>,
  options: PickerOptions<unknown>,
): PickerPreset {
  return {
    ...own,
    // Downshift's typeahead answers within the key's own event, so nothing may carry on after it.
    chart: {...own.chart, featuresOf: undefined},
    start,
    toChart: chartPickerState,
    fromChart: (state) => ({selectedItem: null, ...state}),
    options: (props, handling) => ({
      ...options,
      id: props.id,
      inspect: props.inspect,
      items: chartList(props.items),
      defaultIsOpen: !!props.defaultIsOpen,
      defaultSelectedItem: props.defaultSelectedItem,
      itemToString: chartLabel(props.itemToString),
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
  }
}

export const selectPreset: PickerPreset = /* @__PURE__ */ pickerPreset(
  {chart: selectChart, amendments: selectAmendments, following: /* @__PURE__ */ following(selectTypes)},
  {selectOnBlur: 'always'},
)

function startWithText(props: Props): State {
  const state = start(props)
  const givesText = 'inputValue' in stateFromOptions(blankState, props, '', 'initial', 'default')
  return givesText || !isItem(props, state.selectedItem)
    ? state
    : {...state, inputValue: textOf(props, state.selectedItem)}
}

export const comboboxPreset: PickerPreset = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ pickerPreset(
    {chart: comboboxChart, amendments: comboboxAmendments, following: /* @__PURE__ */ following(comboboxTypes)},
    comboboxOptions,
  ),
  {start: startWithText},
)
