import {creatable, groupBy, matchText, remote, windowed} from '@detent/dom'
import {picker} from '@detent/testing'
import {describe, expect, test, vi} from 'vitest'
import {fruit, inEveryAdapter} from '../support/mount'
import {wait} from '../support/settle'

const numbered = (length) => Array.from({length}, (_, index) => `Row ${index}`)
const many = numbered(10_000)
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

    test.each([
      ['select', {}, 'Row 9876'],
      ['combobox', {filter: matchText()}, 'Row 9876'],
      ['combobox', {}, 'Row 95'],
      ['listbox', {}, /^Row 95$/],
    ])('picks a row that a windowed %s has not drawn', async (kind, options, label) => {
      const widget = mount(kind, {items: many, virtual: windowed({rowHeight: 20}), ...options}, {content: true})
      const rows = picker(widget.control, {by})
      await rows.open()
      expect(rows.options()).not.toContain('Row 95')
      await rows.pick(label)
      expect(widget.state.selectedItem).toMatch(label)
    })

    test('waits for a remote answer, and goes on through its pages', async () => {
      async function load({query, cursor = 0}) {
        await wait(5)
        const items = numbered(20).map((_, index) => `${query} ${cursor + index}`)
        return {items, cursor: cursor < 60 ? cursor + 20 : undefined}
      }
      const places = picker(mount('combobox', {source: remote(load, {debounce: 20, minLength: 1})}).control, {by})
      await places.type('Bay')
      expect(places.options()[0]).toBe('Bay 0')
      await places.pick('Bay 65')
      expect(places.selected()).toEqual(['Bay 65'])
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

  test('lists the rows of a windowed list beyond those in view, and says when one is still loading', async () => {
    const options = {items: numbered(70), virtual: windowed({rowHeight: 20}), filter: matchText()}
    const rows = picker(mount('combobox', options, {content: true}).control, quickly)
    await expect(rows.pick('Fig')).rejects.toThrow(/were: "Row 0", "Row 1", .* "Row 49" and 20 more\.$/)
    const stuck = picker(mount('select', {source: remote(() => new Promise(() => {}))}).control, quickly)
    await expect(stuck.pick('Fig')).rejects.toThrow('The options were: none. The list is still loading')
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
