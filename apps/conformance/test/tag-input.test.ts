import {creatable, matchText} from '@detent/dom'
import {expect, test, vi} from 'vitest'
import {click, press} from '#person'
import {formsOf} from '../support/in-form'
import {expectSpoken, inEveryAdapter} from '../support/mount'
import {paste} from '../support/paste'
import {typeIn} from '../support/raw-events'
import {settle} from '../support/settle'

function toAddress(text) {
  if (!text.includes('@')) throw new Error('No address')
  return text
}
const ending = {separators: [',', ' ', '::'], onLeave: true}

inEveryAdapter('An input for tags', ({start}) => {
  const inForm = (options, toItem = toAddress, field = {}) =>
    formsOf(start)('combobox', {items: [], multiple: true, create: creatable(toItem, ending), ...options}, field, {
      tags: true,
    })

  function slowly() {
    const waiting = []
    const toItem = (text) => new Promise((resolve, reject) => waiting.push({resolve: () => resolve(text), reject}))
    return {toItem, waiting}
  }

  test('ends a value at each separator that is typed, and makes none of a separator alone', async () => {
    const {picker, values} = await inForm()
    await press(',a@x, b@x c@x::a@x,d')
    expect([values(), picker.control.value]).toEqual([['a@x', 'b@x', 'c@x'], 'd'])
  })

  test('splits a paste at its separators and at lines, and at no other comma', async () => {
    const {picker, values} = await inForm({create: creatable((text) => text, {separators: [';']})})
    await paste(picker.control, 'Lima, Peru; Oslo\nRome')
    expect(values()).toEqual(['Lima, Peru', 'Oslo', 'Rome'])
  })

  test('picks the item that a value names', async () => {
    const toItem = vi.fn((text) => text)
    const {values} = await inForm({items: ['Apple'], filter: matchText()}, toItem)
    await press('apple,')
    expect([values(), toItem.mock.calls]).toEqual([['Apple'], []])
  })

  test('gives back the values that failed, which can be mended and ended again', async () => {
    const {picker, values, sent} = await inForm()
    await paste(picker.control, 'a b@x c')
    expect([values(), picker.control.value, picker.api.error.message]).toEqual([['b@x'], 'a, c', 'No address'])
    await press('{Enter}')
    expect([picker.control.value, sent]).toEqual(['a, c', []])
    await press('@x{Enter}')
    expect([values(), picker.control.value]).toEqual([['b@x', 'c@x'], 'a, '])
  })

  test('does not let a value that failed run into the next', async () => {
    const {picker, values} = await inForm()
    await press('legal, press@x,')
    expect([values(), picker.control.value]).toEqual([['press@x'], 'legal, '])
    await press('{Backspace}{Backspace}@x ')
    expect([values(), picker.control.value]).toEqual([['press@x', 'legal@x'], ''])
  })

  test('takes the next value while one is being made, and keeps their order', async () => {
    const {toItem, waiting} = slowly()
    const {picker, values} = await inForm({}, toItem)
    await press('a,b,c')
    for (const {resolve} of waiting.toReversed()) await settle(resolve())
    expect([values(), picker.control.value]).toEqual([['a', 'b'], 'c'])
  })

  test('puts a value that fails late in front of what has been typed since', async () => {
    const {toItem, waiting} = slowly()
    const {picker} = await inForm({}, toItem)
    await press('a,b')
    await settle(waiting[0].reject(new Error('Unknown')))
    await press('c')
    expect(picker.control.value).toBe('a, bc')
  })

  test('waits for the end of a composition that holds a separator', async () => {
    const {picker, values} = await inForm()
    await settle(typeIn(picker.control, {inputValue: 'a@x,', appended: true, composing: true}))
    expect(values()).toEqual([])
    await settle(picker.control.dispatchEvent(new CompositionEvent('compositionend', {bubbles: true})))
    expect([values(), picker.control.value]).toEqual([['a@x'], ''])
  })

  test('works with a controlled text and selection', async () => {
    const follow = (name) => (change) => picker.set({[name]: change[name]})
    const controlled = {inputValue: '', onInputValueChange: follow('inputValue')}
    const {picker, values} = await inForm({
      ...controlled,
      selectedKeys: [],
      onSelectedKeysChange: follow('selectedKeys'),
    })
    for (const key of [...'a@,b@', '{Tab}']) await press(key)
    expect([values(), picker.tagLabels(), picker.control.value]).toEqual([['a@', 'b@'], ['a@', 'b@'], ''])
  })

  test('ends a value on leaving, and says that it is selected', async () => {
    const {picker, values} = await inForm()
    await press('a@x{Tab}')
    expect([values(), picker.control.value, document.activeElement]).toEqual([['a@x'], '', picker.after])
    await expectSpoken('a@x selected')
  })

  test('drops the text on leaving without `onLeave`', async () => {
    const {values} = await inForm({create: creatable(toAddress, {separators: [',']})})
    await press('a@x{Tab}')
    expect(values()).toEqual([])
  })

  test('lets Tab take the row that the keyboard is on, in a single picker', async () => {
    const toItem = vi.fn((text) => text)
    const options = {items: ['Apple'], filter: matchText(), create: creatable(toItem, {onLeave: true})}
    const box = await start('combobox', options)
    await press('ap{ArrowDown}{Tab}')
    expect([box.state.selectedItem, toItem.mock.calls]).toEqual(['Apple', []])
    await box.focus()
    await press('{Control>}a{/Control}fig{ArrowDown}{Tab}')
    expect([box.state.selectedItem, toItem.mock.calls]).toEqual(['fig', [['fig']]])
  })

  const submits = [
    ['a click', ({submit}) => click(submit)],
    ['a script', ({form}) => settle(form.requestSubmit())],
  ]

  test.each(submits)('submits the value that %s ends', async (_, send) => {
    const field = await inForm()
    await press('a@x')
    await send(field)
    expect(field.sent).toEqual([['a@x']])
  })

  test('lets the click reach a button that the new tag pushes away, and tells of leaving after the change', async () => {
    const heard = []
    const options = {onLeave: () => heard.push('leave'), onSelectedItemsChange: () => heard.push('change')}
    const {picker, form, submit, sent} = await inForm(options)
    picker.part('menu').style.position = 'fixed'
    picker.part('menu').style.right = '0'
    form.append(submit)
    await press('a@x')
    await click(submit)
    expect([sent, heard, document.activeElement, picker.isOpen]).toEqual([
      [['a@x']],
      ['change', 'leave'],
      submit,
      false,
    ])
  })

  test('holds a submit until the value is made, though the field is required', async () => {
    const {toItem, waiting} = slowly()
    const {submit, sent} = await inForm({}, toItem, {required: true})
    await press('a')
    await click(submit)
    expect([sent, waiting.length]).toEqual([[], 1])
    waiting[0].resolve()
    await expect.poll(() => sent).toEqual([['a']])
  })

  test.each(submits)('keeps a value that fails, and the form does not go by %s', async (_, send) => {
    const field = await inForm()
    await press('nobody')
    await send(field)
    expect([field.sent, field.picker.control.value, field.picker.api.error.message]).toEqual([
      [],
      'nobody',
      'No address',
    ])
  })

  test('opens no empty popup, and speaks of none', async () => {
    const onIsOpenChange = vi.fn()
    const {picker} = await inForm({onIsOpenChange, openOnFocus: true})
    await click(picker.control)
    await press('{ArrowDown}')
    expect([picker.isOpen, onIsOpenChange.mock.calls]).toEqual([false, []])
    await press('a@x')
    expect(picker.labels()).toEqual(['Create “a@x”'])
    await press('{Enter}')
    expect([picker.isOpen, picker.control.getAttribute('aria-expanded')]).toEqual([false, 'false'])
    await expectSpoken('a@x selected')
    expect(document.querySelector('[role=status]').textContent).toBe('a@x selected')
  })

  test('does not submit on the Enter that ends a value which is there already', async () => {
    const {picker, sent} = await inForm({initialSelectedItems: ['a@x']})
    await press('a@x{Enter}')
    expect([picker.control.value, picker.tagLabels(), sent]).toEqual(['', ['a@x'], []])
    await press('{Enter}')
    expect(sent).toEqual([['a@x']])
  })
})

test.each([[','], [['']], [[1]]])('`separators: %j` is refused', (separators) => {
  expect(() => creatable(toAddress, {separators})).toThrow('`separators` must be an array of texts')
})
