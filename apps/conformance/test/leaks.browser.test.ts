import {anchored, creatable, floating, formField, matchText, remote, windowed} from '@detent/dom'
import {expect, test} from 'vitest'
import {devTools} from '#person'
import {fruit, inEveryAdapter} from '../support/mount'
import {settle} from '../support/settle'

/** Counts what is started and not yet stopped. Spies would keep their arguments alive. */
function countResources() {
  const live = new Map()
  const restores = []
  function wrap(owner, name, around) {
    const original = owner[name]
    owner[name] = function (...args) {
      return around.call(this, (...given) => original.apply(this, given), ...args)
    }
    restores.push(() => Object.assign(owner, {[name]: original}))
  }
  for (const target of [window, document, visualViewport]) {
    const listeners = new Map()
    const keyOf = (type, listener) => listeners.get(listener)?.[type]
    wrap(target, 'addEventListener', (add, type, listener, options) => {
      listeners.set(listener, {[type]: {}, ...listeners.get(listener)})
      live.set(keyOf(type, listener), `${type} listener`)
      add(type, listener, options)
    })
    wrap(target, 'removeEventListener', (remove, type, listener, options) => {
      live.delete(keyOf(type, listener))
      delete listeners.get(listener)?.[type]
      if (!Object.keys(listeners.get(listener) ?? {}).length) listeners.delete(listener)
      remove(type, listener, options)
    })
  }
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['requestIdleCallback', 'cancelIdleCallback'],
  ]) {
    wrap(window, start, (schedule, work, when) => {
      const id = schedule((argument) => live.delete(start + id) && work(argument), when)
      live.set(start + id, start)
      return id
    })
    wrap(window, stop, (cancel, id) => live.delete(start + id) + cancel(id))
  }
  for (const {prototype, name} of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    wrap(prototype, 'observe', function (observe, ...args) {
      live.set(this, name)
      observe(...args)
    })
    wrap(prototype, 'disconnect', function (disconnect) {
      live.delete(this)
      disconnect()
    })
  }
  return {left: () => [...live.values()], restore: () => restores.map((restore) => restore())}
}

inEveryAdapter('Mounting and unmounting', ({mount}) => {
  const title = '1,000 times, some while open or loading, leaves nothing behind (%s)'
  test.for(Object.entries({floating, anchored}))(title, {timeout: 120_000}, async ([, position]) => {
    const signals = []
    const load = ({signal}) => new Promise(() => signals.push(signal))
    const variants = [
      ['select', () => ({form: formField({name: 'fruit'})}), {}],
      ['combobox', () => ({filter: matchText(), position: position(), virtual: windowed()}), {content: true}],
      ['combobox', () => ({source: remote(load, {debounce: 0}), create: creatable(String)}), {}],
      ['listbox', () => ({multiple: true}), {tags: true}],
    ]
    const remains = []
    async function cycle(round) {
      const [kind, optionsOf, markup] = variants[round % variants.length]
      const items = [...fruit]
      remains.push(new WeakRef(items))
      const widget = mount(kind, {items, ...optionsOf()}, markup)
      if (round % 5 === 0) {
        widget.control.focus()
        for (const key of ['ArrowDown', 'b'])
          widget.control.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}))
        await settle()
      }
      widget.unmount()
    }

    // React adds a listener of its own to the document, once.
    await cycle(1)
    const resources = countResources()
    try {
      for (let round = 0; round < 1000; round++) await cycle(round)
      await settle()
      expect(resources.left()).toEqual([])
    } finally {
      resources.restore()
    }
    expect([signals.length, signals.filter(({aborted}) => !aborted).length]).toEqual([50, 0])
    expect(document.querySelectorAll('[role=status]')).toHaveLength(0)

    signals.length = 0
    await devTools('HeapProfiler.collectGarbage')
    // A framework and the browser may each remember their last few elements.
    await expect.poll(() => remains.filter((ref) => ref.deref()).length).toBeLessThan(10)
  })
})
