import {act, Fragment, StrictMode, useState} from 'react'
import {createRoot} from 'react-dom/client'
import {vi} from 'vitest'

/** JSON with sorted keys, which keeps `undefined` and tells that a function is there. */
export function print(value): string {
  if (typeof value === 'function') return 'fn'
  if (typeof value === 'number') return String(value)
  if (Array.isArray(value)) return `[${Array.from(value, print)}]`
  if (value === null || typeof value !== 'object') return JSON.stringify(value) ?? 'undefined'
  if (value === window) return 'window'
  if (value.nodeType) return `<${value.id}>`
  const fields = Object.keys(value).sort()
  return `{${fields.map((key) => `${key}:${print(value[key])}`)}}`
}

/** React and PropTypes give each of these warnings only once, to whichever walk comes first. */
const saidOnce = /Failed \S+ type|`value` prop on|is changing an? (un)?controlled input|Received (NaN|`%s`)/

const setInputValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set

/** Mounts one widget of one package, acts on it, and notes all that can be seen from outside. */
export function createStage(subject, library, setup, {strict = false} = {}) {
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  let logs = {}
  let rendered = {}
  const stage = {
    library,
    setup,
    /** What the hook or the render prop last gave. */
    api: undefined,
    /** The props that the parent holds now. */
    props: undefined,
    parts: {},
    renders: 0,
    setProps: undefined,
    log(channel: string, entry: unknown) {
      logs[channel] = [...(logs[channel] ?? []), {entry, text: print(entry)}]
    },
    /** Notes a getter's result on its way to an element. */
    part(name: string, props) {
      stage.parts[name] = props
      return props
    },
    beginRender(api) {
      stage.api = api
      stage.parts = {}
      stage.renders++
    },
    element: (id: string) => document.getElementById(id),
    fire(id: string, type: string, init = {}) {
      const Kind = type.startsWith('key') ? KeyboardEvent : type.startsWith('focus') ? FocusEvent : MouseEvent
      const event = new Kind(type, {bubbles: true, cancelable: true, ...init})
      act(() => void stage.element(id)?.dispatchEvent(event))
      if (event.defaultPrevented) stage.log('prevented', type)
      return !event.defaultPrevented
    },
    focus(id: string) {
      if (document.activeElement.id !== id) act(() => stage.element(id)?.focus())
    },
    click(id: string) {
      if (!stage.element(id)) return
      if (stage.fire(id, 'mousedown')) {
        const focusable = stage.element(id)?.closest('input, button, [tabindex]')
        act(() => (focusable ? focusable.focus() : document.activeElement.blur()))
      }
      stage.fire(id, 'mouseup')
      stage.fire(id, 'click')
    },
    type(id: string, text: string) {
      setInputValue.call(stage.element(id), text)
      stage.fire(id, 'input')
    },
    observe() {
      const seen = {
        focus: document.activeElement.id,
        text: container.querySelector('input')?.value,
        status: document.getElementById('a11y-status-message')?.textContent,
        renders: stage.renders,
      }
      for (const [channel, entries] of Object.entries(logs)) seen[channel] = entries.map(({text}) => text).join('\n')
      if (stage.renders > 0) {
        rendered = {}
        for (const [key, value] of Object.entries(stage.api)) rendered[`state.${key}`] = print(value)
        for (const [name, props] of Object.entries(stage.parts)) {
          for (const key of Object.keys(props)) rendered[`${name}.${key}`] = print(props[key])
        }
      }
      const state = Object.fromEntries(subject.stateKeys.map((key) => [key, stage.api[key]]))
      const observation = {seen, rendered, logs, state, props: stage.props}
      logs = {}
      stage.renders = 0
      return observation
    },
    mount() {
      const Mode = strict ? StrictMode : Fragment
      act(() =>
        root.render(
          <Mode>
            <Parent />
          </Mode>,
        ),
      )
    },
    unmount() {
      act(() => root.unmount())
      vi.runAllTimers()
      document.body.replaceChildren()
    },
  }

  function Parent() {
    const [props, setProps] = useState(setup.props)
    stage.props = props
    stage.setProps = (changes) => setProps((current) => ({...current, ...changes}))
    return (
      <>
        <subject.Widget stage={stage} props={props} />
        <button type="button" id="elsewhere" />
        <p id="page" />
      </>
    )
  }
  console.error = console.warn = (message) => saidOnce.test(message) || stage.log('console', 'message')
  return stage
}

/** The steps that mean the same for every widget. */
export const commonSteps = {
  key(stage, {on, ...init}) {
    if (on) stage.focus(on)
    stage.fire(document.activeElement.id, 'keydown', init)
    if (init.key === ' ') stage.fire(document.activeElement.id, 'keyup', init)
  },
  type(stage, {on, text}) {
    stage.focus(on)
    stage.type(on, text)
  },
  click: (stage, {on}) => stage.click(on),
  focus: (stage, {on}) => stage.focus(on),
  hover: (stage, {on}) => stage.fire(on, 'mousemove'),
  leave: (stage, {on}) => stage.fire(on, 'mouseout', {relatedTarget: stage.element('page')}),
  blur: () => act(() => document.activeElement.blur()),
  switchWindow: (stage) => stage.fire(document.activeElement.id, 'focusout', {relatedTarget: null}),
  mouse: (stage, {on, type}) => stage.fire(on, type),
  touch(stage, {on, drag}) {
    for (const type of drag ? ['touchstart', 'touchmove', 'touchend'] : ['touchstart', 'touchend']) stage.fire(on, type)
  },
  call(stage, {calls}) {
    const {api} = stage
    const toArgument = (arg) => {
      if (arg === 'done') return () => stage.log('callbacks', 'done')
      // Downshift writes a `type` into the object that `setState` is given, and both packages replay one step.
      return Object.hasOwn(Object(arg), 'inputValue') ? {...arg} : arg
    }
    act(() => {
      for (const [name, ...args] of calls) api[name](...args.map(toArgument))
    })
  },
  props: (stage, {props}) => act(() => stage.setProps(props)),
  wait: (_, {ms}) => act(() => void vi.advanceTimersByTime(ms)),
}
