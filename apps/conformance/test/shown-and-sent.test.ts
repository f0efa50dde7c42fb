import {creatable, matchText} from '@detent/dom'
import {describe, expect, test, vi} from 'vitest'
import {click, isRealBrowser, press} from '#person'
import {deferred, server} from '../support/answers'
import {formsOf} from '../support/in-form'
import {expectSpoken, inEveryAdapter} from '../support/mount'
import {settle} from '../support/settle'

const items = ['Apple', 'Apricot', 'Banana', 'Cherry'].map((label) => ({id: label.toLowerCase(), label}))
const [apple, , banana] = items
const filter = matchText()
const toItem = (label) => ({id: `new ${label}`, label})

async function overwrite(picker, keys) {
  picker.control.select()
  await press(keys)
}

/** Each way in which editing ends without a row being chosen. */
const endings = {
  Enter: () => press('{Enter}'),
  Tab: () => press('{Tab}'),
  'a click elsewhere': ({picker}) => click(picker.before),
  'a click on Submit': ({submit}) => click(submit),
  'requestSubmit()': ({picker, form}) => picker.call(() => form.requestSubmit()),
}

inEveryAdapter('What a form is sent', ({start}) => {
  const inForm = formsOf(start, {items, filter})

  for (const [ending, end] of Object.entries(endings)) {
    async function afterTyping(text, options, field) {
      const page = await inForm('combobox', options, field)
      await overwrite(page.picker, text)
      await end(page)
      for (const sent of page.sent) expect(sent).toEqual(page.values())
      if (/submit/i.test(ending)) expect(page.sent).toHaveLength(1)
      return [page.picker.control.value, ...page.values(), page.picker.state.selectedItem?.id]
    }

    test(`is custom text in place of the item that it overwrote, after ${ending}`, async () => {
      const options = {allowCustomText: true, initialSelectedItem: apple}
      expect(await afterTyping('Kiwi', options, {required: true})).toEqual(['Kiwi', 'Kiwi', undefined])
    })

    test(`is the old item, and shown as that, after other text and ${ending}`, async () => {
      expect(await afterTyping('zzz', {initialSelectedItem: apple})).toEqual(['Apple', 'apple', 'apple'])
      await expectSpoken('zzz')
    })

    test.each([
      ['a plain combobox', {}],
      ['one that takes custom text', {allowCustomText: true}],
      ['one that creates', {create: creatable(toItem)}],
      ['one with another item selected', {initialSelectedItem: apple}],
    ])(`is the item that the text names in %s, after ${ending}`, async (_, options) => {
      expect(await afterTyping('cherry', options, {required: true})).toEqual(['Cherry', 'cherry', 'cherry'])
    })

    test.each([
      ['a disabled item', {isItemDisabled: ({id}) => id === 'cherry'}],
      ['two items', {items: [...items, {id: 'twin', label: 'Cherry'}]}],
    ])(`is empty where the text names %s, after ${ending}`, async (_, options) => {
      expect(await afterTyping('cherry', options)).toEqual(['', '', undefined])
    })
  }

  test("leaving picks no named item under selectOnBlur 'never', though Enter does", async () => {
    const {picker, values} = await inForm('combobox', {selectOnBlur: 'never'})
    await press('cherry{Tab}')
    expect([picker.control.value, values()]).toEqual(['', ['']])
    await picker.focus()
    await press('cherry{Enter}')
    expect([picker.control.value, values()]).toEqual(['Cherry', ['cherry']])
  })

  test('agrees with the text after Enter is pressed twice on text that is no item', async () => {
    const {picker, sent} = await inForm('combobox', {initialSelectedItem: apple})
    await overwrite(picker, 'zzz{Enter}')
    expect(sent).toEqual([])
    await press('{Enter}')
    expect([picker.control.value, sent]).toEqual(['Apple', [['apple']]])
  })

  test.each(['disabled', 'readOnly'])('agrees with the text when %s is turned on during typing', async (name) => {
    const {picker, values} = await inForm('combobox', {initialSelectedItem: apple})
    await overwrite(picker, 'zzz')
    await picker.set({[name]: true})
    expect(picker.control.value).toBe('Apple')
    await picker.set({[name]: false})
    expect([picker.control.value, values(), picker.isOpen]).toEqual(['Apple', ['apple'], false])
  })

  test('is custom text as soon as it is typed, and the item again when it is typed back', async () => {
    const {picker, values} = await inForm('combobox', {allowCustomText: true, initialSelectedItem: apple})
    await press('{End}s')
    expect(values()).toEqual(['Apples'])
    await press('{Backspace}{Tab}')
    expect([picker.control.value, values()]).toEqual(['Apple', ['apple']])
  })

  test('has the inline completion of custom text for as long as that is shown', async () => {
    const {picker, values} = await inForm('combobox', {allowCustomText: true, autocomplete: 'both'})
    await press('ch')
    expect([picker.control.value, values()]).toEqual(['cherry', ['cherry']])
    await press('{Backspace}')
    expect([picker.control.value, values()]).toEqual(['ch', ['ch']])
  })

  describe.each([true, false])('after Down completes an emptied text (custom text: %s)', (allowCustomText) => {
    test.each([
      ['the selection', apple],
      ['another item', banana],
    ])('is the item that is shown, where that is %s', async (_, initialSelectedItem) => {
      const options = {allowCustomText, autocomplete: 'both', initialSelectedItem}
      const {picker, form, sent} = await inForm('combobox', options)
      await overwrite(picker, '{Backspace}')
      await press('{ArrowDown}')
      expect(picker.control.value).toBe('Apple')
      await picker.call(() => form.requestSubmit())
      expect([picker.control.value, sent]).toEqual(['Apple', [['apple']]])
    })
  })

  test.runIf(isRealBrowser)('has custom text beside the tags', async () => {
    const options = {allowCustomText: true, multiple: true, initialSelectedItems: [apple]}
    const {picker, submit, sent} = await inForm('combobox', options, {}, {tags: true})
    await press('Kiwi')
    await click(submit)
    expect([picker.tagLabels(), picker.control.value, sent]).toEqual([['Apple'], 'Kiwi', [['apple', 'Kiwi']]])
  })

  test.runIf(isRealBrowser)('is nothing while a required field holds only text that is no item', async () => {
    const {picker, form, submit, sent} = await inForm('combobox', {}, {required: true})
    await press('zzz')
    await picker.call(() => form.requestSubmit())
    await click(submit)
    expect(sent).toEqual([])
  })

  test.each([
    [{value: null, label: 'None'}, ''],
    [{id: null, label: 'None'}, ''],
    [{value: undefined, label: 'None'}, ''],
    [{value: '', label: 'None'}, ''],
    [{value: 0, label: 'None'}, '0'],
    [{value: false, label: 'None'}, 'false'],
    [{label: 'None'}, 'None'],
  ])('for the item %j is %j', async (item, value) => {
    const {picker, values} = await inForm('select', {items: [apple, item], filter: undefined})
    await press('{End}{Enter}')
    expect([picker.control.textContent, values()]).toEqual(['None', [value]])
  })

  test('waits for an item that is being created', async () => {
    const [create, calls] = deferred()
    const {picker, submit, sent} = await inForm('combobox', {create})
    await press('Kiwi{Enter}')
    await click(submit)
    expect(sent).toEqual([])
    calls[0].resolve(toItem('Kiwi'))
    await expect.poll(() => sent).toEqual([['new Kiwi']])
    expect(picker.control.value).toBe('Kiwi')
  })

  test('is nothing if the item that it waited for fails', async () => {
    const [create, calls] = deferred()
    const {picker, submit, sent} = await inForm('combobox', {create})
    await press('Kiwi{Enter}')
    await click(submit)
    calls[0].reject(new Error('Offline'))
    await expectSpoken('Kiwi')
    expect([picker.control.value, sent]).toEqual(['Kiwi', []])
  })

  async function submittedBeforeTheAnswer(options) {
    const {source, requests} = server({debounce: 60_000})
    const page = await inForm('combobox', {source, filter: undefined, ...options})
    await press('banana{Enter}')
    await click(page.submit)
    expect(page.sent).toEqual([])
    return {...page, request: requests.at(-1)}
  }

  test.each([false, true])('waits for the answer that an Enter waits for (controlled: %s)', async (isControlled) => {
    const owner = {selectedItem: null, onSelectedItemChange: ({selectedItem}) => picker.set({selectedItem})}
    const {picker, sent, request} = await submittedBeforeTheAnswer(isControlled && owner)
    await request.answer([banana])
    await expect.poll(() => sent).toEqual([['banana']])
    expect([picker.control.value, picker.isOpen]).toEqual(['Banana', false])
  })

  test('is nothing if that request fails', async () => {
    const {sent, request} = await submittedBeforeTheAnswer()
    await request.fail(new Error('Offline'))
    await expectSpoken('banana')
    expect(sent).toEqual([])
  })

  test('waits for an owner who is a little late, and not for ever for one who refuses', async () => {
    const onSelectedItemChange = ({selectedItem}) =>
      selectedItem === banana && setTimeout(picker.set, 30, {selectedItem})
    const {picker, form, sent} = await inForm('combobox', {selectedItem: apple, onSelectedItemChange})
    for (const [count, text] of ['banana', 'cherry'].entries()) {
      await overwrite(picker, text)
      form.requestSubmit()
      await expect.poll(() => sent).toHaveLength(count + 1)
    }
    expect([sent, picker.control.value]).toEqual([[['banana'], ['banana']], 'Banana'])
  })

  test.runIf(isRealBrowser)('takes in what was typed while it waited', async () => {
    const [create, calls] = deferred()
    const {picker, form, sent} = await inForm('combobox', {create, multiple: true})
    await press('Kiwi{Enter}')
    form.requestSubmit()
    await overwrite(picker, 'cherry')
    calls[0].resolve(toItem('Kiwi'))
    await expect.poll(() => sent.flat().sort()).toEqual(['cherry', 'new Kiwi'])
    expect(picker.control.value).toBe('')
  })

  test('waits for the owner of a controlled selection to take the item that the text names', async () => {
    const {picker, form, sent} = await inForm('combobox', {
      selectedItem: apple,
      onSelectedItemChange: ({selectedItem}) => picker.set({selectedItem}),
    })
    await overwrite(picker, 'cherry')
    form.requestSubmit()
    await expect.poll(() => sent).toEqual([['cherry']])
    expect(picker.control.value).toBe('Cherry')
  })
})

inEveryAdapter('A form hears', ({start}) => {
  async function listening(kind, options) {
    const page = await formsOf(start, {items})(kind, options)
    const heard = []
    const hear = ({type, target}) => target.name && heard.push(`${type} ${target.name}=${page.values()}`)
    for (const type of ['input', 'change']) page.form.addEventListener(type, hear)
    return {...page, heard}
  }

  test.each(['select', 'combobox', 'listbox'])('one `input` and one `change` for a pick in a %s', async (kind) => {
    const {picker, heard} = await listening(kind)
    await picker.call((api) => api.openMenu?.())
    await click(picker.row('Banana'))
    await click(picker.before)
    expect(heard).toEqual(['input fruit=banana', 'change fruit=banana'])
  })

  test.runIf(isRealBrowser)('no second `change` as a combobox that was typed in is left', async () => {
    const {form} = await listening('combobox', {filter})
    const onChange = vi.fn()
    form.addEventListener('change', onChange)
    await press('ban{ArrowDown}{Enter}{Tab}')
    expect(onChange).toHaveBeenCalledOnce()
  })

  test('of custom text once its editing ends', async () => {
    const {heard} = await listening('combobox', {allowCustomText: true})
    await press('Kiwi')
    expect(heard).toEqual([])
    await press('{Tab}')
    expect(heard).toEqual(['input fruit=Kiwi', 'change fruit=Kiwi'])
  })

  test('of a controlled pick when its owner takes it, and never if they refuse', async () => {
    const {picker, heard} = await listening('select', {selectedItem: null})
    await press('{Home}{Enter}b{Enter}')
    expect(heard).toEqual([])
    await picker.set({selectedItem: banana})
    expect(heard).toEqual(['input fruit=banana', 'change fruit=banana'])
  })

  test('nothing of the same item picked again, a reset, or a change by the program', async () => {
    const {picker, form, heard} = await listening('select', {initialSelectedItem: apple})
    await press('{Home}{Enter}')
    await picker.call((api) => api.selectItem(banana))
    form.reset()
    await settle()
    expect(heard).toEqual([])
  })

  test('nothing of a value that its owner sets', async () => {
    const {picker, heard} = await listening('select', {selectedItem: apple})
    await picker.set({selectedItem: banana})
    expect(heard).toEqual([])
  })
})
