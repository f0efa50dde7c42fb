import {grid, matchText, remote, tree, windowed} from '@detent/dom'
import {picker} from '@detent/testing'
import {describe, expect, test} from 'vitest'
import {textarea, withMentions} from '../support/mentioning'
import {inEveryAdapter} from '../support/mount'
import {childrenOf, places} from '../support/places'
import {wait} from '../support/settle'

const numbered = (length) => Array.from({length}, (_, index) => `Row ${index}`)
const many = numbered(10_000)
const quickly = {timeout: 30}

inEveryAdapter('The test driver in a long list', ({mount}) => {
  describe.each(['pointer', 'keyboard'])('by %s', (by) => {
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

    test.each([
      ['select', {}],
      ['combobox', {filter: matchText()}],
    ])('opens the branches of a tree in a %s on the way to a leaf', async (kind, options) => {
      const widget = mount(kind, {items: places, features: [tree({children: childrenOf})], ...options})
      await picker(widget.control, {by}).pick('Osaka')
      expect(widget.state.selectedItem.label).toBe('Osaka')
    })

    test('picks a cell that a windowed grid has not drawn', async () => {
      const features = [grid({columns: 3}), windowed({rowHeight: 20})]
      const widget = mount('combobox', {items: numbered(90), features}, {lines: true, content: true})
      await picker(widget.control, {by}).pick('Row 62')
      expect(widget.state.selectedItem).toBe('Row 62')
    })

    test('picks a mention in a textarea', async () => {
      const widget = mount('combobox', withMentions(), textarea)
      const note = picker(widget.container, {by})
      await note.type('Hi @an')
      expect(note.options()).toEqual(['Ann', 'Anna Lee'])
      await note.pick('Anna Lee')
      expect([widget.control.value, note.options()]).toEqual(['Hi @Anna Lee ', []])
    })

    test('waits for a remote answer, and goes on through its pages', async () => {
      async function load({query, cursor = 0}) {
        await wait(5)
        const items = numbered(20).map((_, index) => `${query} ${cursor + index}`)
        return {items, cursor: cursor < 60 ? cursor + 20 : undefined}
      }
      const places = picker(mount('combobox', {source: remote(load, {debounce: 20, minLength: 1})}).control, {
        by,
        timeout: 10_000,
      })
      await places.type('Bay')
      expect(places.options()[0]).toBe('Bay 0')
      await places.pick('Bay 65')
      expect(places.selected()).toEqual(['Bay 65'])
    })
  })

  test('lists the rows of a windowed list beyond those in view, and says when one is still loading', async () => {
    const options = {items: numbered(70), virtual: windowed({rowHeight: 20}), filter: matchText()}
    const rows = picker(mount('combobox', options, {content: true}).control, quickly)
    await expect(rows.pick('Fig')).rejects.toThrow(/were: "Row 0", "Row 1", .* "Row 49" and 20 more\.$/)
    const stuck = picker(mount('select', {source: remote(() => new Promise(() => {}))}).control, quickly)
    await expect(stuck.pick('Fig')).rejects.toThrow('The options were: none. The list is still loading')
  })
})
