import {creatable, groupBy, remote, summaryOf} from '@detent/core'
import {describe, expect, test, vi} from 'vitest'
import {combobox, disabling, fruit, listbox, numbered, promisesSettled, select, startsWith} from './support/drive'

const byLetter = (options) => groupBy((item) => `Letter ${item[0]}`, {separators: false, ...options})

describe('A select that a key opens in place', () => {
  test.each(['key.enter', 'key.space', 'key.altDown'])('starts on its first enabled row after %s', (key) => {
    expect(select(disabling('Apple')).send(key).highlighted()).toBe('Apricot')
    expect(select({initialSelectedItem: 'Banana'}).send(key).highlighted()).toBe('Banana')
  })

  test.each(['tab', 'always'])('picks that row on Enter, but not on leaving with selectOnBlur %s', (selectOnBlur) => {
    const opened = (options) => select({selectOnBlur, ...options}).send('key.enter')
    expect(opened().send('blur', {cause: 'tab'}).selected()).toEqual([])
    expect(
      opened()
        .set({items: numbered(3)})
        .send('blur', {cause: 'tab'})
        .selected(),
    ).toEqual([])
    expect(opened({highlightedIndex: -1}).set({highlightedIndex: 0}).send('blur', {cause: 'tab'}).selected()).toEqual(
      [],
    )
    expect(opened().send('key.enter').selected()).toEqual(['Apple'])
    expect(opened().send('key.down').send('blur', {cause: 'tab'}).selected()).toEqual(['Apricot'])
  })

  test('lets typeahead find that row first', () => {
    const picker = select().send('key.enter')
    expect([1, 2].map(() => picker.send('key.character', {key: 'a'}).highlighted())).toEqual(['Apple', 'Apricot'])
  })

  test('takes the first row when rows arrive', () => {
    expect(select({items: []}).send('key.enter').set({items: fruit}).highlighted()).toBe('Apple')
  })

  test('starts on no row for a pointer, with a search field, or as a combobox', () => {
    const opened = [
      select().send('toggle.click'),
      select({filter: startsWith}).send('key.enter'),
      combobox().send('key.altDown'),
    ]
    expect(opened.map((picker) => picker.highlighted())).toEqual([undefined, undefined, undefined])
  })
})

describe('The count', () => {
  test('is left to the reader when the highlight enters the list, and not while it stays there', () => {
    expect(select().send('key.down').said()).toEqual([])
    const box = combobox({filter: startsWith, defaultHighlightedIndex: 0})
    expect(['a', 'apr', 'aprx'].map((text) => box.type(text).said())).toEqual([[], ['1 result'], ['No results']])
  })

  test('is followed by the row that keeps the highlight through typing', () => {
    expect(combobox({filter: startsWith, defaultHighlightedIndex: 0}).type('a').type('ap').said()).toEqual([
      '2 results. Apple',
    ])
  })

  test('gives way to a hint where a row is read in place of the search field', () => {
    expect(select({filter: startsWith}).send('key.enter').said()).toEqual(['4 results'])
    expect(select({filter: startsWith}).send('key.down').said()).toEqual(['Type to search'])
  })

  test('is not given for the whole list that a pick brings back', () => {
    expect(combobox({multiple: true, filter: startsWith}).type('ch').click(0).said()).toEqual(['Cherry selected'])
  })

  test('says that a source has more', async () => {
    const load = async ({cursor}) => ({items: cursor ? ['Lima'] : fruit, cursor: cursor ? null : 1})
    const box = combobox({source: remote(load, {debounce: 0})}).send('toggle.click')
    await vi.waitFor(() => expect(box.said().at(-1)).toBe('4 results. More available'))
    box.send('source.nearEnd')
    await vi.waitFor(() => expect(box.said().at(-1)).toBe('5 results'))
  })
})

describe('The create row', () => {
  const creating = (toItem) => combobox({filter: startsWith, create: creatable(toItem)})

  test('is spoken after the count, or in place of "No results"', () => {
    const box = creating(String)
    expect(['ap', 'k', 'kiwi', 'apple'].map((text) => box.type(text).said())).toEqual([
      ['2 results. Create “ap”'],
      [],
      ['Create “kiwi”'],
      ['1 result'],
    ])
  })

  test('says that it is at work, and takes that back when it is done', async () => {
    const box = creating(async (text) => Promise.reject(new Error(text))).type('kiwi')
    expect(box.send('key.enter').said()).toEqual(['Creating “kiwi”'])
    await promisesSettled()
    expect(box.effects('announce').findLast(({topic}) => topic === 'list').text).toBe('')
  })
})

describe('A draft', () => {
  const drafted = (options) =>
    select({multiple: true, confirm: true, ...options})
      .send('toggle.click')
      .click(0)

  test.each([
    ['key.confirm', 'Changes applied'],
    ['confirm.click', 'Changes applied'],
    ['key.escape', 'Changes discarded'],
    ['cancel.click', 'Changes discarded'],
    ['blur', 'Changes discarded'],
  ])('that ends by %s says "%s"', (type, words) => {
    expect(drafted().send(type).said()).toEqual([words])
  })

  test('that changes nothing is dropped in silence', () => {
    expect(drafted().click(0).send('key.escape').said()).toEqual([])
  })

  test('is applied only when the owner of the selection agrees', () => {
    const picker = drafted({selectedItems: []})
    expect(picker.send('key.confirm').said()).toEqual([])
    expect(picker.set({selectedItems: ['Apple']}).said()).toEqual(['Changes applied'])
  })
})

test('Space on a row is left to the reader, unless the row does not show the selection', () => {
  const onApple = (options) => listbox({multiple: true, ...options}).send('key.down')
  expect(onApple().send('key.space').said()).toEqual([])
  expect(
    onApple({selectedItems: []})
      .send('key.space')
      .set({selectedItems: ['Apple']})
      .said(),
  ).toEqual([])
  expect(onApple().send('key.enter').said()).toEqual(['Apple selected'])
  expect(onApple({ariaSelected: 'highlighted'}).send('key.space').said()).toEqual(['Apple selected'])
})

describe('A group', () => {
  test('says that it has closed, and that it has opened again', () => {
    const list = listbox({groups: byLetter({collapsible: true, collapsed: true})}).send('key.down')
    expect([1, 2, 3].map(() => list.send('group.toggle', {position: 0}).said())).toEqual([
      [],
      ['Letter A collapsed'],
      ['Letter A expanded'],
    ])
  })

  test('that can be selected is named with its count', () => {
    const list = listbox({multiple: true, groups: byLetter({selectable: true})})
    expect([list.row(0)['aria-label'], list.click(1).row(0)['aria-label']]).toEqual([
      'Letter A, 0 of 2 selected, group',
      'Letter A, 1 of 2 selected, group',
    ])
  })

  test('that can be selected counts among the options of a listbox', () => {
    const picker = listbox({multiple: true, groups: byLetter({selectable: true})})
    const {list} = picker.context()
    expect([picker.rows().map((row) => list.placeOf(row).index), list.topCount]).toEqual([[0, 1, 2, 3, 4, 5, 6], 7])
  })

  test("describes a tree's selected item, from when the highlight moves on", () => {
    const list = listbox({multiple: true, groups: byLetter({collapsible: true})}).send('key.down key.down key.space')
    const descriptions = () => [1, 2].map((position) => list.row(position)['aria-description'])
    expect(descriptions()).toEqual([undefined, undefined])
    list.send('key.down key.up')
    expect(descriptions()).toEqual(['Selected', undefined])
  })
})

test('a selection is summed up by up to three labels, or else by their number', () => {
  const described = (count) =>
    summaryOf(combobox({multiple: true, initialSelectedItems: fruit.slice(0, count)}).context())
  expect([3, 4].map(described)).toEqual(['Selected items: Apple, Apricot, Banana', '4 items selected'])
})

test("English fills in what a program's own messages lack", () => {
  const list = listbox({multiple: true, confirm: true, messages: {selected: (label) => `${label} valt`}})
  expect([list.click(0).said(), list.send('confirm.click').said()]).toEqual([['Apple valt'], ['Changes applied']])
})
