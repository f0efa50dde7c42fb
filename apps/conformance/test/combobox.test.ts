import {matchText} from '@detent/core'
import {expect, test, vi} from 'vitest'
import {click, hover, press} from '#person'
import {fruit, inEveryAdapter} from '../support/mount'

const filter = matchText()

inEveryAdapter('A combobox', ({mount, start}) => {
  test('keeps spelling checks and corrections off the query, unless its author wants them', () => {
    const attributesOf = ({control}) => ['spellcheck', 'autocorrect'].map((name) => control.getAttribute(name))
    expect(attributesOf(mount('combobox'))).toEqual(['false', 'off'])
    const attributes = {spellCheck: 'true', autoCorrect: 'on'}
    expect(attributesOf(mount('combobox', {}, {attributes}))).toEqual(['true', 'on'])
  })

  test('finds labels whatever their accents, and says where in each the text is', async () => {
    const box = await start('combobox', {items: ['Bern', 'São Paulo', 'Große Sao\u0303'], filter})
    await press('sao')
    expect(box.labels()).toEqual(['São Paulo', 'Große Sao\u0303'])
    expect(box.api.rows.map((row) => row.matches)).toEqual([[[0, 3]], [[6, 10]]])
  })

  test('filters as the person types, and picks with the arrows and Enter', async () => {
    const box = await start('combobox', {filter})
    expect(box.control.getAttribute('aria-autocomplete')).toBe('list')
    await press('ap')
    expect([box.labels(), box.highlighted()]).toEqual([['Apple', 'Apricot'], undefined])
    await press('{ArrowDown}{ArrowDown}{Enter}')
    expect(box.state).toEqual({selectedItem: 'Apricot', inputValue: 'Apricot', isOpen: false, highlightedIndex: -1})
    expect(box.control.value).toBe('Apricot')
  })

  test('shows the whole list again after a pick, open on the selection', async () => {
    const box = await start('combobox', {filter})
    await press('ban{ArrowDown}{Enter}{ArrowDown}')
    expect([box.labels(), box.highlighted(), box.selected()]).toEqual([fruit, 'Banana', ['Banana']])
  })

  test('wraps at the ends', async () => {
    const box = await start('combobox')
    await press('{ArrowUp}{ArrowDown}')
    expect(box.highlighted()).toBe('Apple')
    await press('{ArrowUp}')
    expect(box.highlighted()).toBe('Cherry')
  })

  test('opens on a click, and a second click only moves the caret', async () => {
    const box = mount('combobox')
    await click(box.control)
    await click(box.control)
    expect(box.isOpen).toBe(true)
  })

  test('has a toggle button that leaves focus in the input', async () => {
    const box = mount('combobox', {openOnFocus: true}, {toggle: true})
    await click(box.part('toggle-button'))
    expect([box.isOpen, document.activeElement]).toEqual([true, box.control])
    await click(box.part('toggle-button'))
    expect([box.isOpen, document.activeElement]).toEqual([false, box.control])
  })

  test('opens on focus when asked to', async () => {
    expect((await start('combobox', {openOnFocus: true})).isOpen).toBe(true)
  })

  test('puts the default highlight on the first enabled match, where Enter picks it and Tab does not', async () => {
    const box = await start('combobox', {
      filter,
      defaultHighlightedIndex: 0,
      isItemDisabled: (item) => item === 'Apple',
    })
    await press('ap{Tab}')
    expect(box.state.selectedItem).toBe(null)
    await box.focus()
    await press('ap{Enter}')
    expect(box.state.selectedItem).toBe('Apricot')
  })

  test('filters with a plain function', async () => {
    const box = await start('combobox', {filter: (item, query) => item.endsWith(query)})
    await press('a')
    expect(box.labels()).toEqual(['Banana'])
  })

  test('restores the text on Escape, and clears the selection when the text is emptied', async () => {
    const box = await start('combobox', {filter, initialSelectedItem: 'Apple'})
    await press('{End}zz{Escape}')
    expect([box.control.value, box.isOpen]).toEqual(['Apple', false])
    await press('{End}{Backspace>5/}{Tab}')
    expect(box.state).toMatchObject({selectedItem: null, inputValue: ''})
  })

  test('has a clear button that returns focus to the input', async () => {
    const box = mount('combobox', {initialSelectedItem: 'Apple'}, {clear: true})
    await click(box.part('clear-button'))
    expect([box.state.selectedItem, box.control.value, document.activeElement]).toEqual([null, '', box.control])
  })

  test('keeps any text with allowCustomText', async () => {
    const box = await start('combobox', {filter, allowCustomText: true})
    await press('Kiwi{Escape}{Tab}')
    expect(box.control.value).toBe('Kiwi')
  })

  test('clears on a second Escape with clearOnEscape', async () => {
    const box = await start('combobox', {clearOnEscape: true, initialSelectedItem: 'Apple'})
    await press('{ArrowDown}{Escape}')
    expect(box.state.selectedItem).toBe('Apple')
    await press('{Escape}')
    expect(box.state).toMatchObject({selectedItem: null, inputValue: ''})
  })

  test("commits any highlight on any blur with selectOnBlur 'always'", async () => {
    const box = await start('combobox', {selectOnBlur: 'always', initialIsOpen: true})
    await hover(box.row('Banana'))
    await box.focus(box.after)
    expect(box.state).toMatchObject({selectedItem: 'Banana', inputValue: 'Banana'})
  })

  test("marks the highlight as selected with ariaSelected 'highlighted'", async () => {
    const box = await start('combobox', {ariaSelected: 'highlighted', initialSelectedItem: 'Apple'})
    await press('{ArrowDown}{ArrowDown}')
    expect(box.selected()).toEqual(['Apricot'])
  })

  test("jumps in the list on Ctrl+End, and on End with homeEndKeys 'list'", async () => {
    const box = await start('combobox')
    await press('{ArrowDown}{Control>}{End}{/Control}')
    expect(box.highlighted()).toBe('Cherry')
    await box.set({homeEndKeys: 'list'})
    await press('{Home}')
    expect(box.highlighted()).toBe('Apple')
  })

  test('reads labels and keys from objects', async () => {
    const items = [
      {id: 1, name: 'One'},
      {id: 2, name: 'Two'},
    ]
    const box = await start('combobox', {
      items,
      itemToString: (item) => item.name,
      initialSelectedItem: {id: 2, name: 'Two'},
    })
    await press('{ArrowDown}')
    expect([box.control.value, box.selected(), box.highlighted()]).toEqual(['Two', ['Two'], 'Two'])
  })

  test('tells another virtualiser which row to show', async () => {
    const scrollToIndex = vi.fn()
    await start('combobox', {scrollToIndex})
    await press('{ArrowUp}')
    expect(scrollToIndex.mock.calls).toEqual([[3]])
  })

  test('names no label that is not there, and lends its own name to the menu', async () => {
    const box = await start('combobox', {}, {label: false, attributes: {'aria-label': 'Snack'}})
    await press('{ArrowDown}')
    expect(box.all('[aria-labelledby]')).toEqual([])
    expect(box.part('menu').getAttribute('aria-label')).toBe('Snack')
  })
})

inEveryAdapter('Inline completion', ({start}) => {
  const shown = ({value, selectionStart, selectionEnd}) =>
    selectionStart === selectionEnd
      ? value
      : `${value.slice(0, selectionStart)}[${value.slice(selectionStart, selectionEnd)}]`
  const options = {filter, autocomplete: 'both'}

  test('selects the rest of the first label that starts with the text, and Tab accepts it', async () => {
    const box = await start('combobox', {...options, items: ['Grape', ...fruit]})
    await press('a')
    await press('p')
    expect([shown(box.control), box.highlighted(), box.state.inputValue]).toEqual(['ap[ple]', 'Apple', 'ap'])
    await press('{Tab}')
    expect([box.control.value, box.state.selectedItem]).toEqual(['Apple', 'Apple'])
  })

  test('gives the completion up on Backspace, and follows the arrows', async () => {
    const box = await start('combobox', options)
    await press('a')
    await press('{ArrowDown}')
    expect(shown(box.control)).toBe('a[pricot]')
    await press('{Backspace}')
    expect([shown(box.control), box.highlighted()]).toEqual(['a', undefined])
  })

  test('works with controlled text, whatever is selected', async () => {
    const box = await start('combobox', {
      ...options,
      inputValue: '',
      selectedItem: null,
      onInputValueChange: ({inputValue}) => box.set({inputValue}),
    })
    await box.set({selectedItem: 'Banana'})
    box.control.select()
    await press('a')
    expect([shown(box.control), box.highlighted()]).toEqual(['a[pple]', 'Apple'])
  })

  test('takes the last letter of a completion as typed', async () => {
    const box = await start('combobox', options)
    for (const letter of 'Apple') await press(letter)
    expect([shown(box.control), box.state.inputValue]).toEqual(['Apple', 'Apple'])
  })
})
