import {matchText} from '@detent/core'
import {expect, test, vi} from 'vitest'
import {click, isRealBrowser, press} from '#person'
import {fruit, inEveryAdapter} from '../support/mount'

const filter = matchText()

inEveryAdapter('A search field in the popup', ({start}) => {
  const markup = {search: true, popup: true}

  test('takes focus on opening, and gives it back on a pick', async () => {
    const select = await start('select', {filter}, markup)
    await press('{Enter}')
    expect(document.activeElement).toBe(select.part('input'))
    await press('ban{ArrowDown}')
    expect([select.labels(), select.highlighted()]).toEqual([['Banana'], 'Banana'])
    await press('{Enter}')
    expect([select.state.selectedItem, select.isOpen, document.activeElement]).toEqual([
      'Banana',
      false,
      select.control,
    ])
    await press('{Enter}')
    expect([select.part('input').value, select.labels()]).toEqual(['', fruit])
  })

  test('takes a letter that was typed on the closed select', async () => {
    const select = await start('select', {filter}, markup)
    await press('c')
    await press('h')
    expect([select.part('input').value, select.labels()]).toEqual(['ch', ['Cherry']])
  })

  test.each([
    ['Escape', () => press('{Escape}')],
    ['closeMenu()', (select) => select.call((api) => api.closeMenu())],
  ])('gives focus back on %s, with a popup that exists only while open', async (_, close) => {
    const select = await start('select', {filter}, {...markup, lazy: true})
    await press('{ArrowDown}')
    expect(document.activeElement).toBe(select.part('input'))
    await close(select)
    expect([select.isOpen, document.activeElement]).toEqual([false, select.control])
  })
})

inEveryAdapter('A popup that the parent controls', ({start}) => {
  test('gives focus back when it closes and takes its search field away', async () => {
    const onIsOpenChange = ({isOpen}) => select.set({isOpen})
    const select = await start(
      'select',
      {filter, isOpen: false, onIsOpenChange},
      {search: true, popup: true, lazy: true},
    )
    await press('{ArrowDown}')
    expect(document.activeElement).toBe(select.part('input'))
    await press('{Enter}')
    expect([select.isOpen, document.activeElement]).toEqual([false, select.control])
  })
})

inEveryAdapter('A footer in the popup', ({start}) => {
  test('hands focus back, with the popup still open, when its button removes itself', async () => {
    const box = await start('combobox', {}, {popup: true, footer: true})
    const retry = box.part('popup').appendChild(document.createElement('button'))
    retry.addEventListener('click', () => {
      retry.remove()
      box.api.setHighlightedIndex(2)
    })
    await press('{ArrowDown}')
    await press('{Tab}{Tab}{Enter}')
    expect([box.isOpen, box.highlighted(), document.activeElement]).toEqual([true, 'Banana', box.control])
  })

  test.each([false, true])('is reached by Tab, and left by Shift+Tab or Escape (in a portal: %s)', async (inPortal) => {
    const portal = inPortal ? document.body.appendChild(document.createElement('div')) : undefined
    const box = await start('combobox', {}, {popup: true, footer: true, portal})
    await press('{ArrowDown}')
    await press('{Tab}')
    expect([box.isOpen, document.activeElement.textContent]).toEqual([true, 'More'])
    await press('{Shift>}{Tab}{/Shift}')
    expect([box.isOpen, document.activeElement]).toEqual([true, box.control])
    await press('{Tab}{Escape}')
    expect([box.isOpen, document.activeElement, box.state.selectedItem]).toEqual([false, box.control, null])
  })

  // The simulated Tab works out where it goes before the handlers have moved focus.
  test.runIf(isRealBrowser)('lets Tab go on from its last button to what follows the control', async () => {
    const portal = document.body.appendChild(document.createElement('div'))
    const select = await start('select', {filter}, {popup: true, search: true, footer: true, portal})
    await press('{ArrowDown}')
    await press('{Tab}{Tab}')
    expect([select.isOpen, document.activeElement, select.state.selectedItem]).toEqual([false, select.after, null])
  })

  test('keeps the popup open when it is pressed', async () => {
    const box = await start('combobox', {initialIsOpen: true}, {popup: true, footer: true})
    await click(box.all('[data-footer]')[0])
    expect([box.isOpen, document.activeElement]).toEqual([true, box.control])
  })
})

inEveryAdapter('A draft', ({start}) => {
  async function drafting(kind, options) {
    const onSelectedItemsChange = vi.fn()
    const picker = await start(
      kind,
      {multiple: true, confirm: true, initialSelectedItems: ['Apple'], onSelectedItemsChange, ...options},
      {popup: true, confirm: true},
    )
    await press('{ArrowDown}{End}{Enter}')
    expect([picker.selected(), picker.state.selectedItems]).toEqual([['Apple', 'Cherry'], ['Apple']])
    return [picker, onSelectedItemsChange]
  }

  test.each([
    ['its button', (picker) => click(picker.part('confirm-button'))],
    ['its button, by keyboard', () => press('{Tab}{Tab}{Enter}')],
    ['Ctrl+Enter', () => press('{Control>}{Enter}{/Control}')],
  ])('is committed by %s, with one callback', async (_, confirm) => {
    const [select, onChange] = await drafting('select')
    await confirm(select)
    expect(onChange.mock.calls.map(([change]) => change.selectedItems)).toEqual([['Apple', 'Cherry']])
    expect([select.isOpen, document.activeElement]).toEqual([false, select.control])
  })

  test.each([
    ['cancel', (picker) => click(picker.part('cancel-button'))],
    ['Escape', () => press('{Escape}')],
    ['a click outside', (picker) => click(picker.before)],
  ])('is discarded by %s', async (_, leave) => {
    const [select, onChange] = await drafting('select')
    await leave(select)
    await click(select.control)
    expect([select.selected(), onChange.mock.calls]).toEqual([['Apple'], []])
  })

  test('survives the Tab from a listbox to its buttons', async () => {
    const [list] = await drafting('listbox')
    await press('{Tab}{Tab}{Enter}')
    expect(list.state.selectedItems).toEqual(['Apple', 'Cherry'])
  })

  test('holds one item in a single picker, and the text follows only on confirming', async () => {
    const box = await start('combobox', {confirm: true}, {popup: true, confirm: true})
    await press('{ArrowDown}{Enter}{ArrowDown}{Enter}')
    expect([box.selected(), box.control.value, box.isOpen]).toEqual([['Apricot'], '', true])
    await click(box.part('confirm-button'))
    expect(box.state).toMatchObject({selectedItem: 'Apricot', inputValue: 'Apricot'})
  })
})
