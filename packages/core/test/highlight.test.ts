import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {combobox, disabling, fruit, listbox, numbered, select, startsWith} from './support/drive'

describe('Opening', () => {
  test.each([
    ['key.down', {}, 'Apple'],
    ['key.up', {}, 'Cherry'],
    ['key.up', disabling('Cherry'), 'Banana'],
    ['toggle.click', {}, undefined],
    ['key.home', {initialSelectedItem: 'Banana'}, 'Apple'],
    ['key.end', {initialSelectedItem: 'Banana'}, 'Cherry'],
    ['key.down', {initialSelectedItem: 'Banana'}, 'Banana'],
    ['key.down', {initialSelectedItem: 'Banana', ...disabling('Banana')}, 'Apple'],
    ['toggle.click', {initialSelectedItem: 'Banana', defaultHighlightedIndex: 1}, 'Banana'],
    ['toggle.click', {initialSelectedItem: 'Banana', initialHighlightedIndex: 1}, 'Apricot'],
    ['key.up', {defaultHighlightedIndex: 0}, 'Apple'],
    ['toggle.click', {defaultHighlightedIndex: 1, ...disabling('Apricot')}, 'Banana'],
  ])('by %s with %j highlights %s', (type, options, label) => {
    expect(select(options).send(type).highlighted()).toBe(label)
  })

  test('by a key places the highlight as the keyboard does, and by a click as a default', () => {
    const placer = (type) => select({initialSelectedItem: 'Banana'}).send(type).store.getSnapshot().value.highlight
    expect(['key.down', 'key.end', 'toggle.click'].map(placer)).toEqual(['keyboard', 'keyboard', 'default'])
  })

  test('by a parent leaves a controlled highlight alone', () => {
    const onHighlightedIndexChange = vi.fn()
    const options = {isOpen: false, highlightedIndex: -1, initialSelectedItem: 'Banana', onHighlightedIndexChange}
    expect(select(options).set({isOpen: true}).highlighted()).toBe(undefined)
    expect(onHighlightedIndexChange).not.toHaveBeenCalled()
  })

  test('before the items have come highlights the default once they do', () => {
    const picker = select({items: [], defaultHighlightedIndex: 1}).send('key.down')
    expect(picker.set({items: fruit}).highlighted()).toBe('Apricot')
    expect(
      picker
        .send('key.escape')
        .set({items: numbered(3)})
        .highlighted(),
    ).toBe(undefined)
  })

  test('a listbox highlights its selection or its first row on focus, keeps a highlight it has, and drops it on blur', () => {
    expect(listbox().send('focus').highlighted()).toBe('Apple')
    expect(listbox({initialSelectedItem: 'Banana'}).send('focus').highlighted()).toBe('Banana')
    expect(listbox().hover(3).send('focus').isIn({highlight: 'pointer'})).toBe(true)
    expect(listbox().send('focus blur').highlighted()).toBe(undefined)
    expect([listbox().can('blur'), select().can('focus')]).toEqual([false, false])
  })
})

describe('Moving', () => {
  test.each([
    ['key.down key.down', {}, 1],
    ['key.up', {}, 24],
    ['key.end key.up', {}, 23],
    ['key.end key.down', {}, 24],
    ['key.home key.up', {}, 0],
    ['key.end key.down', {loop: true}, 0],
    ['key.home key.up', {loop: true}, 24],
    ['key.home key.pageDown', {}, 10],
    ['key.pageDown', {}, 9],
    ['key.end key.pageUp', {}, 14],
    ['key.end key.up key.pageDown key.pageDown', {loop: true}, 24],
    ['key.home key.down key.pageUp', {}, 0],
    ['key.home key.down', disabling('Row 0', 'Row 2'), 3],
    ['key.end key.down', disabling('Row 24'), 23],
    ['key.end key.down', {loop: true, ...disabling('Row 24', 'Row 0')}, 1],
    ['key.end key.up key.pageDown', disabling('Row 24'), 23],
    ['key.down key.up key.end key.pageUp', {loop: true, isItemDisabled: () => true}, -1],
  ])('%s with %j ends on row %i', (types, options, index) => {
    expect(
      listbox({items: numbered(25), ...options})
        .send(types)
        .state().highlightedIndex,
    ).toBe(index)
  })

  test('only a combobox wraps by default, and never while a range is extended', () => {
    expect(combobox().send('key.up key.down').highlighted()).toBe('Apple')
    expect(select().send('key.up key.down').highlighted()).toBe('Cherry')
    expect(combobox().send('key.up').send('key.down', {extend: true}).highlighted()).toBe('Cherry')
  })

  test('PageDown does nothing while the popup is closed', () => {
    expect(select().can('key.pageDown')).toBe(false)
  })

  test('the pointer highlights enabled rows of an open popup, and takes only its own highlight away', () => {
    const picker = select(disabling('Cherry'))
    expect(picker.hover(1).highlighted()).toBe(undefined)
    expect(picker.send('key.down menu.leave').highlighted()).toBe('Apple')
    expect(picker.hover(0).isIn({highlight: 'keyboard'})).toBe(true)
    expect(picker.send('item.hover', {index: 2}).highlighted()).toBe('Banana')
    expect(picker.send('menu.leave').highlighted()).toBe(undefined)
    expect(picker.hover(1).hover(3).state().highlightedIndex).toBe(-1)
    expect(picker.isIn({highlight: 'none'})).toBe(true)
  })

  test('a click highlights its row', () => {
    expect(listbox().click(2).highlighted()).toBe('Banana')
  })

  test.each([
    [2, 2],
    [1, -1],
    [4, -1],
    [-2, -1],
  ])('setHighlightedIndex(%i) gives %i', (asked, index) => {
    const picker = select(disabling('Apricot')).send('key.down')
    picker.setHighlightedIndex(asked)
    expect(picker.state().highlightedIndex).toBe(index)
  })

  test('typing puts the highlight back to its default', () => {
    expect(combobox().send('key.down').type('a').highlighted()).toBe(undefined)
    expect(combobox({defaultHighlightedIndex: 1, initialSelectedItem: 'Cherry'}).type('a').highlighted()).toBe(
      'Apricot',
    )
  })
})

describe('When the items change', () => {
  const figFirst = {items: ['Fig', ...fruit]}

  test('a highlight that the person placed follows its item', () => {
    expect(select().send('key.down key.down').set(figFirst).highlighted()).toBe('Apricot')
    expect(listbox().hover(0).set(figFirst).highlighted()).toBe('Apple')
    expect(
      listbox()
        .hover(1)
        .set({items: ['Apricot']})
        .highlighted(),
    ).toBe('Apricot')
    expect(
      listbox()
        .hover(1)
        .set({items: ['Apricot', 'Fig']})
        .highlighted(),
    ).toBe('Apricot')
  })

  test('it stays at its index if the item is gone, and clears if no enabled item is there', () => {
    const onApricot = () => select(disabling('Lime')).send('key.down key.down')
    expect(
      onApricot()
        .set({items: ['Fig', 'Kiwi']})
        .highlighted(),
    ).toBe('Kiwi')
    expect(
      onApricot()
        .set({items: ['Fig', 'Lime']})
        .state().highlightedIndex,
    ).toBe(-1)
    expect(
      onApricot()
        .set({items: ['Fig']})
        .isIn({highlight: 'none'}),
    ).toBe(true)
    expect(onApricot().set(disabling('Apricot')).state().highlightedIndex).toBe(-1)
    expect(select().send('key.down').set(disabling('Apple')).state().highlightedIndex).toBe(-1)
  })

  test('a default highlight keeps its place, unless it is on the selection', () => {
    const opened = (options) => select({defaultHighlightedIndex: 0, ...options}).send('toggle.click')
    expect(opened().set(figFirst).highlighted()).toBe('Fig')
    expect(opened({initialSelectedItem: 'Banana'}).set(figFirst).highlighted()).toBe('Banana')
    expect(
      opened({initialHighlightedIndex: 3})
        .set({items: ['Fig']})
        .highlighted(),
    ).toBe('Fig')
    expect(opened({initialHighlightedIndex: 1}).set(figFirst).highlighted()).toBe('Apple')
    const searching = opened({initialSelectedItem: 'Apple', filter: startsWith}).type('a')
    expect(searching.set({items: ['Acai', ...fruit]}).highlighted()).toBe('Acai')
  })
})

describe('Typeahead', () => {
  const typing = (picker, text) => [...text].reduce((each, key) => each.send('key.character', {key}), picker)

  test.each([
    ['b', 'Banana'],
    ['a', 'Apple'],
    ['aa', 'Apricot'],
    ['aaa', 'Apple'],
    ['ap', 'Apple'],
    ['apr', 'Apricot'],
    ['APX', 'Apple'],
    ['e', ' Édam'],
    ['c', undefined],
    ['z', undefined],
  ])('"%s" highlights %s', (text, label) => {
    expect(typing(select({items: [...fruit, ' Édam'], ...disabling('Cherry')}), text).highlighted()).toBe(label)
  })

  test.each([
    ['sao', 'SÃO', undefined],
    ['sao', 'Sa\u0303o', undefined],
    ['stras', 'Straße', undefined],
    ['fin', 'ﬁn', undefined],
    ['ab', 'A\u00adb', undefined],
    ['dı', 'DIŞ', 'tr'],
    ['di', 'DİL', 'tr'],
  ])('"%s" finds %s, however its letters are written', (text, label, locale) => {
    const items = [`${text[0]}zzz`, `${text.slice(0, -1)}z`, label]
    expect(typing(select({items, locale}), text).highlighted()).toBe(label)
  })

  test('starts after the selection, and not after the default highlight', () => {
    expect(typing(select({initialSelectedItem: 'Apple'}), 'a').highlighted()).toBe('Apricot')
    expect(typing(select({defaultHighlightedIndex: 0}), 'a').highlighted()).toBe('Apple')
  })

  test('starts afresh half a second after the last letter', () => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const picker = select()
    for (const key of 'apr') {
      typing(picker, key)
      vi.advanceTimersByTime(499)
    }
    expect(picker.highlighted()).toBe('Apricot')
    vi.advanceTimersByTime(1)
    expect(typing(picker, 'b').highlighted()).toBe('Banana')
  })

  test.each(['key.down', 'key.enter', 'key.escape', 'blur', 'unmount'])('starts afresh after %s', (type) => {
    const picker = type === 'key.escape' ? select() : listbox()
    expect(typing(typing(picker, 'a').send(type), 'c').highlighted()).toBe('Cherry')
  })

  test('works in a read-only listbox, and not in a read-only select', () => {
    expect(typing(listbox({readOnly: true}), 'b').highlighted()).toBe('Banana')
    expect(typing(select({readOnly: true}), 'b').highlighted()).toBe(undefined)
  })
})

test('a read-only listbox keeps its highlight when its text is typed in', () => {
  expect(listbox({readOnly: true}).send('key.down').type('b').highlighted()).toBe('Apple')
})
