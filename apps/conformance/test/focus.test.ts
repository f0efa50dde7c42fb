import {matchText} from '@detent/core'
import {expect, test} from 'vitest'
import {click, hover, press} from '#person'
import {inEveryAdapter} from '../support/mount'
import {settle} from '../support/settle'

const filter = matchText()

inEveryAdapter('Text', ({start}) => {
  test('returns to the selection on a click outside, and Escape does not clear it', async () => {
    const box = await start('combobox', {filter, initialSelectedItem: 'Apple'})
    await press('zzz')
    await click(box.before)
    expect([box.control.value, box.isOpen]).toEqual(['Apple', false])
    await box.focus()
    await press('{Escape}')
    expect(box.state.selectedItem).toBe('Apple')
  })

  test('keeps Home and Shift+End for the caret while the popup is open', async () => {
    const box = await start('combobox', {filter})
    await press('ap{Home}')
    expect([box.control.selectionStart, box.highlighted()]).toEqual([0, undefined])
    await press('{Shift>}{End}{/Shift}')
    expect([box.control.selectionEnd, box.highlighted()]).toEqual([2, undefined])
  })

  test.each([{isComposing: true}, {keyCode: 229}])(
    'leaves the keys of a composition to the IME (%j)',
    async (marks) => {
      const box = await start('combobox')
      await press('{ArrowDown}')
      for (const key of ['ArrowDown', 'Enter', 'Escape']) {
        const event = new KeyboardEvent('keydown', {key, bubbles: true, cancelable: true})
        for (const [name, value] of Object.entries(marks)) Object.defineProperty(event, name, {value})
        expect(box.control.dispatchEvent(event)).toBe(true)
      }
      await settle()
      expect([box.highlighted(), box.state.selectedItem]).toEqual(['Apple', null])
    },
  )

  test.each([
    ['sao', 'São Paulo'],
    ['SÃO', 'São Paulo'],
    ['SA\u0303O', 'São Paulo'],
    ['lodz', 'Łódź'],
    ['strasse', 'Straße'],
    [' paris ', 'Paris'],
    ['(', 'a (b)'],
    ['\\', 'c\\d'],
    ['.*', 'e.*'],
  ])('"%s" finds %s', async (query, label) => {
    const box = await start('combobox', {
      filter,
      initialIsOpen: true,
      items: ['São Paulo', 'Łódź', 'Straße', 'Paris', 'a (b)', 'c\\d', 'e.*'],
    })
    await box.call((api) => api.setInputValue(query))
    expect(box.labels()).toEqual([label])
  })
})

inEveryAdapter('Leaving a picker', ({mount, start}) => {
  test('by Tab picks nothing that only the pointer rests on', async () => {
    const box = await start('combobox', {initialIsOpen: true})
    await hover(box.row('Banana'))
    await press('{Tab}')
    expect([box.state.selectedItem, box.isOpen]).toEqual([null, false])
  })

  test.each([
    ['a click outside', (select) => click(select.before)],
    ['a switch of windows', (select) => select.call(() => select.control.blur())],
  ])('by %s picks nothing', async (_, leave) => {
    const select = await start('select')
    await press('{ArrowDown}')
    await leave(select)
    expect([select.state.selectedItem, select.isOpen]).toEqual([null, false])
  })

  test('by a press that takes no focus closes it too', async () => {
    const select = await start('select', {initialIsOpen: true})
    select.before.addEventListener('mousedown', (event) => {
      event.preventDefault()
      event.stopPropagation()
    })
    await click(select.before)
    expect(select.isOpen).toBe(false)
  })

  test.each(['select', 'combobox', 'listbox'])('and clicking its label focuses the %s', async (kind) => {
    const picker = mount(kind)
    await click(picker.part('label'))
    expect(document.activeElement).toBe(picker.control)
  })
})

inEveryAdapter('A menu that mounts only while open', ({start}) => {
  test('works, with no warning and no dangling aria-controls', async () => {
    const box = await start('combobox', {}, {lazy: true})
    await press('{ArrowDown}')
    expect(box.control.getAttribute('aria-controls')).toBe(box.part('menu').id)
    await click(box.row('Cherry'))
    const controlled = box.control.getAttribute('aria-controls')
    expect([box.state.selectedItem, !controlled || !!document.getElementById(controlled)]).toEqual(['Cherry', true])
  })
})

inEveryAdapter('Focus after a pick', ({start}) => {
  test.each(['combobox', 'select'])('stays where a callback of a %s sends it', async (kind) => {
    const box = await start(kind, {onSelectedItemChange: () => box.before.focus()})
    await press('{ArrowDown}{Enter}')
    expect([box.state.selectedItem, document.activeElement]).toEqual(['Apple', box.before])
  })
})
