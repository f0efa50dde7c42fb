// What an enhanced select needs of a browser, and so has to be seen in each engine.
import {enhanceSelect} from '@detent/vanilla'
import {afterEach, expect, test} from 'vitest'
import {click, press} from '#person'
import styles from '../../../packages/vanilla/src/style.css?inline'
import {settle} from '../support/settle'

const handles = []
afterEach(() => {
  for (const handle of handles.splice(0)) handle.destroy()
})

const fruit = (attributes = '') =>
  `<select id="fruit" name="fruit" ${attributes}><option value="">Choose<option>Apple<option>Fig<option>Pear</select>`

function enhance(attributes = '', css = '') {
  document.body.innerHTML = `<style>${styles}${css}</style><form onsubmit="return false"><input id="before">
    <label for="fruit">Fruit</label> ${fruit(attributes)} <input id="after"></form><p>Text</p>`
  const select = document.querySelector('select')
  const plain = select.getBoundingClientRect()
  const events = []
  for (const type of ['focus', 'blur', 'change']) select.addEventListener(type, () => events.push(type))
  const {root} = handles[handles.push(enhanceSelect(select)) - 1]
  return {select, root, plain, events, input: root.querySelector('input')}
}

const find = (selector) => document.querySelector(selector)

test.each([
  ['no style', ''],
  ['a share of the width', 'select {width: 40%; padding: 8px; margin: 6px}'],
  ['a flex row', 'form {display: flex} select {flex: 1; height: 44px}'],
])('an enhanced select has the size that %s gave the plain one', async (_, css) => {
  const {root, plain, select} = enhance('', css)
  await settle()
  const box = root.getBoundingClientRect()
  for (const side of ['x', 'width', 'height']) expect(Math.abs(box[side] - plain[side]), side).toBeLessThanOrEqual(1)
  expect([select.offsetWidth, select.offsetHeight]).toEqual([1, 1])
})

test('it is hidden while a rule hides its select', async () => {
  const {root} = enhance('', '[data-short] select {display: none}')
  await settle()
  find('form').dataset.short = ''
  await expect.poll(() => root.offsetWidth).toBe(0)
  delete find('form').dataset.short
  await expect.poll(() => root.offsetWidth).toBeGreaterThan(0)
})

test('its select stays unseen when the page replaces its adopted stylesheets', async () => {
  const {select} = enhance()
  await settle()
  document.adoptedStyleSheets = []
  await expect.poll(() => select.offsetWidth).toBe(1)
})

test('its select hears one focus and one blur, by its label, by Tab and by a script', async () => {
  const {select, input, events} = enhance()
  await click(find('label'))
  expect([document.activeElement, events]).toEqual([input, ['focus']])
  await click(find('p'))
  await click(find('#before'))
  await press('{Tab}{Tab}')
  select.focus()
  select.blur()
  expect(events).toEqual(['focus', 'blur', 'focus', 'blur', 'focus', 'blur'])
})

test('typing picks the best match, and starts afresh after a pick or a second click', async () => {
  const {select, input} = enhance('style="width: 20em"')
  await click(input)
  await press('fi{Enter}pe{Enter}')
  expect(select.value).toBe('Pear')
  await click(input)
  await press('ap{Tab}')
  expect([select.value, input.value]).toEqual(['Apple', 'Apple'])
})

test('only a refused submit marks it invalid', async () => {
  const {select, input, events} = enhance('required')
  select.checkValidity()
  await settle()
  expect(input.getAttribute('aria-invalid')).toBe(null)
  select.form.requestSubmit()
  await settle()
  expect([document.activeElement, input.getAttribute('aria-invalid'), events]).toEqual([input, 'true', ['focus']])
})

test('a morph that takes the control out neither picks nor ends the search', async () => {
  const {root, input, events} = enhance()
  await click(input)
  await press('fig')
  root.remove()
  await settle()
  expect([document.activeElement, input.value, events]).toEqual([input, 'fig', ['focus']])
  await click(root.querySelector('[role=option]'))
  expect(events).toEqual(['focus', 'change'])
})

test('a select that takes its place takes its focus and its text', async () => {
  const {select, input} = enhance()
  await click(input)
  await press('pe')
  select.outerHTML = fruit()
  await settle()
  handles.push(enhanceSelect(find('select')))
  await press('a{Enter}')
  expect([find('select').value, document.querySelectorAll('.detent-select').length]).toEqual(['Pear', 1])
})
