import {expect, test} from 'vitest'
import {combobox, listbox, select} from './support/drive'

const openers =
  'key.down key.up key.altDown key.home key.end key.enter key.space key.character input.change input.click toggle.click call.openMenu call.toggleMenu'.split(
    ' ',
  )
const closers =
  'key.escape key.altUp key.enter key.confirm blur toggle.click confirm.click cancel.click call.closeMenu call.toggleMenu'.split(
    ' ',
  )

test.each(openers)('%s opens the popup, unless the picker is disabled or read-only', (type) => {
  const opens = (options) => select(options).send(type, {key: 'a', inputValue: 'a'}).isOpen()
  expect([opens(), opens({disabled: true}), opens({readOnly: true})]).toEqual([true, false, false])
})

test.each(closers)('%s closes the popup, and leaves a listbox open', (type) => {
  expect(select({initialIsOpen: true}).send(type).isOpen()).toBe(false)
  expect(listbox().send(type).isOpen()).toBe(true)
})

test('focus opens the popup only with openOnFocus, and never a locked one', () => {
  const opens = (options) => combobox(options).send('focus').isOpen()
  expect([opens(), opens({openOnFocus: true}), opens({openOnFocus: true, readOnly: true})]).toEqual([
    false,
    true,
    false,
  ])
})

test('a pick closes a single picker and leaves a multiple one open', () => {
  expect(select().send('key.down key.enter').isOpen()).toBe(false)
  expect(select({multiple: true}).send('key.down key.enter').isOpen()).toBe(true)
})

test.each(['disabled', 'readOnly'])('an open popup closes when the picker becomes %s', (name) => {
  const picker = select().send('key.down')
  expect(picker.set({items: ['Fig']}).isOpen()).toBe(true)
  expect(picker.set({[name]: true}).state()).toMatchObject({isOpen: false, highlightedIndex: -1})
})

test('a parent that opens the popup gets the selection highlighted, and one that closes it clears the highlight', () => {
  const picker = select({isOpen: false, initialSelectedItem: 'Banana'})
  expect(picker.set({isOpen: true}).highlighted()).toBe('Banana')
  expect(picker.set({isOpen: false}).state()).toMatchObject({isOpen: false, highlightedIndex: -1})
})

test('a reducer that opens or closes the popup changes nothing else', () => {
  const opening = select({initialSelectedItem: 'Banana', stateReducer: (_, {changes}) => ({...changes, isOpen: true})})
  expect(opening.send('call.selectItem', {item: 'Apple'}).state()).toMatchObject({isOpen: true, highlightedIndex: -1})
  const closing = select({stateReducer: (_, {changes}) => ({...changes, isOpen: false})})
  expect(closing.send('key.down').state()).toMatchObject({isOpen: false, highlightedIndex: 0})
})

test('the actions open, close and toggle', () => {
  const picker = select()
  const after = ['openMenu', 'openMenu', 'closeMenu', 'closeMenu', 'toggleMenu', 'toggleMenu'].map((action) => {
    picker[action]()
    return picker.isOpen()
  })
  expect(after).toEqual([true, true, false, false, true, false])
})
