import {formField} from '@detent/dom'
import {expect, test} from 'vitest'
import {click, isRealBrowser, press} from '#person'
import {formsOf} from '../support/in-form'
import {inEveryAdapter} from '../support/mount'
import {settle} from '../support/settle'

const items = [
  {id: 'a', label: 'Apple'},
  {id: 'b', label: 'Banana'},
  {id: 0, label: 'Cherry'},
]

inEveryAdapter('In a form, a picker', ({start}) => {
  const inForm = formsOf(start, {items})

  test('submits the key of its selection, or an empty value', async () => {
    const {values} = await inForm('select')
    expect(values()).toEqual([''])
    await press('{End}{Enter}')
    expect(values()).toEqual(['0'])
  })

  // The FormData of happy-dom knows neither multiple selects nor disabled ones.
  test.runIf(isRealBrowser)('submits each confirmed item, and no draft', async () => {
    const {picker, values} = await inForm('select', {multiple: true, confirm: true}, {}, {popup: true, confirm: true})
    await press('{End}{Enter}{Home}{Enter}')
    expect(values()).toEqual([])
    await click(picker.part('confirm-button'))
    expect(values()).toEqual(['0', 'a'])
  })

  test('submits the old item when the parent refuses a pick', async () => {
    const {values} = await inForm('select', {selectedItem: items[0]})
    await press('{End}{Enter}')
    expect(values()).toEqual(['a'])
  })

  test('goes back to its starting selection on reset, unless that is prevented', async () => {
    const {picker, form, values} = await inForm('combobox', {initialSelectedItem: items[1]})
    await press('{ArrowDown}{ArrowDown}{Enter}')
    form.addEventListener('reset', (event) => event.preventDefault(), {once: true})
    await picker.call(() => form.reset())
    expect(picker.control.value).toBe('Cherry')
    await picker.call(() => form.reset())
    expect([values(), picker.control.value]).toEqual([['b'], 'Banana'])
    await click(
      form.appendChild(Object.assign(document.createElement('button'), {type: 'reset', textContent: 'Reset'})),
    )
    expect([values(), picker.control.value]).toEqual([['b'], 'Banana'])
  })

  test.runIf(isRealBrowser)('is disabled with its fieldset', async () => {
    const {picker, fieldset, values} = await inForm('listbox', {initialSelectedItem: items[1]})
    await picker.call(() => fieldset.toggleAttribute('disabled'))
    await click(picker.row('Apple'))
    expect([values(), picker.selected(), picker.control.getAttribute('aria-disabled')]).toEqual([
      [],
      ['Banana'],
      'true',
    ])
    await picker.call(() => fieldset.toggleAttribute('disabled'))
    await click(picker.row('Apple'))
    expect(values()).toEqual(['a'])
  })

  test.runIf(isRealBrowser)('blocks the submit while required and empty, with focus on the control', async () => {
    const {picker, submit, onSubmit} = await inForm('select', {}, {required: true})
    await click(submit)
    expect([onSubmit.mock.calls, document.activeElement]).toEqual([[], picker.control])
    expect(picker.control.getAttribute('aria-invalid')).toBe('true')
    await press('{Home}{Enter}')
    await click(submit)
    expect([onSubmit.mock.calls.length, picker.control.getAttribute('aria-invalid')]).toEqual([1, null])
  })

  test.runIf(isRealBrowser)('picks on Enter with a highlight, and submits on Enter while closed', async () => {
    const {onSubmit} = await inForm('combobox')
    await press('{ArrowDown}{Enter}')
    expect(onSubmit).not.toHaveBeenCalled()
    await press('{Enter}')
    expect(onSubmit).toHaveBeenCalledOnce()
  })

  test.each([
    [{}, 'b', 'Banana'],
    [{selectedItem: items[0]}, 'a', 'Apple'],
  ])('follows autofill unless the parent refuses (%j)', async (options, value, text) => {
    const {picker, values} = await inForm('combobox', options)
    const field = picker.part('hidden-select')
    field.value = 'b'
    field.dispatchEvent(new Event('change', {bubbles: true}))
    await settle()
    expect([values(), picker.control.value]).toEqual([[value], text])
  })

  test.runIf(isRealBrowser)('belongs to the form that its `form` attribute names', async () => {
    const form = document.body.appendChild(Object.assign(document.createElement('form'), {id: 'order'}))
    const select = await start('select', {items, form: formField({name: 'fruit', form: 'order'})})
    await press('{Home}{Enter}')
    expect(new FormData(form).get('fruit')).toBe('a')
    await select.call(() => form.reset())
    expect(select.state.selectedItem).toBe(null)
  })

  test('holds only the selected option of a long list', async () => {
    const {picker, values} = await inForm('select', {
      items: Array.from({length: 1000}, (_, index) => index),
      initialSelectedItem: 700,
    })
    expect([values(), picker.all('option').length]).toEqual([['700'], 2])
  })
})
