import {formField} from '@detent/dom'
import {expect, test} from 'vitest'
import {isRealBrowser, press} from '#person'
import {inEveryAdapter} from '../support/mount'
import {settle} from '../support/settle'

const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties))
const valuesIn = (select) => Array.from(select.options, ({value}) => value)
const everyValue = ['', 'Apple', 'Apricot', 'Banana', 'Cherry']

inEveryAdapter('On a page with many fields', ({adapter, mount}) => {
  /** These cannot tell whether they hydrate. */
  const neverRests = ['preact', 'svelte'].includes(adapter)

  /** Twenty pickers, and then the one that is tested. */
  async function crowded(field = {}, options = {initialSelectedItem: 'Banana'}) {
    const form = add(document.body, 'form', {onsubmit: (event) => event.preventDefault()})
    const inForm = (more) => mount('select', more, {within: form})
    const others = Array.from({length: 20}, (_, at) => inForm({form: formField({name: `other-${at}`})}))
    await settle()
    const last = inForm({...options, form: formField({name: 'last', ...field})})
    await settle()
    return {form, others, last, select: last.part('hidden-select'), sent: () => new FormData(form).get('last')}
  }

  test('the first twenty list every item, and a later one only its selection, which it sends', async () => {
    const {others, select, sent} = await crowded()
    expect(others.map((other) => valuesIn(other.part('hidden-select')))).toEqual(others.map(() => everyValue))
    expect([valuesIn(select), sent()]).toEqual([neverRests ? everyValue : ['', 'Banana'], 'Banana'])
  })

  test('a later one sends each pick, tells the form of it, and is reset', async () => {
    const {form, last, sent} = await crowded()
    const heard = []
    form.addEventListener('change', ({target}) => heard.push(target.value))
    await last.focus()
    await press('{End}{Enter}')
    expect([sent(), heard]).toEqual(['Cherry', ['Cherry']])
    await last.call(() => form.reset())
    expect([sent(), last.control.textContent]).toEqual(['Banana', 'Banana'])
  })

  test.each([{autoComplete: 'country'}, {nativePicker: true}])('one with %o lists every item', async (field) => {
    expect(valuesIn((await crowded(field)).select)).toEqual(everyValue)
  })

  test('one lists every item once a field near it has focus, and takes a value that is filled in', async () => {
    const {form, last, select, sent} = await crowded()
    const [far, near] = [document.createElement('input'), add(form, 'input')]
    form.prepend(far)
    await last.focus(far)
    expect(valuesIn(select).length).toBe(neverRests ? 5 : 2)
    await last.focus(near)
    expect([valuesIn(select), sent()]).toEqual([everyValue, 'Banana'])
    await last.call(() => {
      select.value = 'Apricot'
      select.dispatchEvent(new Event('change', {bubbles: true}))
    })
    expect([sent(), last.control.textContent]).toEqual(['Apricot', 'Apricot'])
  })

  test.runIf(isRealBrowser)('a later one that is required stops the submit, and takes focus', async () => {
    const {form, last} = await crowded({required: true}, {})
    await last.call(() => form.requestSubmit())
    expect([document.activeElement, last.control.getAttribute('aria-invalid')]).toEqual([last.control, 'true'])
  })

  test.runIf(isRealBrowser)('a script that focuses a later field by its name reaches the control', async () => {
    const {form, last} = await crowded()
    await last.call(() => form.elements.last.focus())
    expect(document.activeElement).toBe(last.control)
  })
})
