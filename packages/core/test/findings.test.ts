import {creatable, matchText, remote} from '@detent/core'
import {expect, onTestFinished, test, vi} from 'vitest'
import {combobox, fruit, listbox, promisesSettled, startsWith, tagGroup} from './support/drive'

// Faults that random walks found, each cut down to the steps that matter.

test('a pick that the parent refuses reports no change of the text', () => {
  const onInputValueChange = vi.fn()
  combobox({selectedItem: null, onInputValueChange}).selectItem('Apricot')
  expect(onInputValueChange).not.toHaveBeenCalled()
})

test('a text that the parent refuses reports no change of the highlight', () => {
  const onHighlightedIndexChange = vi.fn()
  listbox({inputValue: '', filter: startsWith, defaultHighlightedIndex: 0, onHighlightedIndexChange}).type('zz')
  expect(onHighlightedIndexChange).not.toHaveBeenCalled()
})

test('a controlled text is completed inline', () => {
  const box = combobox({inputValue: '', autocomplete: 'both'}).type('a', {appended: true})
  expect(box.set({inputValue: 'a'}).text()).toBe('apple')
})

test('a controlled text highlights the row that it completes to, and not the selection', () => {
  const options = {inputValue: 'Banana', initialSelectedItem: 'Banana', autocomplete: 'both', filter: matchText()}
  expect(combobox(options).type('a', {appended: true}).set({inputValue: 'a'}).highlighted()).toBe('Apple')
})

test('reset finds the default highlight in the whole list', () => {
  const list = listbox({filter: startsWith, defaultHighlightedIndex: 2}).type('Apple')
  expect(list.send('call.reset').highlighted()).toBe('Banana')
})

test('a source loads at once when a controlled popup opens', () => {
  const box = combobox({isOpen: false, source: remote(() => new Promise(() => {}))}).send('key.down')
  expect(box.set({isOpen: true}).context().remote.status).toBe('loading')
})

test('the create row goes once its item exists, though the text stays', () => {
  expect(
    listbox({items: [], create: creatable(String)})
      .type('kiwi')
      .click(0)
      .labels(),
  ).toEqual([])
})

test('the active tag stays among the tags when the parent takes some away', () => {
  expect(
    tagGroup({items: ['Fig']})
      .set({items: []})
      .state().activeIndex,
  ).toBe(-1)
})

test('a multiple picker that turns single keeps its first item', () => {
  const list = listbox({multiple: true, initialSelectedItems: ['Banana', 'Apple']}).set({multiple: false})
  expect([list.selected(), list.isIn({selection: {choice: 'single'}})]).toEqual([['Banana'], true])
})

test('an initial selection that is no array is refused, with the cause', () => {
  expect(() => listbox({multiple: true, initialSelectedItems: 3})).toThrow('`initialSelectedItems` must be an array')
})

test.each(['key.confirm', 'confirm.click', 'key.enter'])('%s commits no draft once the picker is read-only', (type) => {
  const list = listbox({multiple: true, confirm: true}).send('key.selectAll').set({readOnly: true})
  expect(list.send(type).selected()).toEqual([])
})

test.each(['always', 'tab'])('leaving a read-only listbox picks nothing, even with selectOnBlur %s', (selectOnBlur) => {
  const list = listbox({readOnly: true, selectOnBlur}).send('key.down')
  expect(list.send('blur', {cause: 'tab'}).selected()).toEqual([])
})

test('the text of a refused pick stays away when the parent accepts the closing', () => {
  const box = combobox({selectedItem: null, isOpen: true}).send('key.down').send('key.enter')
  expect(box.set({isOpen: false}).text()).toBe('')
})

test('a text that is accepted late highlights no item that has been disabled since', () => {
  const box = combobox({inputValue: '', filter: startsWith, defaultHighlightedIndex: 0}).type('b')
  box.set({inputValue: 'b', isItemDisabled: (item) => item === 'Banana'})
  expect(box.context().highlight.index).toBe(-1)
})

test('rows that arrive after a controlled text get the default highlight', () => {
  const box = combobox({items: [], inputValue: '', defaultHighlightedIndex: 0}).type('a')
  expect(
    box
      .set({inputValue: 'a'})
      .set({items: ['Apple']})
      .highlighted(),
  ).toBe('Apple')
})

test('a controlled text keeps its default highlight when it comes back with equal but new items', () => {
  const fresh = () => ['Apple', 'Apricot'].map((label) => ({id: label, label}))
  const options = {multiple: true, initialSelectedItems: [fresh()[1]], defaultHighlightedIndex: 0, filter: matchText()}
  const box = combobox({...options, items: fresh().reverse(), inputValue: ''}).type('a')
  expect(box.set({items: fresh(), inputValue: 'a'}).highlighted()).toBe('Apple')
})

test('a controlled highlight moves to a default row, and to a create row, that arrives later', () => {
  const onHighlightedIndexChange = vi.fn()
  const controlled = {highlightedIndex: -1, onHighlightedIndexChange}
  combobox({...controlled, items: [], defaultHighlightedIndex: 0})
    .type('a')
    .set({items: ['Apple']})
  expect(onHighlightedIndexChange.mock.lastCall[0].highlightedIndex).toBe(0)

  const box = combobox({...controlled, filter: matchText(), create: creatable((text) => text)}).type('ap')
  expect(box.set({items: []}).highlighted()).toBe('Create “ap”')
})

test('the key that opens a controlled popup is debounced', async () => {
  const load = vi.fn(async () => ({items: []}))
  combobox({source: remote(load, {debounce: 60_000}), isOpen: false})
    .type('a')
    .set({isOpen: true})
  await promisesSettled()
  expect(load).not.toHaveBeenCalled()
})

test('setInputValue leaves the same highlight whether or not the text is controlled', () => {
  const [free, controlled] = [{}, {inputValue: ''}].map((options) => {
    const box = combobox({filter: matchText(), ...options}).send('key.down key.down')
    box.setInputValue('ap')
    return box.set('inputValue' in options && {inputValue: 'ap'}).highlighted()
  })
  expect([free, controlled]).toEqual(['Apricot', 'Apricot'])
})

test('a whole label that is typed into a controlled, completing text is highlighted among new items', () => {
  const fresh = () => fruit.map((label) => ({id: label, label}))
  const box = combobox({items: fresh(), inputValue: '', autocomplete: 'both', filter: matchText()})
  box.type('Apple', {appended: true}).set({items: fresh(), inputValue: 'Apple'})
  expect(box.highlighted()).toBe('Apple')
})

test('a text far beyond the limit of a query is not compared with each label', () => {
  const items = Array.from({length: 2000}, (_, index) => `Row ${index}`)
  const text = 'é'.repeat(1_000_000)
  const normalize = vi.spyOn(String.prototype, 'normalize')
  const box = combobox({items, filter: matchText(), create: creatable((text) => text)})
  box.type(text).send('key.enter')
  const lettersFolded = normalize.mock.contexts.reduce((sum, each) => sum + each.length, 0)
  normalize.mockRestore()
  expect(box.selected()[0] === text).toBe(true)
  expect(lettersFolded).toBeLessThan(10 * text.length)
})

test('the create row returns when the draft that held its item is discarded', () => {
  const list = listbox({items: [], confirm: true, create: creatable((text) => text)}).type('Kiwi')
  expect(list.send('key.enter').labels()).toEqual([])
  expect(list.send('blur').labels()).toEqual(['Create “Kiwi”'])
})

test('the create row returns when the owner refuses its item', () => {
  const list = listbox({items: [], selectedItem: null, create: creatable((text) => text)}).type('Kiwi')
  expect(list.send('key.enter').labels()).toEqual(['Create “Kiwi”'])
})

test('a popup that was left with an Enter waiting closes after five seconds without an answer', () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const box = combobox({source: remote(() => new Promise(() => {}))})
  box.type('Kiwi').send('key.enter blur')
  vi.advanceTimersByTime(4999)
  expect(box.isOpen()).toBe(true)
  vi.advanceTimersByTime(1)
  expect([box.isOpen(), box.said()]).toEqual([false, ['Loading', 'Kiwi removed']])
})

test('a controlled highlight goes to a create row that is tapped and fails at once', () => {
  const box = combobox({highlightedIndex: 0, isOpen: true, create: creatable(() => undefined)})
  box.setInputValue('Kiwi')
  expect(box.click(4).set({highlightedIndex: -1}).highlighted()).toBe('Create “Kiwi”')
  expect(box.isIn({rows: 'creationFailed'})).toBe(true)
})
