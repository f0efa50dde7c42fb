import {bindCombobox, enhanceSelect, floating, formField, matchText, windowed} from '@detent/vanilla'
import {afterEach, expect, test} from 'vitest'
import {click, devTools, press} from '#person'
import {settle} from '../support/settle'

const markup = (names = ['Apple', 'Apricot', 'Banana']) =>
  `<label data-part="label">Fruit</label><input data-part="input">
  <ul data-part="menu">${names.map((name) => `<li data-part="item">${name}</li>`).join('')}</ul>`

let box
afterEach(() => box?.destroy())

function bind(options, html = markup()) {
  document.body.innerHTML = `<style>[data-part=menu]{max-height:100px;overflow:auto}</style><form>${html}</form>`
  box = bindCombobox(document.forms[0], options)
  const input = document.querySelector('input')
  input.focus()
  return input
}

const owners = {
  'at once': (accept) => accept(),
  'in a microtask': (accept) => queueMicrotask(accept),
  'in a timer': (accept) => setTimeout(accept),
}

test.each(Object.keys(owners))('controlled text that is accepted %s keeps the caret', async (when) => {
  const onInputValueChange = ({inputValue}) => owners[when](() => box.setOptions({inputValue}))
  const input = bind({inputValue: 'Aple', onInputValueChange})
  input.setSelectionRange(2, 2)
  await press('p')
  expect([input.value, input.selectionStart]).toEqual(['Apple', 3])
})

test('a composition survives an owner who accepts its text late', async () => {
  const onInputValueChange = ({inputValue}) => setTimeout(() => box.setOptions({inputValue}))
  const input = bind({inputValue: '', onInputValueChange})
  for (const text of ['に', 'にほ']) {
    await devTools('Input.imeSetComposition', {text, selectionStart: text.length, selectionEnd: text.length})
    await settle()
  }
  await devTools('Input.insertText', {text: '日本'})
  await settle()
  expect(input.value).toBe('日本')
})

test('a reset button leaves the text of the first selection', async () => {
  const html = `${markup().replace('>Banana', ' data-selected>Banana')}<button type="reset">Reset</button>`
  const input = bind({form: formField({name: 'fruit'})}, html)
  await press('{ArrowDown}{ArrowDown}{Enter}')
  expect(input.value).toBe('Apple')
  await click(document.querySelector('[type=reset]'))
  expect([input.value, new FormData(input.form).get('fruit')]).toEqual(['Banana', 'Banana'])
})

test('items in markup can be windowed and floated, and are put back to the letter', async () => {
  const html = markup(Array.from({length: 500}, (_, index) => `Row ${index}`))
  const input = bind({virtual: windowed(), position: floating()}, html)
  await press('{ArrowUp}')
  const active = document.getElementById(input.getAttribute('aria-activedescendant'))
  const {left, top, height} = active.getBoundingClientRect()
  expect(document.elementFromPoint(left + 5, top + height / 2).textContent).toBe('Row 499')
  expect(document.querySelectorAll('[data-part=item]:not([hidden])').length).toBeLessThan(60)
  box.destroy()
  expect(input.form.innerHTML).toBe(html)
})

test('a shadow root can be the root, and detent:change leaves it', async () => {
  const host = document.body.appendChild(document.createElement('div'))
  const shadow = host.attachShadow({mode: 'open'})
  shadow.innerHTML = markup()
  const heard = new Promise((resolve) => document.addEventListener('detent:change', resolve, {once: true}))
  box = bindCombobox(shadow)
  await click(shadow.querySelector('input'))
  await click(shadow.querySelectorAll('li')[1])
  expect((await heard).detail.selectedItem.label).toBe('Apricot')
})

test('a page with a strict Content Security Policy and Trusted Types has nothing to report', async () => {
  const policy = "default-src 'none'; require-trusted-types-for 'script'"
  const frame = document.createElement('iframe')
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${policy}"><div>${markup()}</div>
    <select aria-label="Nuts"><option>Almond<option>Pecan</select>`
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve))
  const page = frame.contentDocument
  const violations = []
  page.addEventListener('securitypolicyviolation', ({violatedDirective}) => violations.push(violatedDirective))

  const nuts = enhanceSelect(page.querySelector('select'))
  const features = {filter: matchText(), virtual: windowed(), position: floating(), form: formField({name: 'fruit'})}
  box = bindCombobox(page.querySelector('div'), features)
  await click(page.querySelector('input'))
  await press('ban{ArrowDown}{Enter}')
  expect([...page.querySelectorAll('select')].map(({value, offsetWidth}) => [value, offsetWidth])).toEqual([
    ['Banana', 1],
    ['Almond', 1],
  ])
  nuts.destroy()
  box.destroy()
  // This one shows that the policy is in force, and that all earlier reports have arrived.
  page.body.setAttribute('style', 'color: red')
  await expect.poll(() => violations).toEqual(['style-src-attr'])
})
