import * as core from '@detent/core'
import * as features from '@detent/dom'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {createActor} from 'xstate'
import {longestOf} from '../../../packages/core/test/support/chart-graph'
import {
  charts,
  endOfTypeahead,
  optionsOf,
  pathsThrough,
  pathsThroughRemote,
  remoteSettings,
} from '../../../packages/core/test/support/chart-paths'
import {inEveryAdapter, takeWarnings} from '../support/mount'
import {clickOn, flush, hoverOn, keyOn, typeIn} from '../support/raw-events'

const titleOf = ({scenario, events}) => `${scenario.name}, ${events.map(({type}) => type).join(' ')}`
const paths = Object.keys(charts).flatMap((kind) =>
  longestOf(pathsThrough(kind)).map((path) => ({kind, path, title: titleOf(path)})),
)
const remotePaths = longestOf(pathsThroughRemote())

beforeEach(() => vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']}))
afterEach(() => vi.useRealTimers())

/** Keys that mean the same wherever the caret is and whether or not the popup is open. */
const keys = {
  'key.down': {key: 'ArrowDown'},
  'key.up': {key: 'ArrowUp'},
  'key.altDown': {key: 'ArrowDown', altKey: true},
  'key.altUp': {key: 'ArrowUp', altKey: true},
  'key.escape': {key: 'Escape'},
}
const keysWhileOpen = {
  'key.enter': {key: 'Enter'},
  'key.pageDown': {key: 'PageDown'},
  'key.pageUp': {key: 'PageUp'},
  'key.home': {key: 'Home', ctrlKey: true},
  'key.end': {key: 'End', ctrlKey: true},
}
const buttons = {
  'toggle.click': 'toggle-button',
  'clear.click': 'clear-button',
  'selectAll.click': 'select-all',
  'confirm.click': 'confirm-button',
  'cancel.click': 'cancel-button',
  'input.click': 'input',
}

/** Makes the event happen through the page where one DOM event stands for it, and otherwise sends it to the store. */
function perform(widget, kind, event) {
  const {type, index, extend} = event
  const key = keys[type] ?? (widget.isOpen && keysWhileOpen[type])
  const button = buttons[type] && widget.part(buttons[type])
  const row = widget.rows().find(({id}) => id === `path-item-${index}`)
  if (key) keyOn(widget.control, {...key, shiftKey: !!extend})
  else if (button) clickOn(button)
  else if (type === 'item.click' && row) clickOn(row, {shiftKey: !!extend})
  else if (type === 'item.hover' && row) hoverOn(row)
  else if (type === 'tag.removeClick' && widget.part('tag-remove')) clickOn(widget.all('[data-part=tag-remove]')[index])
  else if (type === 'input.change' && widget.part('input').value !== event.inputValue)
    typeIn(widget.part('input'), event)
  else if (type === endOfTypeahead(kind)) vi.advanceTimersByTime(500)
  else widget.api.store.send(event)
}

function expectToShow(widget, snapshot) {
  const {tags, highlightedRow, ...parts} = core.describe(snapshot)
  const pairs = Object.entries(parts).map(([name, descriptor]) => [
    widget.part(name.replace(/[A-Z]/g, '-$&').toLowerCase()),
    descriptor,
  ])
  const wrong = [...pairs, ...widget.tags().map((tag, index) => [tag, tags[index]?.tag])].flatMap(
    ([element, descriptor]) =>
      Object.entries(element ? descriptor : {})
        .filter(
          ([name, value]) =>
            /^(aria-|data-|role|id)/.test(name) && element.getAttribute(name) !== (value?.toString() ?? null),
        )
        .map(([name]) => `${element.dataset.part} ${name}`),
  )
  expect(wrong).toEqual([])
  expect(widget.tagLabels()).toEqual(tags.map(({tag}) => tag['aria-label']))
  if (snapshot.context.kind === 'tagGroup') return
  const {list} = snapshot.context
  const rows = Array.from({length: core.isOpen(snapshot) ? list.rowCount : 0}, (_, position) => list.rowAt(position))
  expect(widget.labels()).toEqual(rows.flatMap((row) => (row.kind === 'separator' ? [] : row.label)))
  expect(widget.rows().find((row) => row.hasAttribute('data-highlighted'))?.id).toBe(
    rows.length ? highlightedRow?.id : undefined,
  )
  // Writing to an input would end a composition, so the binder leaves the text to the IME until then.
  if (snapshot.matches({text: 'composing'})) return
  expect(widget.part('input')?.value ?? parts.input.value).toBe(parts.input.value)
}

inEveryAdapter('The paths that cover a chart', ({mount}) => {
  async function replay(kind, {scenario, events}) {
    const options = optionsOf(kind, scenario, features)
    const several = !!options.multiple
    const markup = {
      search: kind !== 'combobox' && !!options.filter,
      toggle: kind === 'combobox',
      tags: several,
      selectAll: several,
      confirm: several,
      clear: true,
      popup: true,
    }
    const widget = mount(kind, options, kind === 'tagGroup' ? {} : markup)
    const chart = core.createStore(charts[kind], optionsOf(kind, scenario, core))
    const disconnect = chart.connect()
    let passedBefore = {}
    for (const event of events) {
      if (event.passed) {
        const withdrawn = Object.fromEntries(Object.keys(passedBefore).map((name) => [name, undefined]))
        widget.set({...withdrawn, ...optionsOf(kind, scenario, features, event.passed)})
        chart.setOptions(optionsOf(kind, scenario, core, event.passed))
        passedBefore = event.passed
      } else {
        chart.send(event)
        perform(widget, kind, event)
      }
      await flush()
      expect(widget.api.store.getSnapshot().value).toEqual(chart.getSnapshot().value)
      expectToShow(widget, chart.getSnapshot())
    }
    widget.unmount()
    disconnect()
    // Some paths hand a value over to the parent or take it back, which earns a warning.
    expect(takeWarnings().filter((message) => !/controlled/.test(message))).toEqual([])
  }

  test.each(paths)('bring a $kind to the state that its chart reaches alone: $title', ({kind, path}) =>
    replay(kind, path),
  )

  test.each(remotePaths.map(({events}) => [events.map(({type}) => type).join(', '), events]))(
    'bring a remote source to the state that its chart reaches alone: %s',
    async (_, events) => {
      let request
      const load = () => new Promise((resolve, reject) => (request = {resolve, reject}))
      const box = mount('combobox', {source: features.remote(load, remoteSettings)})
      const settings = () => ({...remoteSettings, load: () => new Promise(() => {}), itemToKey: (item) => item})
      const chart = createActor(core.remoteMachine, {input: {settings}}).start()
      for (const event of events) {
        const {type, query, typed, output, error} = event
        if (!type.includes('after')) chart.send(event)
        if (type.includes('after')) vi.advanceTimersByTime(remoteSettings.debounce)
        else if (output) request.resolve(output)
        else if (error) request.reject(error)
        else if (typed) typeIn(box.control, {inputValue: query})
        else if (query) {
          box.api.setInputValue(query)
          box.api.openMenu()
        } else if (type === 'query.drop') box.api.closeMenu()
        else if (type === 'retry') box.api.retry()
        else if (type === 'cache.drop') {
          box.api.closeMenu()
          box.api.store.send({type: 'create.done', items: ['Kiwi']})
        } else box.api.store.send({type: 'source.nearEnd'})
        await flush()

        const {value, context} = chart.getSnapshot()
        expect(box.api.store.getSnapshot().context.remote?.status ?? 'idle').toBe(value)
        expect(box.part('menu').hasAttribute('aria-busy')).toBe(/waiting|loading/.test(value))
        if (value === 'loaded') expect(box.labels()).toEqual(context.answer.items())
      }
    },
  )
})
