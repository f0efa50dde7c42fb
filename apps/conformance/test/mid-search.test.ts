import {commands, matchText} from '@detent/dom'
import {recorder, replay} from '@detent/inspect'
import {describe, expect, test, vi} from 'vitest'
import {click, isRealBrowser, press} from '#person'
import {formsOf} from '../support/in-form'
import {textarea, withMentions} from '../support/mentioning'
import {inEveryAdapter} from '../support/mount'

const items = [...Array.from({length: 200}, (_, index) => `${index}`), 'Kiwi', 'Lime', 'Kiwano']

/** A filter whose searches find nothing in their slices until the test lets them, and all when they are pressed on. */
function stalling() {
  const filter = matchText()
  const {createIndex} = filter
  let isStalled = true
  let slicesInTask = 0
  const seen = {wasPressedOn: false}
  filter.createIndex = (...inputs) => {
    const index = createIndex(...inputs)
    const {search} = index
    index.search = (query) => {
      const whole = search(query)
      whole.advance(Infinity)
      const slow = {found: [], done: false, rangesIn: whole.rangesIn}
      slow.advance = () => {
        if (!slicesInTask++) queueMicrotask(() => (slicesInTask = 0))
        seen.wasPressedOn ||= slicesInTask > 1
        if (!isStalled || slicesInTask > 1) Object.assign(slow, {found: whole.found, done: true})
      }
      return slow
    }
    return index
  }
  return {options: {items, filter, defaultHighlightedIndex: 0}, seen, searchOn: () => (isStalled = false)}
}

const eventually = (read) => expect.poll(read, {timeout: 3000})

inEveryAdapter('In the middle of a search', ({start}) => {
  test('Enter waits, picks the match of the whole text, and does not submit', async () => {
    const {options, seen, searchOn} = stalling()
    const {picker, sent} = await formsOf(start, options)('combobox')
    await press('kiw{ArrowDown}{Enter}')
    expect([picker.state.selectedItem, picker.control.value]).toEqual([null, 'kiw'])
    searchOn()
    await eventually(() => picker.control.value).toBe('Kiwano')
    expect([picker.isOpen, sent, seen.wasPressedOn]).toEqual([false, [], false])
  })

  test('Enter does not have every label read to learn whether it has a use', async () => {
    const {options} = stalling()
    const itemToString = vi.fn(String)
    await start('combobox', {...options, itemToString})
    await press('kiw')
    itemToString.mockClear()
    await press('{Enter}{Tab}')
    expect(itemToString.mock.calls.length).toBeLessThan(items.length / 4)
  })

  describe.each(['its own', 'controlled'])('with %s text', (owner) => {
    async function startOwned(options) {
      const owned = {inputValue: '', onInputValueChange: ({inputValue}) => box.set({inputValue})}
      const box = await start('combobox', {...options, ...(owner === 'controlled' && owned)})
      return box
    }

    test('values that are typed one after another are all picked, and the rest stays in the input', async () => {
      const {options, seen, searchOn} = stalling()
      const box = await startOwned({...options, multiple: true})
      await press('kiwi{Enter}limm{Backspace}e{Enter}wa')
      searchOn()
      await eventually(() => box.control.value).toBe('wa')
      expect([box.state.selectedItems, box.control.selectionStart]).toEqual([['Kiwi', 'Lime'], 2])
      expect(seen.wasPressedOn).toBe(false)
    })

    test('a letter that is typed inside the text stays there, with the caret after it', async () => {
      const box = await startOwned(stalling().options)
      await press('kwa{ArrowUp}{ArrowLeft}{ArrowLeft}i')
      expect([box.control.value, box.control.selectionStart]).toEqual(['kiwa', 2])
    })
  })

  // A simulated key leaves a framework no moment to render between `keydown` and the edit.
  test.runIf(isRealBrowser)('Backspace and the caret keys act on the text that Enter leaves', async () => {
    const box = await start('combobox', stalling().options)
    await press('lim{Enter}{Backspace}')
    expect([box.state.selectedItem, box.control.value]).toEqual(['Lime', 'Lim'])
    box.control.select()
    await press('kiwa{Enter}{ArrowLeft}x')
    expect([box.control.value, box.control.selectionStart]).toEqual(['Kiwanxo', 6])
  })

  test('Tab moves on at once, and the keys before it do not fetch focus back', async () => {
    const {options, seen, searchOn} = stalling()
    const box = await start('combobox', options)
    await press('lim{Enter}{ArrowDown}{Tab}')
    const next = document.activeElement
    expect(next).not.toBe(box.control)
    await box.focus(box.after)
    searchOn()
    await eventually(() => [box.state.selectedItem, box.isOpen]).toEqual(['Lime', false])
    expect([document.activeElement, seen.wasPressedOn]).toEqual([box.after, false])
  })

  test('a button that is clicked after Enter reads the pick', async () => {
    const onSelectedItemChange = vi.fn()
    const box = await start('combobox', {...stalling().options, onSelectedItemChange})
    let picksAtClick = 0
    box.before.onclick = () => (picksAtClick = onSelectedItemChange.mock.calls.length)
    await press('lim{Enter}')
    await click(box.before)
    expect([picksAtClick, box.control.value]).toEqual([1, 'Lime'])
  })

  test.each(['{Enter}', ' '])('a button that is reached by Tab and pressed with “%s” reads the pick', async (key) => {
    const onSelectedItemChange = vi.fn()
    const box = await start('combobox', {...stalling().options, onSelectedItemChange})
    let picksAtClick = 0
    box.after.onclick = () => (picksAtClick = onSelectedItemChange.mock.calls.length)
    await press('lim{Enter}{Tab}')
    await box.focus(box.after)
    await press(key)
    expect([picksAtClick, box.control.value]).toEqual([1, 'Lime'])
  })

  test('Escape comes after the keys before it', async () => {
    const {options, searchOn} = stalling()
    const box = await start('combobox', {...options, multiple: true})
    await press('kiw{Control>}{End}{/Control}{Enter}{Escape}')
    searchOn()
    await eventually(() => [box.state.selectedItems, box.isOpen]).toEqual([['Kiwano'], false])
  })

  test('a form that is submitted while Enter waits is sent once, with the pick', async () => {
    const {options, seen, searchOn} = stalling()
    const {picker, form, sent} = await formsOf(start, options)('combobox')
    await press('lim{Enter}')
    await picker.call(() => form.requestSubmit())
    expect(sent).toEqual([])
    searchOn()
    await eventually(() => sent).toEqual([['Lime']])
    expect([picker.control.value, seen.wasPressedOn]).toEqual(['Lime', false])
  })

  test('a second Enter submits what the first one picks', async () => {
    const {picker, sent} = await formsOf(start, stalling().options)('combobox')
    await press('lim{Enter}{Enter}')
    await eventually(() => sent).toEqual([['Lime']])
    expect([picker.control.value, picker.isOpen]).toEqual(['Lime', false])
  })

  test.each([
    ['lim', 'Lime', []],
    ['zzz', 'zzz', [['zzz']]],
  ])('with submitOnEnter, Enter after %s submits only if the search highlights no row', async (text, shown, values) => {
    const options = {...stalling().options, submitOnEnter: true, allowCustomText: true}
    const {picker, sent} = await formsOf(start, options)('combobox')
    await press(`${text}{Enter}`)
    await eventually(() => [picker.control.value, sent]).toEqual([shown, values])
  })

  test('Enter runs the command that is found later', async () => {
    const {options, searchOn} = stalling()
    const run = vi.fn()
    await start('combobox', {...options, features: [commands(run)]})
    await press('lim{Enter}')
    searchOn()
    await eventually(() => run.mock.calls.map(([item]) => item)).toEqual(['Lime'])
  })

  test('Enter picks the mention that is found later, and the letters after it follow', async () => {
    const box = await start('combobox', withMentions(stalling().options), textarea)
    await press('@lim{Enter}hi')
    expect(box.control.value).toBe('@Lime hi')
  })

  test('keys that have waited replay to the same state', async () => {
    const {options, searchOn} = stalling()
    const tape = recorder()
    const box = await start('combobox', {...options, inspect: tape})
    await press('kiw{ArrowUp}{Enter}{Tab}')
    searchOn()
    await eventually(() => box.state.selectedItem).toBe('Kiwano')
    expect(replay(JSON.stringify(tape), {...options, filter: matchText()}).state).toEqual(box.state)
  })
})
