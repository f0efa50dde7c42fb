import {formField, groupBy, matchText, windowed} from '@detent/dom'
import {expect, test} from 'vitest'
import {click, isRealBrowser, press} from '#person'
import {fruit, inEveryAdapter} from '../support/mount'
import {keyOn} from '../support/raw-events'
import {settle} from '../support/settle'

const filter = matchText()

inEveryAdapter('Inline completion', ({start}) => {
  const completing = (options) => start('combobox', {filter, autocomplete: 'both', ...options})

  test.each(['{End}', '{ArrowRight}'])('that is accepted with %s outlasts new items', async (key) => {
    const box = await completing()
    await press(`Ch${key}`)
    await box.set({items: [...fruit, 'Chestnut']})
    await press('!')
    expect(box.control.value).toBe('Cherry!')
  })

  test('is undone, then the typing is, and both can be done again', async () => {
    const box = await completing()
    const texts = []
    await press('Ch')
    for (const letter of 'zzzyy') {
      await press(`{Control>}${letter}{/Control}`)
      texts.push(box.control.value)
    }
    expect(texts).toEqual(['Ch', 'C', '', 'C', 'Ch'])
  })

  test.each([
    ['strass', 'strasse'],
    ['stras', 'strasse'],
    ['stra', 'straße'],
  ])('goes on from %s where a letter folds to two', async (typed, shown) => {
    const box = await completing({items: ['Straße']})
    await press(typed)
    expect([box.control.value, box.control.selectionStart]).toEqual([shown, typed.length])
    await press('{Enter}')
    expect(box.control.value).toBe('Straße')
  })
})

inEveryAdapter('In a page, a picker', ({start, mount}) => {
  test.each(['combobox', 'select'])('in a label stays closed after a click on a row (%s)', async (kind) => {
    const within = document.body.appendChild(document.createElement('label'))
    const picker = mount(kind, {}, {within, label: false, attributes: {'aria-label': 'Fruit'}})
    picker.before.remove()
    await settle()
    await click(picker.control)
    await click(picker.row('Banana'))
    expect([picker.state.selectedItem, picker.isOpen]).toEqual(['Banana', false])
  })

  test.each(['combobox', 'select'])('follows the id that its control is given (%s)', async (kind) => {
    const picker = mount(kind, {}, {attributes: {id: 'mine'}})
    await settle()
    await click(picker.part('label'))
    expect([document.activeElement.id, picker.control.id]).toEqual(['mine', 'mine'])
  })

  test('closes on a press of an element that cancels `pointerdown`', async () => {
    const box = await start('combobox')
    box.before.addEventListener('pointerdown', (event) => event.preventDefault())
    await press('{ArrowDown}')
    await click(box.before)
    expect(box.isOpen).toBe(false)
  })

  test.each([
    [{key: 'ф', code: 'KeyA'}, fruit],
    [{key: 'α', code: 'KeyA'}, fruit],
    [{key: 'a', code: 'KeyQ'}, fruit],
    [{key: 'q', code: 'KeyA'}, []],
  ])('reads Ctrl with %j by the letter, or by the place where that is not Latin', async (key, selected) => {
    const list = await start('listbox', {multiple: true})
    await settle(keyOn(list.control, {...key, ctrlKey: true}))
    expect(list.state.selectedItems).toEqual(selected)
  })

  test.runIf(isRealBrowser).each([
    ['all drawn', {}],
    ['windowed', {virtual: windowed()}],
  ])("shows a group's header with its first row (%s)", async (_, options) => {
    const items = Array.from({length: 60}, (_, index) => `Row ${index}`)
    const groups = groupBy((item) => `Group ${Math.floor(items.indexOf(item) / 30)}`)
    const select = await start('select', {items, groups, ...options}, {content: true})
    await press('{End}')
    await expect.poll(() => select.part('menu').scrollTop).toBeGreaterThan(500)
    await press('{Home}')
    const topOf = (element) => element?.getBoundingClientRect().top
    await expect.poll(() => topOf(select.row('Group 0'))).toBeGreaterThanOrEqual(topOf(select.part('menu')))
    expect(select.highlighted()).toBe('Row 0')
  })

  test.runIf(isRealBrowser)('adds nothing to the page from far down a pane that is not positioned', async () => {
    const within = document.body.appendChild(document.createElement('form'))
    within.style = 'height: 100px; overflow: auto'
    within.appendChild(document.createElement('div')).style.height = '5000px'
    await start('select', {form: formField({name: 'fruit'})}, {within})
    await press('{End}{Enter}')
    await expect.poll(() => document.querySelector('[role=status]')).toBeTruthy()
    expect(document.documentElement.scrollHeight).toBeLessThanOrEqual(innerHeight)
  })
})
