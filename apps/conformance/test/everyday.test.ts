import {matchText} from '@detent/dom'
import {expect, test, vi} from 'vitest'
import {click, isRealBrowser, press} from '#person'
import {server} from '../support/answers'
import {formsOf} from '../support/in-form'
import {inEveryAdapter} from '../support/mount'
import {settle} from '../support/settle'

const filter = matchText()
const add = (tag, properties) => document.body.appendChild(Object.assign(document.createElement(tag), properties))

inEveryAdapter('`onLeave`', ({start}) => {
  const search = {popup: true, search: true, footer: true}

  test.each([
    ['in place', () => search],
    ['in a portal', () => ({...search, portal: add('div')})],
    ['that is mounted only while open', () => ({...search, lazy: true})],
  ])('is not called as focus goes through a popup %s, and is called once on leaving it', async (_, markup) => {
    const outside = add('p', {textContent: 'Outside'})
    const onLeave = vi.fn()
    const select = await start('select', {filter, onLeave}, markup())
    await press('{Enter}{Tab}{Shift>}{Tab}{/Shift}{Escape}{Enter}{ArrowDown}{Enter}')
    expect([select.state.selectedItem, onLeave.mock.calls]).toEqual(['Apple', []])
    await press('{Enter}')
    await click(outside)
    expect(onLeave).toHaveBeenCalledTimes(1)
    await select.focus()
    await press('{Enter}{Tab}')
    // A simulated Tab does not go on from where the widget has put focus.
    await (isRealBrowser ? press('{Tab}') : select.focus(select.after))
    expect([document.activeElement, onLeave.mock.calls.length]).toEqual([select.after, 2])
  })

  test('is not called for tags, rows or buttons, and once for each leaving', async () => {
    const onLeave = vi.fn()
    const options = {multiple: true, initialSelectedItems: ['Apple', 'Cherry'], onLeave}
    const box = await start('combobox', options, {tags: true, toggle: true, anchor: {}})
    await press('{ArrowLeft}{Delete}{Delete}')
    await click(box.part('toggle-button'))
    await click(box.row('Banana'))
    expect([box.tagLabels(), onLeave.mock.calls]).toEqual([['Banana'], []])
    await press('{Tab}')
    await box.focus()
    await press('{Tab}')
    await click(box.tags()[0])
    await click(box.before)
    expect(onLeave).toHaveBeenCalledTimes(3)
  })

  test('comes after the change that leaving makes', async () => {
    const heard = []
    const options = {filter, onLeave: () => heard.push('leave'), onSelectedItemChange: () => heard.push('change')}
    const box = await start('combobox', options)
    await press('cherry')
    await click(box.before)
    expect(heard).toEqual(['change', 'leave'])
  })

  test('is called for a listbox with a search field', async () => {
    const onLeave = vi.fn()
    const list = await start('listbox', {filter, onLeave}, {search: true})
    await list.focus(list.part('input'))
    await list.focus(list.after)
    expect(onLeave).toHaveBeenCalledTimes(1)
  })

  test('is called for a tag group, from a tag and from its input', async () => {
    const onLeave = vi.fn()
    const group = await start('tagGroup', {initialItems: ['a', 'b'], onLeave}, {input: true})
    await group.focus(group.tags()[0])
    await press('{Delete}{Tab}')
    expect(onLeave).not.toHaveBeenCalled()
    await press('{Tab}')
    await group.focus(group.tags()[0])
    await group.focus(group.before)
    expect(onLeave).toHaveBeenCalledTimes(2)
  })
})

inEveryAdapter('A locked item', ({start}) => {
  const isItemLocked = (item) => item === 'Apricot'
  const many = {multiple: true, isItemLocked, initialSelectedItems: ['Apple', 'Apricot'], clearOnEscape: true}
  const markup = {tags: true, clear: true, popup: true, selectAll: true}

  test('has a tag and a row that say so, and no button that removes it', async () => {
    const box = await start('combobox', many, markup)
    await press('{ArrowDown}')
    const locked = box.all('[data-locked]')
    expect(locked).toEqual([box.tags()[1], box.row('Apricot')])
    for (const each of locked) expect(each.getAttribute('aria-description')).toBe('Cannot be removed')
    expect(box.all('[data-part=tag-remove]').map(({disabled}) => disabled)).toEqual([false, true])
  })

  test.each([
    ['Backspace in the input', () => press('{Backspace}{Backspace}'), []],
    ['Delete and Backspace on its tag', () => press('{ArrowLeft}{Delete}{Backspace}'), ['Apple']],
    ['Enter on its row', () => press('{ArrowDown}{ArrowDown}{Enter}'), ['Apple']],
    ['a click on its row', (box) => press('{ArrowDown}').then(() => click(box.row('Apricot'))), ['Apple']],
    ['the clear button', (box) => click(box.part('clear-button')), []],
    ['Escape', () => press('{Escape}'), []],
    ['select-all, twice', () => press('{ArrowDown}{Control>}aa{/Control}'), []],
  ])('outlasts %s', async (_, act, others) => {
    const box = await start('combobox', many, markup)
    await act(box)
    expect(box.state.selectedItems).toEqual([...others, 'Apricot'])
  })

  test('outlasts a range that is drawn back', async () => {
    const list = await start('listbox', {multiple: true, isItemLocked})
    await press('{Shift>}{ArrowDown}{ArrowDown}{ArrowUp}{ArrowUp}{/Shift}')
    expect(list.selected()).toEqual(['Apple', 'Apricot'])
  })

  test('can be taken back from a draft until it is confirmed, and then outlasts a cleared draft', async () => {
    const box = await start('select', {multiple: true, confirm: true, isItemLocked}, {clear: true})
    await press('{ArrowDown}{ArrowDown}  ')
    expect(box.selected()).toEqual([])
    await press(' {Control>}{Enter}{/Control}{Enter}')
    await click(box.part('clear-button'))
    expect(box.selected()).toEqual(['Apricot'])
  })

  test('is not replaced in a single picker, by a pick or by text', async () => {
    const options = {filter, isItemLocked, initialSelectedItem: 'Apricot', allowCustomText: true}
    const {picker, values} = await formsOf(start)('combobox', options)
    for (const keys of ['{ArrowDown}{ArrowDown}{Enter}', 'x{Enter}', '{Control>}a{/Control}{Backspace}{Tab}']) {
      await press(keys)
      expect([picker.control.value, values()]).toEqual(['Apricot', ['Apricot']])
    }
  })

  test('can be removed by a program, or unlocked by one', async () => {
    const box = await start('listbox', many, {memoRows: true})
    await box.set({isItemLocked: undefined})
    expect(box.all('[data-locked]')).toEqual([])
    await box.set({isItemLocked})
    await box.call(({removeSelectedItem}) => removeSelectedItem('Apricot'))
    expect(box.state.selectedItems).toEqual(['Apple'])
  })

  test('stays in a tag group', async () => {
    const group = await start('tagGroup', {initialItems: ['Apricot', 'Apple'], isItemLocked})
    await group.focus(group.tags()[1])
    await press('{Delete}{Delete}')
    expect(group.tagLabels()).toEqual(['Apricot'])
  })
})

inEveryAdapter('With `submitOnEnter`', ({start}) => {
  const inForm = formsOf(start, {filter, submitOnEnter: true, allowCustomText: true})

  test('one Enter closes the popup and submits the text', async () => {
    const {picker, sent} = await inForm('combobox')
    await press('ap{Enter}')
    expect([picker.isOpen, sent]).toEqual([false, [['ap']]])
  })

  test('Enter on a row only picks it', async () => {
    const {values, sent} = await inForm('combobox')
    await press('ap{ArrowDown}{Enter}')
    expect([values(), sent]).toEqual([['Apple'], []])
  })

  test('a text that names an item submits that item', async () => {
    const {sent} = await inForm('combobox', {allowCustomText: false})
    await press('cherry{Enter}')
    expect(sent).toEqual([['Cherry']])
  })

  test('Enter does not wait for a server', async () => {
    const {sent} = await inForm('combobox', {filter: undefined, source: server().source})
    await press('ap{Enter}')
    expect(sent).toEqual([['ap']])
  })
})

inEveryAdapter('A frame around the control', ({mount}) => {
  // Its middle is padding.
  const anchor = {padding: '40px 0 0', width: '300px'}

  test('takes a press on its padding for one on a combobox', async () => {
    const onLeave = vi.fn()
    const box = mount('combobox', {onLeave}, {anchor})
    await click(box.part('anchor'))
    await press('ap')
    await click(box.part('anchor'))
    expect([box.isOpen, document.activeElement, box.control.value]).toEqual([true, box.control, 'ap'])
    expect([box.part('anchor').hasAttribute('data-open'), onLeave.mock.calls]).toEqual([true, []])
  })

  test.each([{}, {openOnFocus: true}])('opens and closes a select, once for each press (%j)', async (options) => {
    const select = mount('select', options, {anchor})
    await click(select.part('anchor'))
    expect([select.isOpen, document.activeElement]).toEqual([true, select.control])
    await click(select.part('anchor'))
    expect(select.isOpen).toBe(false)
    await click(select.control)
    expect(select.isOpen).toBe(true)
  })

  test('leaves a press on a button or a tag in it to that', async () => {
    const options = {multiple: true, initialSelectedItems: ['Apple']}
    const box = mount('combobox', options, {anchor, tags: true, toggle: true, clear: true})
    const own = box.part('anchor').appendChild(document.createElement('button'))
    await settle()
    for (const part of [own, box.tags()[0], box.part('clear-button')]) {
      await click(part)
      expect(box.isOpen).toBe(false)
    }
    await click(box.part('toggle-button'))
    await click(box.part('toggle-button'))
    expect(box.isOpen).toBe(false)
  })

  test('does nothing while the picker is disabled', async () => {
    const select = mount('select', {disabled: true}, {anchor})
    await click(select.part('anchor'))
    expect([select.isOpen, select.part('anchor').hasAttribute('data-disabled')]).toEqual([false, true])
  })
})
