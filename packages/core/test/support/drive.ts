import * as core from '@detent/core'
import {onTestFinished} from 'vitest'

export const fruit = ['Apple', 'Apricot', 'Banana', 'Cherry']
export const numbered = (length) => Array.from({length}, (_, index) => `Row ${index}`)
export const promisesSettled = () => new Promise(process.nextTick)

function drive(chart, firstOptions, actionsOf, effectsOf) {
  let options = firstOptions
  const store = core.createStore(chart, options)
  let effects = []
  store.onStep((step) => effects.push(...effectsOf(step)))
  const disconnect = store.connect()
  onTestFinished(disconnect)
  const widget = {
    ...actionsOf(store),
    store,
    disconnect,
    state: store.getState,
    parts: () => core.describe(store.getSnapshot()),
    isIn: (value) => store.getSnapshot().matches(value),
    can: (type) => store.getSnapshot().can({type}),
    /** What the last `send` or `set` asked of the page. */
    effects: (type) => effects.filter((effect) => effect.type === type),
    said: () => widget.effects('announce').flatMap(({text}) => text || []),
    /** Sends one event of each of these types, all with the same fields. */
    send(types, fields) {
      effects = []
      for (const type of types.split(' ')) store.send({type, ...fields})
      return widget
    },
    set(changes) {
      effects = []
      options = {...options, ...changes}
      store.setOptions(options)
      return widget
    },
  }
  return widget
}

const picker = (chart) => (options) => {
  const widget = drive(
    chart,
    {items: options?.source ? undefined : fruit, ...options},
    core.pickerActions,
    core.pickerEffects,
  )
  const context = () => widget.store.getSnapshot().context
  const rows = () =>
    Array.from({length: context().list.rowCount}, (_, at) => context().list.rowAt(at, core.shownSelection(context())))
  return Object.assign(widget, {
    context,
    rows,
    labels: () => rows().map((row) => (row.kind === 'separator' ? '-' : row.label)),
    row: (position) => core.describeRow(widget.store.getSnapshot(), rows()[position]),
    highlighted: () => core.highlightedRow(context())?.label,
    selected: () => context().selection.items(),
    draft: () => context().draft?.items(),
    text: () => widget.parts().input.value,
    isOpen: () => widget.state().isOpen,
    type: (inputValue, fields) => widget.send('input.change', {inputValue, ...fields}),
    click: (position, fields) => widget.send('item.click', {position, ...fields}),
    hover: (position) => widget.send('item.hover', {position}),
  })
}

// Each makes a connected store, with shorthands for sending to it and reading it.
export const select = picker(core.selectChart)
export const combobox = picker(core.comboboxChart)
export const listbox = picker(core.listboxChart)
export const tagGroup = (options) => drive(core.tagGroupChart, options, core.tagGroupActions, core.tagGroupEffects)

export const startsWith = (item, query) => item.toLowerCase().startsWith(query.toLowerCase())
export const disabling = (...items) => ({isItemDisabled: (item) => items.includes(item)})
