import {stateFromOptions, type TagGroupEvent, type TagGroupTypes, tagGroupChart} from '@detent/core'
import {chartIndex, chartList} from '../chart-values'
import {itemAsKey} from '../hooks/hook-props'
import type {Amendment, Preset} from '../hooks/use-widget'
import type {WithRequired} from '../types/common'
import type {UseMultipleSelectionProps, UseMultipleSelectionState} from '../types/multiple-selection'
import type {UseTagGroupMergedProps, UseTagGroupState} from '../types/tag-group'

export type Event = TagGroupEvent<unknown>
export type GroupState = UseTagGroupState<unknown>
export type GroupProps = UseTagGroupMergedProps<unknown>
export type SelectionState = UseMultipleSelectionState<unknown>
export type SelectionProps = WithRequired<
  UseMultipleSelectionProps<unknown>,
  'stateReducer' | 'itemToKey' | 'keyNavigationNext' | 'keyNavigationPrevious'
>

export const removals = {Delete: 'tag.delete', Backspace: 'tag.backspace'} as const

/** The chart never changes a list, so Downshift's mutable type does no harm. */
const asMutable = (items: readonly unknown[]): unknown[] => items as unknown[]

/** As in Downshift, a value that stands for no list, such as `null`, stays in front of what is added to it. */
const appended = (list: unknown, item: unknown): unknown[] => [...(Array.isArray(list) ? list : [list]), item]

/** The chart keeps the active index within the tags. Downshift's goes wherever it is put. */
const activeIndexGoesAnywhere: Amendment<{activeIndex: number}, unknown, Event> = ({event}) =>
  (event.type === 'call.setActiveIndex' || event.type === 'tag.click') && {activeIndex: event.index}

/** The chart holds each item once. */
const addsDuplicates: Amendment<GroupState, GroupProps, Event> = ({event, state: {items, activeIndex}}) => {
  if (event.type !== 'call.addItem') return false
  const {item, index} = event
  const tags = chartList(items)
  const added = index === undefined ? appended(items, item) : [...tags.slice(0, index), item, ...tags.slice(index)]
  return {items: added, activeIndex: activeIndex < 0 ? added.length - 1 : activeIndex}
}

/** The chart leaves a group with no active tag without one. */
const removalActivatesANeighbour: Amendment<GroupState, GroupProps, Event> = ({event, changes}) =>
  event.type === 'tag.removeClick' && {activeIndex: Math.min(event.index, chartList(changes.items).length - 1)}

export const tagGroupPreset: Preset<TagGroupTypes<unknown>, GroupState, GroupProps> = {
  chart: tagGroupChart,
  options: ({id, inspect}) => ({id, inspect, itemToKey: itemAsKey}),
  start(props) {
    const items = props.items ?? props.initialItems ?? []
    return {activeIndex: props.activeIndex ?? props.initialActiveIndex ?? (items.length === 0 ? -1 : 0), items}
  },
  toChart: ({activeIndex, items}) => ({activeIndex: chartIndex(activeIndex), items: asMutable(chartList(items))}),
  fromChart: ({activeIndex, items}) => ({activeIndex, items: asMutable(items)}),
  amendments: [activeIndexGoesAnywhere, addsDuplicates, removalActivatesANeighbour],
}

type SelectionAmendment = Amendment<SelectionState, SelectionProps, Event>

const blankSelection: SelectionState = {activeIndex: -1, selectedItems: []}

/** Unlike the chart, Downshift holds an item twice if told to, and leaves the active index as it is. */
const listIsTakenLiterally: SelectionAmendment = ({event, state: {activeIndex, selectedItems}}) => {
  if (event.type === 'call.addItem') return {activeIndex, selectedItems: appended(selectedItems, event.item)}
  if (event.type === 'call.setItems') return {activeIndex, selectedItems: asMutable(event.items)}
  return event.type === 'tag.deleteLast' && {activeIndex}
}

/** The chart removes every copy. */
const removesTheFirstCopy: SelectionAmendment = ({event, state, props: {itemToKey}}) => {
  if (event.type !== 'call.removeItem') return false
  const key = itemToKey(event.item)
  const index = chartList(state.selectedItems).findIndex((item) => itemToKey(item) === key)
  if (index < 0) return state
  const selectedItems = state.selectedItems.filter((_, each) => each !== index)
  return {selectedItems, activeIndex: index === selectedItems.length ? index - 1 : state.activeIndex}
}

/** The chart reads an active index beyond the tags as the last tag. */
const staleIndexNamesNoTag: SelectionAmendment = ({event, state}) => {
  const activeIndex = chartIndex(state.activeIndex)
  const {length} = chartList(state.selectedItems)
  if (event.type === 'tag.enter') return {activeIndex: length - 1}
  if (activeIndex < length) return false
  if (event.type === 'tag.previous') return {activeIndex: Math.max(0, activeIndex - 1)}
  return (event.type === 'tag.delete' || event.type === 'tag.backspace') && state
}

const resetActivatesNoTag: SelectionAmendment = ({event, props}) =>
  event.type === 'call.reset' && {...blankSelection, ...stateFromOptions(blankSelection, props, 'default')}

export const selectionPreset: Preset<TagGroupTypes<unknown>, SelectionState, SelectionProps> = {
  chart: tagGroupChart,
  options: ({inspect}) => ({inspect, itemToKey: itemAsKey}),
  start: (props) => ({...blankSelection, ...stateFromOptions(blankSelection, props, '', 'initial', 'default')}),
  toChart: ({activeIndex, selectedItems}) => ({
    activeIndex: chartIndex(activeIndex),
    items: asMutable(chartList(selectedItems)),
  }),
  fromChart: ({activeIndex, items}) => ({activeIndex, selectedItems: asMutable(items)}),
  amendments: [
    activeIndexGoesAnywhere,
    listIsTakenLiterally,
    removesTheFirstCopy,
    staleIndexNamesNoTag,
    resetActivatesNoTag,
  ],
}
