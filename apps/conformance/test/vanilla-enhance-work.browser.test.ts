// How much of the page an enhanced select reads, counted. The benchmark has the times.
import {enhanceSelect} from '@detent/vanilla'
import {afterEach, expect, test, vi} from 'vitest'
import {click, press} from '#person'
import styles from '../../../packages/vanilla/src/style.css?inline'
import {settle} from '../support/settle'

const handles = []
afterEach(() => {
  for (const handle of handles.splice(0)) handle.destroy()
})

const enhance = (select) => handles[handles.push(enhanceSelect(select)) - 1]
const nameOf = ({root}) => root.querySelector('input').getAttribute('aria-label')
const rows = Array.from({length: 1200}, (_, index) => `<option>Row ${index}`).join('')

/** Returns what tells how many options have had their `value` or `selected` read since it was last called. */
function countOptionsRead() {
  const spies = (['value', 'selected'] as const).map((name) => vi.spyOn(HTMLOptionElement.prototype, name, 'get'))
  return () => new Set(spies.flatMap(({mock}) => mock.contexts.splice(0))).size
}

test.each(['', 'multiple'])('no option is read again when what is beside the select changes: %s', async (kind) => {
  document.body.innerHTML = `<label><span>Row</span><select ${kind}>${rows}</select></label>`
  const select = document.querySelector('select')
  const optionsRead = countOptionsRead()
  const handle = enhance(select)
  await settle()
  expect(optionsRead()).toBe(1200)

  document.querySelector('span').textContent = 'Line'
  await settle()
  select.after(Object.assign(document.createElement('b'), {textContent: '*'}))
  await settle()
  expect([nameOf(handle), optionsRead()]).toEqual(['Line*', 0])
})

test.each(['', 'multiple'])('a pick reads only the options that it concerns: %s', async (kind) => {
  document.body.innerHTML = `<style>${styles}</style><select aria-label="Row" ${kind}>${rows}</select>`
  const select = document.querySelector('select')
  const optionsRead = countOptionsRead()
  await click(enhance(select).root.querySelector('input'))
  await press('Row 1100')
  optionsRead()
  await press('{Enter}')
  expect(optionsRead()).toBeLessThanOrEqual(2)
  expect(select.value).toBe('Row 1100')
})

test('selects that are enhanced together search the page once', () => {
  const field = (_, index) => `<label for="row-${index}">Row ${index}</label><select id="row-${index}"></select>`
  document.body.innerHTML = Array.from({length: 20}, field).join('')
  const selects = [...document.querySelectorAll('select')]
  const searches = [
    vi.spyOn(Document.prototype, 'querySelector'),
    vi.spyOn(Document.prototype, 'querySelectorAll'),
    vi.spyOn(HTMLSelectElement.prototype, 'labels', 'get'),
  ]
  expect(selects.map(enhance).map(nameOf)).toEqual(selects.map((_, index) => `Row ${index}`))
  expect(searches.flatMap(({mock}) => mock.calls)).toHaveLength(1)
})

test('a label that the same script adds, points elsewhere or removes between two selects counts', () => {
  document.body.innerHTML = `<label for="x">Spare</label><label for="d">Gone</label>
    <select id="a"></select><select id="b"></select><select id="c"></select><select id="d"></select>`
  const [spare, gone] = document.querySelectorAll('label')
  const [a, b, c, d] = document.querySelectorAll('select')
  enhance(a)
  b.insertAdjacentHTML('beforebegin', '<p><label for="b">Added</label></p>')
  expect(nameOf(enhance(b))).toBe('Added')
  spare.htmlFor = 'c'
  expect(nameOf(enhance(c))).toBe('Spare')
  gone.remove()
  expect(nameOf(enhance(d))).toBe(null)
})

test.each([
  '<label for="a">One</label><select id="a"></select><label for="a">Two</label>',
  '<label>One<select id="a"></select></label><label for="a">Two</label>',
  '<label for="a">One</label><label>Two<select id="a"></select></label>',
  '<label for="a">One<select id="a"></select></label>',
  '<label>One<label>Two<select></select></label></label>',
  '<label>One<input><select></select></label>',
  '<label for="">One<select></select></label>',
  '<input id="a"><label for="a">One</label><select id="a"></select>',
])('it is named by the labels that the browser finds in %s', (html) => {
  document.body.innerHTML = html
  const select = document.querySelector('select')
  const texts = [...select.labels].map(({textContent}) => textContent)
  expect(nameOf(enhance(select))).toBe(texts.join(' ') || null)
})

test.each([
  [0, 1],
  [1, 0],
])('an option that is moved from enhanced select %i to %i is heard in its new one', async (from, to) => {
  document.body.innerHTML = '<select><option>Fig<option>Pear</select><select><option>Fig<option>Pear</select>'
  const selects = [...document.querySelectorAll('select')]
  const {root} = selects.map(enhance)[to]
  const option = selects[to].appendChild(Object.assign(selects[from].options[1], {text: 'Plum'}))
  await settle()
  option.selected = true
  await settle()
  expect(root.querySelector('input').value).toBe('Plum')
})

test("a page's own accessor on an option is still called, and is put back", async () => {
  document.body.innerHTML = '<select><option>Fig<option>Pear</select>'
  const select = document.querySelector('select')
  const option = select.options[1]
  const native = Object.getOwnPropertyDescriptor(HTMLOptionElement.prototype, 'selected')
  const set = vi.fn(native.set)
  Object.defineProperty(option, 'selected', {...native, set})
  const handle = enhance(select)
  option.selected = true
  await settle()
  expect([handle.root.querySelector('input').value, set.mock.calls]).toEqual(['Pear', [[true]]])
  handle.destroy()
  expect(Object.getOwnPropertyDescriptor(option, 'selected').set).toBe(set)
})
