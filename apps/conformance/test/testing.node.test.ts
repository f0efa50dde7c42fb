import {creatable, groupBy, matchText} from '@detent/dom'
import {useCombobox} from '@detent/downshift'
import {picker} from '@detent/testing'
import {createElement as h} from 'react'
import {flushSync} from 'react-dom'
import {createRoot} from 'react-dom/client'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {fruit, inEveryAdapter} from '../support/mount'
import {wait} from '../support/settle'

const quickly = {timeout: 30}

inEveryAdapter('The test driver', ({mount}) => {
  describe.each(['pointer', 'keyboard'])('by %s', (by) => {
    test.each(['select', 'combobox'])('opens, closes and picks in a %s', async (kind) => {
      const widget = mount(kind, {isItemDisabled: (item) => item === 'Banana'})
      const presses = vi.fn()
      widget.container.addEventListener(by === 'pointer' ? 'keydown' : 'mousedown', presses, true)
      const fruits = picker(widget.control, {by})
      expect([fruits.options(), fruits.selected(), fruits.highlighted()]).toEqual([[], [], undefined])
      await fruits.open()
      expect(fruits.options()).toEqual(fruit)
      await fruits.close()
      expect(widget.isOpen).toBe(false)
      await fruits.pick('Cherry')
      await fruits.pick(/^Apr/)
      expect([widget.state.selectedItem, fruits.selected()]).toEqual(['Apricot', ['Apricot']])
      await fruits.open()
      expect(fruits.highlighted()).toBe('Apricot')
      expect(presses).not.toHaveBeenCalled()
    })

    test('removes a tag, and deselects where there are no tags', async () => {
      const options = {multiple: true, initialSelectedItems: ['Apple', 'Cherry']}
      for (const widget of [
        mount('combobox', options, {tags: true}),
        mount('listbox', options),
        mount('select', options),
      ]) {
        const fruits = picker(widget.container, {by})
        await fruits.remove('Apple')
        await fruits.pick('Banana')
        await fruits.close()
        expect(fruits.selected()).toEqual(['Cherry', 'Banana'])
        expect(widget.state.selectedItems).toEqual(['Cherry', 'Banana'])
      }
    })

    test('removes from a tag group', async () => {
      const tags = picker(mount('tagGroup', {initialItems: fruit}).container, {by})
      await tags.remove('Apricot')
      expect(tags.selected()).toEqual(['Apple', 'Banana', 'Cherry'])
    })
  })

  test('types over the text, with brackets as text', async () => {
    const widget = mount('combobox', {items: ['a{b}', '[c]'], initialSelectedItem: '[c]', filter: matchText()})
    const box = picker(widget.control)
    await box.type('{b')
    expect([widget.control.value, box.options(), box.selected()]).toEqual(['{b', ['a{b}'], ['[c]']])
    await box.type('')
    expect(box.options()).toHaveLength(2)
  })

  test('types into the search field of a popup in a portal, and as typeahead elsewhere', async () => {
    const portal = document.body.appendChild(document.createElement('div'))
    const searched = picker(mount('select', {filter: matchText()}, {search: true, popup: true, portal}).control)
    await searched.type('an')
    expect(searched.options()).toEqual(['Banana'])
    await searched.pick('Banana', {by: 'keyboard'})
    expect(searched.selected()).toEqual(['Banana'])
    const plain = picker(mount('select').control)
    await plain.type('ch')
    expect(plain.highlighted()).toBe('Cherry')
  })

  test('opens a collapsed group, and waits for a new item', async () => {
    const groups = groupBy((item) => item[0], {collapsible: true, collapsed: true})
    const create = creatable((text) => wait(10).then(() => text))
    const box = picker(mount('combobox', {multiple: true, filter: matchText(), groups, create}).control)
    await box.pick('B')
    await box.pick('Banana')
    await box.type('Fig')
    await box.pick(/^Create/)
    expect(box.selected()).toEqual(['Banana', 'Fig'])
  })

  test('waits for items that the page fetches by itself', async () => {
    const widget = mount('select', {items: []})
    wait(60).then(() => widget.set({items: fruit}))
    await picker(widget.control).pick('Cherry')
    expect(widget.state.selectedItem).toBe('Cherry')
  })

  test('lists the labels that were there when a pick fails', async () => {
    const widget = mount('combobox', {filter: matchText(), isItemDisabled: (item) => item === 'Apple'})
    const box = picker(widget.control, quickly)
    await box.type('ap')
    await expect(box.pick('Cherry')).rejects.toThrow('no option "Cherry". The options were: "Apple", "Apricot".')
    await expect(box.pick('Apple')).rejects.toThrow('the option "Apple" is disabled')
    await expect(box.remove('Apple')).rejects.toThrow('"Apple" is not selected. The selection was: none.')
    expect(widget.state.selectedItem).toBe(null)
  })

  test('says why it cannot act', async () => {
    await expect(picker(mount('select', {disabled: true}).control, quickly).open()).rejects.toThrow('did not open')
    const single = picker(mount('select', {initialSelectedItem: 'Apple', isOpen: true}).control, quickly)
    await expect(single.remove('Apple')).rejects.toThrow('takes a single item')
    await expect(single.close()).rejects.toThrow('did not close')
    await expect(single.pick({label: 'Apple'})).rejects.toThrow('`pick` takes a label')
    expect(() => picker(document.body)).toThrow('holds 2 widgets')
    expect(() => picker(document.createElement('div'))).toThrow('found no combobox')
    expect(() => picker(null)).toThrow('takes an element')
  })
})

test('The test driver reads the selection from the page where the widget does not state it', async () => {
  function DropIn() {
    const {isOpen, getInputProps, getMenuProps, getItemProps} = useCombobox({items: fruit})
    const rows = fruit.map((item, index) => h('li', {...getItemProps({item, index}), key: item}, item))
    return h('div', null, h('input', getInputProps()), h('ul', getMenuProps(), isOpen && rows))
  }
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  onTestFinished(() => root.unmount())
  flushSync(() => root.render(h(DropIn)))
  const fruits = picker(container)
  expect(fruits.selected()).toEqual([])
  await fruits.pick('Banana')
  expect(fruits.selected()).toEqual(['Banana'])
  await fruits.pick('Cherry', {by: 'keyboard'})
  expect(fruits.selected()).toEqual(['Cherry'])
})
