import {describe, expect, inject} from 'vitest'
import {adapters} from './adapters'
import {settle} from './settle'

export const fruit = ['Apple', 'Apricot', 'Banana', 'Cherry']

const mounted = new Set()

export function unmountAll() {
  for (const widget of [...mounted]) widget.unmount()
}

/** The warnings so far, which then no longer fail the test. */
export const takeWarnings = () => console.warn.mock.calls.splice(0).map(([message]) => message)

const styles =
  '[data-part=menu]{max-height:200px;width:200px;overflow:auto;margin:0;padding:0} li{height:20px;list-style:none}' +
  '[data-part=line]{display:grid;grid-template-columns:repeat(var(--detent-columns),1fr)} [data-part=line]>*{height:20px}'

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties)
}

/** Mounts a widget between two buttons, in `markup.within` or else in the page. */
export function mountWith(adapter, kind, given = {}, markup = {}) {
  const [before, after] = ['Before', 'After'].map((textContent) => element('button', {type: 'button', textContent}))
  const container = element('div')
  const frame = element('div')
  frame.append(element('style', {textContent: styles}), before, container, after)
  ;(markup.within ?? document.body).append(frame)

  let options = kind === 'tagGroup' || given.source || typeof given === 'function' ? given : {items: fruit, ...given}
  const handle = adapters[adapter](container, kind, options, markup)
  const all = (selector) => [container, markup.portal].flatMap((root) => [...(root?.querySelectorAll(selector) ?? [])])
  const part = (name) => all(`[data-part=${name}]`)[0]
  const shown = (selector) => all(selector).filter((each) => !each.closest('[hidden],template'))
  const rows = () => shown('[data-part=item],[data-part=group],[data-part=create]')

  const widget = {
    container,
    before,
    after,
    part,
    all,
    rows,
    get api() {
      return handle.api()
    },
    get state() {
      return handle.state()
    },
    get control() {
      return part({select: 'toggle-button', combobox: 'input', listbox: 'menu', tagGroup: 'tag-group'}[kind])
    },
    get isOpen() {
      return shown('[data-part=menu]').length > 0
    },
    row: (label) => rows().find((row) => row.textContent === label),
    labels: () => rows().map((row) => row.textContent),
    selected: () => rows().flatMap((row) => (row.getAttribute('aria-selected') === 'true' ? row.textContent : [])),
    /** The text of the active descendant, which must be the one row that is marked as highlighted. */
    highlighted() {
      const id = (part('input') ?? widget.control).getAttribute('aria-activedescendant')
      const marked = rows().filter((row) => row.hasAttribute('data-highlighted'))
      if (marked.map((row) => row.id).join() !== (id ?? ''))
        throw new Error(`${id} is active, but not just it is marked`)
      return marked[0]?.textContent
    },
    tags: () => all('[data-part=tag]'),
    tagLabels: () => widget.tags().map((tag) => tag.getAttribute('aria-label')),
    /** As a parent does that passes new options. */
    set(changes) {
      options = {...options, ...changes}
      handle.render(options)
      return settle()
    },
    /** Hides it behind a fallback, with `markup.suspense` in React. What this returns shows it again. */
    suspend: () => handle.suspend?.() ?? (() => {}),
    async focus(target = widget.control) {
      target.focus()
      await settle()
    },
    async call(use) {
      use(widget.api)
      await settle()
    },
    unmount() {
      if (mounted.delete(widget)) handle.unmount()
      frame.remove()
    },
  }
  mounted.add(widget)
  return widget
}

/** A project may test only some of the adapters, and leave the others to a long one. */
const adapterNames = inject('adapters') ?? Object.keys(adapters)

/** Runs the same tests against every adapter. */
export function inEveryAdapter(title, tests) {
  describe.each(adapterNames)(`${title}, in %s`, (adapter) => {
    const mount = (kind, options, markup) => mountWith(adapter, kind, options, markup)
    /** Mounts and focuses. */
    async function start(kind, options, markup) {
      const widget = mount(kind, options, markup)
      await widget.focus()
      return widget
    }
    tests({adapter, mount, start})
  })
}

/** Waits until the live region has these words. */
export const expectSpoken = (words) =>
  expect.poll(() => document.querySelector('[role=status]')?.textContent).toContain(words)
