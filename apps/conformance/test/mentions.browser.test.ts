import {expect, test, vi} from 'vitest'
import {click, devTools, press} from '#person'
import {textarea, withCaret, withMentions} from '../support/mentioning'
import {inEveryAdapter} from '../support/mount'
import {settle} from '../support/settle'

async function compose(text) {
  await devTools('Input.imeSetComposition', {text, selectionStart: text.length, selectionEnd: text.length})
  await settle()
}

const commit = (text) => devTools('Input.insertText', {text}).then(settle)

inEveryAdapter('Mentions', ({start}) => {
  test('Ctrl+Z takes back a pick in one step, and the owner hears of each change once', async () => {
    const onInputValueChange = vi.fn()
    const box = await start('combobox', withMentions({onInputValueChange}), textarea)
    await press('@b{Enter}{Control>}z{/Control}')
    expect([box.control.value, box.highlighted()]).toEqual(['@b', 'Bob'])
    expect(onInputValueChange.mock.calls.map(([{inputValue}]) => inputValue)).toEqual(['@', '@b', '@Bob ', '@b'])
  })

  test('an input method filters as it composes, keeps its Enter, and needs no space or narrow @', async () => {
    const box = await start(
      'combobox',
      withMentions({items: ['たなか', 'さとう'], initialInputValue: 'こんにちは'}),
      textarea,
    )
    box.control.setSelectionRange(5, 5)
    await commit('＠')
    await compose('さ')
    expect(box.labels()).toEqual(['さとう'])
    await devTools('Input.dispatchKeyEvent', {type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229})
    await commit('さ')
    expect([box.control.value, box.highlighted()]).toEqual(['こんにちは＠さ', 'さとう'])
    await press('{Enter}')
    expect(withCaret(box.control)).toBe('こんにちは@さとう |')
  })

  test.each([false, true])(
    'a row can be tapped while a phone’s keyboard composes (controlled: %s)',
    async (isControlled) => {
      const owner = {inputValue: '', onInputValueChange: ({inputValue}) => box.set({inputValue})}
      const box = await start('combobox', withMentions(isControlled && owner), textarea)
      await press('Hi @')
      await compose('an')
      await click(box.row('Anna Lee'))
      expect([withCaret(box.control), box.isOpen]).toEqual(['Hi @Anna Lee |', false])
      await compose('yo')
      await commit('you')
      expect([box.control.value, box.state.inputValue]).toEqual(['Hi @Anna Lee you', 'Hi @Anna Lee you'])
    },
  )

  test('a pick keeps within maxlength, and what is shown is what the picker holds', async () => {
    const box = await start('combobox', withMentions(), {...textarea, attributes: {maxLength: 8}})
    await press('@anna{Enter}')
    expect([box.control.value, box.state.inputValue]).toEqual(['@Anna Le', '@Anna Le'])
  })
})
