import {commands, grid, mentions, remote} from '@detent/dom'
import {expect, test, vi} from 'vitest'
import {click, press} from '#person'
import {people, textarea, topics, withCaret, withMentions} from '../support/mentioning'
import {expectSpoken, inEveryAdapter, takeWarnings} from '../support/mount'
import {settle, wait} from '../support/settle'

inEveryAdapter('Mentions', ({start}) => {
  const write = (options, settings, markup = textarea) => start('combobox', withMentions(options, settings), markup)

  test.each([
    ['a textarea', textarea],
    ['an input', {}],
  ])('in %s, a trigger opens on the first match, and a pick replaces the word', async (_, markup) => {
    const onPick = vi.fn()
    const box = await write({}, {onPick}, markup)
    await press('Hi ')
    expect(box.isOpen).toBe(false)
    await press('@')
    expect([box.labels(), box.highlighted()]).toEqual([people, 'Ann'])
    await press('an{ArrowDown}')
    expect([box.labels(), box.api.word]).toEqual([['Ann', 'Anna Lee'], {trigger: '@', query: 'an'}])
    // On a slow machine the count has been spoken by now. Nothing may be spoken from the pick on.
    const spoken = () => document.querySelector('[role=status]')?.textContent ?? ''
    let spokenBeforePick
    box.control.addEventListener('keydown', () => (spokenBeforePick = spoken()), {capture: true, once: true})
    await press('{Enter}')
    expect([withCaret(box.control), box.isOpen, box.state.selectedItem]).toEqual(['Hi @Anna Lee |', false, null])
    expect(onPick.mock.calls).toEqual([['Anna Lee', '@']])
    await wait(250)
    expect(spoken()).toBe(spokenBeforePick)
  })

  test('each trigger has its own items and text, and Tab and a click pick too', async () => {
    const triggers = {'@': {}, '#': {items: topics, toText: (topic) => `[${topic}]`}}
    const box = await write({}, {triggers, toText: (name, trigger) => `${trigger}${name.toLowerCase()}, `})
    await press('#')
    expect(box.labels()).toEqual(topics)
    await press('d{Tab} @')
    await click(box.row('Bob'))
    expect([withCaret(box.control), document.activeElement]).toEqual(['[docs] @bob, |', box.control])
    await expectSpoken('Bob selected')
  })

  test('a textarea keeps its role and its spelling check, and an input is a combobox', async () => {
    const [area, line] = [await write(), await write({}, {}, {})]
    const described = ({control}) =>
      ['role', 'aria-expanded', 'aria-haspopup', 'aria-autocomplete', 'spellcheck', 'autocorrect'].map((name) =>
        control.getAttribute(name),
      )
    expect([described(area), described(line)]).toEqual([
      [null, null, 'listbox', 'list', null, null],
      ['combobox', 'false', 'listbox', 'list', null, null],
    ])
    await area.focus()
    await press('@')
    expect(area.control.getAttribute('aria-controls')).toBe(area.part('menu').id)
  })

  test('an e-mail address opens nothing', async () => {
    const onIsOpenChange = vi.fn()
    await write({onIsOpenChange})
    await press('ann@an.org or a.b+@bob')
    expect(onIsOpenChange).not.toHaveBeenCalled()
  })

  test('while it is closed, every key is the text’s, and neither focus nor a click opens it', async () => {
    const box = await write({openOnFocus: true, clearOnEscape: true})
    const taken = []
    document.body.onkeydown = (event) => void (event.defaultPrevented && taken.push(event.key))
    await click(box.control)
    await press('Ann{Enter}two{ArrowUp}{ArrowDown}{Alt>}{ArrowDown}{/Alt}{Home}{End}{Escape}{Tab}')
    document.body.onkeydown = null
    expect([taken, box.isOpen, box.state.inputValue, box.state.selectedItem]).toEqual([[], false, 'Ann\ntwo', null])
  })

  test('Enter is a new line with no match, and with Shift', async () => {
    const box = await write()
    await press('@zz{Enter}@a{Shift>}{Enter}{/Shift}')
    expect([box.control.value, box.isOpen]).toEqual(['@zz\n@a\n', false])
  })

  test('Escape keeps the text, and holds for the rest of the word', async () => {
    const box = await write()
    await press('@a{Escape}n')
    expect([box.control.value, box.isOpen]).toEqual(['@an', false])
    await box.call((api) => api.openMenu())
    expect(box.highlighted()).toBe('Ann')
    await press('{Escape} @b')
    expect(box.highlighted()).toBe('Bob')
  })

  test('a space, deleting the trigger, and leaving each close it, and pick nothing', async () => {
    const box = await write({selectOnBlur: 'always'})
    for (const keys of ['@bob ', '@{Backspace}', '@bob{Shift>}{Tab}{/Shift}']) {
      await press(keys)
      expect(box.isOpen, keys).toBe(false)
    }
    expect([box.control.value, box.state.selectedItem]).toEqual(['@bob @bob', null])
  })

  test('in the middle of the text, what follows stays, and the caret goes after the pick', async () => {
    const box = await write({initialInputValue: 'ask about it'})
    box.control.setSelectionRange(4, 4)
    await press('@b{Enter}')
    expect(withCaret(box.control)).toBe('ask @Bob |about it')
    box.control.setSelectionRange(14, 14)
    await press(' #d{Enter}')
    expect(withCaret(box.control)).toBe('ask @Bob about #docs |it')
  })

  test('editing inside a mention replaces all of it, and leaves its punctuation', async () => {
    const box = await write({initialInputValue: '(@Bb, hi)'})
    box.control.setSelectionRange(3, 3)
    await press('o{Enter}')
    expect(withCaret(box.control)).toBe('(@Bob |, hi)')
  })

  test('the caret closes it by leaving the word, and does not open it by coming back', async () => {
    const box = await write()
    await press('a @b{ArrowLeft}')
    expect(box.highlighted()).toBe('Bob')
    await press('{ArrowLeft}')
    expect(box.isOpen).toBe(false)
    await press('{ArrowRight}{ArrowRight}')
    expect(box.isOpen).toBe(false)
  })

  test.each([0, 30])(
    'a controlled text that is accepted after %i ms is asked for once, and keeps its caret',
    async (delay) => {
      const asked = []
      const onInputValueChange = ({inputValue}) => {
        asked.push(inputValue)
        if (delay) setTimeout(box.set, delay, {inputValue})
        else box.set({inputValue})
      }
      const box = await write({inputValue: 'a z', onInputValueChange})
      box.control.setSelectionRange(2, 2)
      for (const key of ['@', 'b', '{Enter}']) await press(key).then(() => wait(delay * 2))
      expect([asked, withCaret(box.control), box.isOpen]).toEqual([['a @z', 'a @bz', 'a @Bob z'], 'a @Bob |z', false])
    },
  )

  test('an owner may refuse a pick, rewrite what is typed, or empty the text', async () => {
    const onInputValueChange = ({inputValue}) =>
      inputValue.length < 5 && box.set({inputValue: inputValue.toUpperCase()})
    const box = await write({inputValue: '', onInputValueChange})
    await press('@b')
    expect([box.control.value, box.highlighted()]).toEqual(['@B', 'Bob'])
    await press('{Enter}')
    expect(box.control.value).toBe('@B')
    await press('o')
    await box.set({inputValue: ''})
    expect([box.control.value, box.isOpen]).toEqual(['', false])
  })

  test('text that a program sets opens nothing, and a form’s reset brings back the first', async () => {
    const within = document.body.appendChild(document.createElement('form'))
    const box = await write({initialInputValue: 'Dear @a'}, {}, {...textarea, within})
    await box.call((api) => api.setInputValue('@b'))
    expect([box.control.value, box.isOpen]).toEqual(['@b', false])
    within.reset()
    expect(box.control.value).toBe('Dear @a')
    await settle()
    expect([box.control.value, box.state.inputValue, box.isOpen]).toEqual(['Dear @a', 'Dear @a', false])
  })

  test('each trigger’s source is asked for its own word alone, and a late answer stays with it', async () => {
    const requests = []
    const sourceOf = (name, items) =>
      remote(
        ({query, signal}) =>
          new Promise((resolve) => requests.push({name, query, signal, answer: () => resolve({items})})),
        {debounce: 0},
      )
    const triggers = {
      '@': {source: sourceOf('people', people)},
      '#': {source: sourceOf('topics', topics)},
      ':': {items: ['smile']},
    }
    const box = await write({}, {triggers})
    await press('Hello ')
    expect(requests).toEqual([])
    await press('@')
    await press(' #')
    expect(requests.map(({name, query, signal}) => [name, query, signal.aborted])).toEqual([
      ['people', '', true],
      ['topics', '', false],
    ])
    requests[0].answer()
    await settle()
    expect([box.labels(), box.api.status]).toEqual([[], 'loading'])
    requests[1].answer()
    await expect.poll(box.highlighted).toBe('bug')
    await press(' :s')
    expect([box.labels(), box.api.status]).toEqual([['smile'], 'idle'])
  })

  test.each(['its own', 'the picker’s'])('Enter waits for the answer from %s source', async (whose) => {
    const source = remote(({query}) => wait(40).then(() => ({items: people.filter((name) => name.startsWith(query))})))
    const box = await (whose === 'its own'
      ? write({}, {triggers: {'@': {source}}})
      : write({source, filter: undefined}, {triggers: ['@']}))
    await press('@B{Enter}')
    await expect.poll(() => withCaret(box.control)).toBe('@Bob |')
  })

  test('suggestions may stand in a grid', async () => {
    const features = [mentions({triggers: [':']}), grid({columns: 2})]
    const box = await write({features}, {}, {...textarea, lines: true})
    await press(':{ArrowRight}{Enter}')
    expect(box.control.value).toBe(':Anna Lee ')
  })

  test.each([
    ['combobox', {multiple: true}, '`multiple` does not go with `mentions`'],
    ['combobox', {features: [commands(), mentions({triggers: ['@']})]}, 'both decide what a pick does'],
    ['combobox', {source: remote(async () => ({items: []})), filter: undefined}, 'would answer for every trigger'],
    ['select', {}, '`mentions` needs a combobox'],
    ['listbox', {}, '`mentions` needs a combobox'],
  ])('what makes no sense is warned of once (%#)', async (kind, options, warning) => {
    await start(kind, withMentions(options), textarea)
    await press('@a{ArrowDown}{Enter}')
    expect(takeWarnings()).toEqual([expect.stringContaining(warning)])
  })
})
