import {anchored, animated, floating, matchText} from '@detent/dom'
import {expect, test, vi} from 'vitest'
import {click, press} from '#person'
import {fruit, inEveryAdapter} from '../support/mount'

const features = [animated()]
const callbacks = [
  'onIsOpenChange',
  'onInputValueChange',
  'onHighlightedIndexChange',
  'onSelectedItemChange',
  'onStateChange',
]

inEveryAdapter('`animated()` with no animation', ({start}) => {
  test.each([
    ['in the flow', undefined, {}],
    ['floating and lazy', floating(), {popup: true, lazy: true}],
    ['anchored', anchored(), {popup: true}],
  ])('closes at once, %s, and opens on the whole list', async (_, position, markup) => {
    const box = await start('combobox', {features, position, filter: matchText()}, markup)
    await press('an{ArrowDown}{Enter}')
    expect([box.isOpen, box.api.isShown, box.api.items, box.all('[data-closing],[inert]')]).toEqual([
      false,
      false,
      fruit,
      [],
    ])
    await press('{ArrowDown}')
    expect([box.labels(), box.highlighted()]).toEqual([fruit, 'Banana'])
  })

  test.each([
    ['on its own', {}],
    ['under an owner', {isOpen: false, selectedItem: null, inputValue: ''}],
  ])('makes the same calls as a picker without it, %s', async (_, controlled) => {
    async function callsWith(features) {
      const calls = []
      const listeners = Object.fromEntries(callbacks.map((name) => [name, (change) => calls.push([name, change])]))
      function onStateChange(change) {
        listeners.onStateChange(change)
        box.set(Object.fromEntries(Object.entries(change).filter(([key]) => key in controlled)))
      }
      const box = await start('combobox', {features, filter: matchText(), ...controlled, ...listeners, onStateChange})
      for (const key of ['a', '{ArrowDown}', '{Enter}', '{ArrowDown}', '{Escape}', '{ArrowUp}', '{Tab}'])
        await press(key)
      box.unmount()
      return calls
    }
    const plain = await callsWith([])
    expect(plain).toContainEqual(['onSelectedItemChange', expect.objectContaining({selectedItem: 'Apple'})])
    expect(await callsWith(features)).toEqual(plain)
  })

  test('lets a pick that an owner accepts late go ahead with the text that a stateReducer gave it', async () => {
    const stateReducer = (_, {type, changes}) => (type === 'key.enter' ? {...changes, inputValue: 'Picked'} : changes)
    const box = await start('combobox', {features, stateReducer, selectedItem: null})
    await press('{ArrowDown}{Enter}')
    await box.set({selectedItem: 'Apple'})
    expect([box.control.value, box.api.isShown]).toEqual(['Picked', false])
  })

  test('never mounts a popup whose opening an owner refuses', async () => {
    const select = await start('select', {features, isOpen: false}, {lazy: true})
    const onMount = vi.fn()
    new MutationObserver(onMount).observe(select.container, {subtree: true, childList: true})
    await press('{ArrowDown}')
    expect(onMount).not.toHaveBeenCalled()
  })

  test('leaves a listbox as it is', async () => {
    const list = await start('listbox', {features})
    await click(list.row('Banana'))
    await press('{Escape}{Tab}')
    expect([list.labels(), list.selected(), list.all('[data-closing],[inert]')]).toEqual([fruit, ['Banana'], []])
  })
})
