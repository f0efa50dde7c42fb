import {comboboxChart, optionFor, type PickerState, type PickerTypes} from '@detent/core'
import {componentTypes as types} from '../change-types'
import {type ChartRunner, createChartRunner, maxMovesWithItem} from '../chart-runner'
import {chartLabel, chartPickerState, fitsChart} from '../chart-values'
import {changedEntries, notify, withControlled} from '../controlled'
import {itemAsKey} from '../hooks/hook-props'
import {seeks} from '../picker/amendments'
import {comboboxOptions, placesHighlight} from '../picker/presets'
import type {Event} from '../picker/props'
import type {Callback} from '../types/common'
import type {Instance} from './instance'
import type {Request, State} from './model'

/**
 * What a change asks for: keys that are known beforehand, or a function that takes them from the state and from the
 * chart's proposal.
 */
export type Ask = Request | ((state: State, proposal: PickerState<unknown>) => Request)

export interface Changes {
  /** Sends the event to the chart, puts what is asked to the `stateReducer`, and calls back after the commit. */
  make(event: Event, ask: Ask, done?: Callback): void
  /** To be called after each commit. Moves a highlight that the person placed along with its item. */
  sync(): void
  stop(): void
  /** The text for the input. A controlled one that is a render behind what was typed would move the caret. */
  shownText(): string | null
}

/** The rows that the chart moves through: as many as are counted, whether or not they are rendered. */
function rowsOf(instance: Instance): unknown[] {
  if (!fitsChart(instance.count())) return []
  const rows = instance.items.slice(0, instance.count())
  rows.length = instance.count()
  return rows
}

export function createChanges(instance: Instance): Changes {
  /** What changes have set that the host has not rendered yet. */
  let unrendered: Request = {}
  let inFlight = 0
  let follows = false
  let moves = 0
  let rows: unknown[] = []
  /** What was typed over a controlled text, until the callbacks have told the parent. */
  let typed: {text?: string | null; over: string | null} | undefined

  const latestState = (): State => withControlled({...instance.component.state, ...unrendered}, instance.props())
  const isItemDisabled = (_: unknown, index: number): boolean => instance.isDisabled(index)

  const runner: ChartRunner<PickerTypes<unknown>> = createChartRunner({
    chart: comboboxChart,
    options: () => ({
      ...comboboxOptions,
      id: instance.id,
      inspect: instance.props().inspect,
      items: rows,
      itemToKey: itemAsKey,
      // The default warns of each object that it is given, and the chart's own look at a label is no cause for that.
      itemToString: chartLabel(instance.component.props.itemToString ?? String),
      isItemDisabled: (item, index) => seeks(runner.proposingFor()) && isItemDisabled(item, index),
    }),
    state: () => chartPickerState(latestState()),
    highlightFollows: () => follows,
  })

  function shownText(): string | null {
    const {inputValue} = instance.state()
    return typed?.text !== undefined && typed.over === inputValue ? typed.text : inputValue
  }

  function setState(changes: Request, committed?: Callback): void {
    unrendered = {...unrendered, ...changes}
    inFlight++
    instance.component.setState(changes, () => {
      if (--inFlight === 0) unrendered = {}
      committed?.()
    })
  }

  function callBack(state: State, request: Request, result: Request, done?: Callback): void {
    const {type = types.unknown, ...values} = result
    const changed = changedEntries<Request>(state, values)
    const tell = (name: 'onStateChange' | 'onSelect' | 'onChange' | 'onUserAction', value: unknown): void =>
      notify(instance.props()[name], value, instance.helpers())
    notify(done)
    if (Object.keys(changed).length > 0) tell('onStateChange', {type, ...changed})
    if ('selectedItem' in result) tell('onSelect', request.selectedItem)
    if (changed.selectedItem !== undefined) tell('onChange', changed.selectedItem)
    tell('onUserAction', {type, ...changed})
    // This render is the parent's own, if it answers at once.
    const showsTypedText = shownText() !== instance.state().inputValue
    typed = undefined
    if (showsTypedText) setState({})
  }

  function reportText(request: Request): void {
    if ('inputValue' in request)
      notify(instance.props().onInputValueChange, request.inputValue, {...instance.helpers(), ...request})
  }

  function make(event: Event, ask: Ask, done?: Callback): void {
    if (typeof ask !== 'function') reportText(ask)
    rows = rowsOf(instance)
    runner.send(event, (proposal) => {
      const props = instance.props()
      const state = latestState()
      const request = typeof ask === 'function' ? ask(state, proposal) : ask
      // A request has a `type` only where one was given, whatever the public type says.
      const result: Request = props.stateReducer(state, {...request} as never)
      const {type: _, ...values} = result
      if ('highlightedIndex' in result || 'inputValue' in result) {
        moves = 0
        follows = placesHighlight(event) && result.highlightedIndex === request.highlightedIndex
      }
      if (event.type === 'input.change' && props.inputValue !== undefined)
        typed = {text: result.inputValue, over: props.inputValue}
      const uncontrolled = Object.entries(values).filter(([key]) => optionFor(props, '', key) === undefined)
      if (typeof ask === 'function') reportText(result)
      setState(Object.fromEntries(uncontrolled), () => callBack(state, request, result, done))
      return chartPickerState(latestState())
    })
  }

  function follow(highlightedIndex: number | null): void {
    follows = ++moves < maxMovesWithItem
    setState({highlightedIndex}, () =>
      notify(instance.props().onStateChange, {type: types.unknown, highlightedIndex}, instance.helpers()),
    )
  }

  return {
    make,
    shownText,
    sync() {
      const {isOpen, highlightedIndex} = latestState()
      const items = rowsOf(instance)
      // A closed menu renders no items, so the highlight has none to follow when it opens again.
      follows &&= isOpen
      const canFollow = follows && instance.props().highlightedIndex === undefined && !instance.isWindowed()
      const hasMoved = highlightedIndex !== null && items[highlightedIndex] !== rows[highlightedIndex]
      const followed = canFollow && hasMoved ? runner.preview({items, isItemDisabled})?.highlightedIndex : undefined
      if (followed !== undefined && followed !== (highlightedIndex ?? -1)) follow(followed < 0 ? null : followed)
      rows = items
      runner.sync()
    },
    stop: runner.stop,
  }
}
