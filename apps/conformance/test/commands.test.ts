import {commands, groupBy, matchText} from '@detent/dom'
import {picker} from '@detent/testing'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {click, hover, press} from '#person'
import {server} from '../support/answers'
import {formsOf} from '../support/in-form'
import {inEveryAdapter, takeWarnings} from '../support/mount'
import {settle} from '../support/settle'

const filter = matchText()
let ran
let features
beforeEach(() => {
  ran = []
  features = [commands((item) => ran.push(item))]
})

inEveryAdapter('Commands', ({start}) => {
  test.each(['select', 'combobox', 'listbox'])('in a %s run each time, and nothing stays selected', async (kind) => {
    const onSelectedItemChange = vi.fn()
    const box = await start(kind, {features, onSelectedItemChange})
    const enter = kind === 'listbox' ? '{Enter}' : '{ArrowDown}{Enter}'
    await press(enter + enter)
    await box.call(({openMenu}) => openMenu())
    await click(box.row('Cherry'))
    expect(ran).toEqual(['Apple', 'Apple', 'Cherry'])
    expect([box.state, onSelectedItemChange.mock.calls]).toMatchObject([
      {selectedItem: null, inputValue: '', isOpen: kind === 'listbox'},
      [],
    ])
  })

  test.each(['{ArrowDown}{Tab}', 'cherry{Tab}', '{ArrowDown}{Alt>}{ArrowUp}{/Alt}'])(
    'do not run on %s',
    async (keys) => {
      const box = await start('combobox', {features, filter, selectOnBlur: 'always'})
      await press(keys)
      expect([ran, box.isOpen, box.state.selectedItem]).toEqual([[], false, null])
    },
  )

  test('run the one that the text names on Enter', async () => {
    await start('combobox', {features, filter})
    await press('cherry{Enter}')
    expect(ran).toEqual(['Cherry'])
  })

  test('leave any text to the form with `submitOnEnter`', async () => {
    const {sent} = await formsOf(start)('combobox', {features, filter, submitOnEnter: true, allowCustomText: true})
    await press('cherry{Enter}')
    expect([ran, sent]).toEqual([[], [['cherry']]])
  })

  test('run once where the popup is controlled, and by the latest function', async () => {
    const box = await start('select', {features, isOpen: true})
    const run = vi.fn()
    await box.set({features: [commands(run)]})
    await click(box.row('Banana'))
    await box.set({isOpen: false})
    expect([ran, run.mock.calls]).toEqual([[], [['Banana']]])
  })

  test('do not run where they are disabled', async () => {
    const list = await start('listbox', {features, isItemDisabled: (item) => item === 'Banana'})
    await click(list.row('Banana'))
    expect(ran).toEqual([])
  })

  test('warn of `multiple`', async () => {
    await start('select', {features, multiple: true})
    expect(takeWarnings()).toEqual([expect.stringContaining('`multiple` does not go with `commands`')])
  })
})

inEveryAdapter('A command palette', ({mount}) => {
  async function open(options) {
    const palette = mount('listbox', {features, filter, ...options}, {search: true})
    await palette.focus(palette.part('input'))
    return palette
  }

  test('always has a row highlighted', async () => {
    const palette = await open({groups: groupBy((item) => item[0]), isItemDisabled: (item) => item === 'Apple'})
    expect(palette.highlighted()).toBe('Apricot')
    await hover(palette.row('Cherry'))
    for (const element of [palette.row('Apple'), palette.row('B'), palette.before]) await hover(element)
    expect(palette.highlighted()).toBe('Cherry')
    await press('an')
    expect(palette.highlighted()).toBe('Banana')
    await press('x{Enter}{Backspace}{Enter}{Enter}')
    expect(ran).toEqual(['Banana', 'Banana'])
    await palette.focus(palette.after)
    expect(palette.highlighted()).toBe('Banana')
  })

  test('is one tab stop, keeps focus in its input, and runs nothing on Tab', async () => {
    const palette = await open()
    await press('{ArrowDown}{Tab}')
    expect([document.activeElement, ran]).toEqual([palette.after, []])
    for (const element of [palette.part('label'), palette.row('Cherry')]) {
      await click(element)
      expect(document.activeElement).toBe(palette.part('input'))
    }
    expect(ran).toEqual(['Cherry'])
  })

  test('leaves Escape to the page, with or without a text', async () => {
    const heard = []
    const listener = ({key, defaultPrevented}) => key === 'Escape' && heard.push(defaultPrevented)
    document.addEventListener('keydown', listener)
    const palette = await open()
    await press('{Escape}ap{Escape}')
    document.removeEventListener('keydown', listener)
    expect([heard, palette.part('input').value]).toEqual([[false, false], 'ap'])
  })

  test.each(['pointer', 'keyboard'])('can be driven by `@detent/testing`, by %s', async (by) => {
    const palette = await open()
    await picker(palette.container, {by}).pick('Cherry')
    expect(ran).toEqual(['Cherry'])
  })

  test('waits for the answer to its text before Enter runs a row', async () => {
    const {source, asked} = server()
    await open({source, filter: undefined})
    await (await asked(1)).answer(['Sign out'])
    await press('n{Enter}')
    await (await asked(2)).answer(['New file'])
    await expect.poll(() => ran).toEqual(['New file'])
  })
})

inEveryAdapter('A command that is a link', ({start}) => {
  /** The links that the browser was about to follow. */
  let followed
  function onClick(event) {
    const link = event.composedPath().find(({localName}) => localName === 'a')
    if (link && !event.defaultPrevented) followed.push(`${event.shiftKey || event.ctrlKey ? 'new ' : ''}${link.hash}`)
    event.preventDefault()
  }
  beforeEach(() => {
    followed = []
    window.addEventListener('click', onClick)
  })
  afterEach(() => window.removeEventListener('click', onClick))

  test('is followed and run once by Enter, and once by a click', async () => {
    const box = await start('combobox', {features}, {links: true})
    await press('{ArrowDown}{Enter}{ArrowDown}')
    await click(box.row('Cherry'))
    expect([followed, ran, box.isOpen]).toEqual([['#Apple', '#Cherry'], ['Apple', 'Cherry'], false])
  })

  test('is the browser’s alone with a modifier', async () => {
    const box = await start('combobox', {features}, {links: true})
    await press('{ArrowDown}{Control>}{Enter}{/Control}')
    await click(box.row('Cherry'), {shift: true})
    expect([followed, ran, box.isOpen]).toEqual([['new #Apple', 'new #Cherry'], [], true])
  })

  test('is no tab stop, and is not followed where it is disabled', async () => {
    const list = await start('listbox', {features, isItemDisabled: (item) => item === 'Apple'}, {links: true})
    await click(list.row('Apple'))
    await press('{Tab}')
    expect([followed, document.activeElement]).toEqual([[], list.after])
  })

  test('is followed by an Enter that came before its row', async () => {
    const {source, asked} = server()
    await start('combobox', {features, source, defaultHighlightedIndex: 0}, {links: true})
    await press('g{Enter}')
    await (await asked(1)).answer(['Guide'])
    await settle()
    expect([followed, ran]).toEqual([['#Guide'], ['Guide']])
  })
})

test('`commands` refuses what is no function', () => {
  expect(() => commands({run() {}})).toThrow('`commands` takes a function')
})
