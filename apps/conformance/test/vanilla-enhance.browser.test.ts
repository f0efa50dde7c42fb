import {creatable, enhanceSelect} from '@detent/vanilla'
import axe from 'axe-core'
import {afterEach, describe, expect, test} from 'vitest'
import {click, press} from '#person'
import styles from '../../../packages/vanilla/src/style.css?inline'
import {settle} from '../support/settle'

const handles = []
afterEach(() => {
  for (const handle of handles.splice(0)) handle.destroy()
})

const fruit = '<option value="">Choose<option value="a">Apple<option value="b">Banana<option value="c">Cherry'
const field = (options = fruit, attributes = '') =>
  `<label for="fruit">Fruit</label><select id="fruit" name="fruit" ${attributes}>${options}</select>`

function enhance(html, options?) {
  document.body.innerHTML = `<style>${styles}</style><form>${html}<button type="reset">Reset</button></form>`
  const [form] = document.forms
  const select = form.querySelector('select')
  const before = form.innerHTML
  const events = []
  for (const type of ['input', 'change'])
    form.addEventListener(type, ({target}) => events.push(`${type} ${target.name}`))
  const handle = enhanceSelect(select, options)
  handles.push(handle)
  const all = (selector) => [...handle.root.querySelectorAll(selector)].filter((each) => each.checkVisibility())
  return {
    ...{form, select, before, events, handle, all},
    input: handle.root.querySelector('input'),
    labels: (selector = '[role=option]') => all(selector).map((each) => each.textContent),
    row: (label) => all('[role=option]').find((each) => each.textContent === label),
    submitted: () => new URLSearchParams(new FormData(form)).toString(),
  }
}

describe('an enhanced select', () => {
  test('is searched, and tells the form of a pick as the native element does', async () => {
    const {input, labels, submitted, events} = enhance(field())
    expect([input.placeholder, submitted()]).toEqual(['Choose', 'fruit='])
    await click(input)
    expect(labels()).toEqual(['Choose', 'Apple', 'Banana', 'Cherry'])
    await press('an{ArrowDown}{Enter}{Tab}')
    expect([input.value, submitted()]).toEqual(['Banana', 'fruit=b'])
    expect(events).toEqual(['input fruit', 'change fruit'])
  })

  test('takes options as people write them', async () => {
    const {input, labels, row, submitted} = enhance(
      field(`
        <option>
          Blood   orange
        </option>
        <option label="Fig" value="f">Ficus carica</option>
        <option hidden>Secret</option>
        <option disabled>Sold out</option>
        <optgroup label="Gone" hidden><option>Medlar</optgroup>
        <optgroup label="Later" disabled><option>Quince</optgroup>
        <optgroup label="Twins"><option value="same">One<option value="same">Two</optgroup>`),
    )
    expect([input.value, submitted()]).toEqual(['Blood orange', 'fruit=Blood+orange'])
    await click(input)
    expect(labels()).toEqual(['Blood orange', 'Fig', 'Sold out', 'Quince', 'One', 'Two'])
    expect(labels('[aria-disabled=true]')).toEqual(['Sold out', 'Quince'])
    expect(labels('[data-part=group]')).toEqual(['Later', 'Twins'])
    await click(row('Two'))
    expect([input.value, submitted()]).toEqual(['Two', 'fruit=same'])
  })

  test.each([
    ['an empty option', '<option value="">Any', '', 'fruit='],
    ['a disabled empty option', '<option value="" disabled>Any', 'Apple', 'fruit=Apple'],
    ['no empty option', '<option>Fig', 'Apple', 'fruit=Apple'],
  ])('with %s is emptied only if the native element could be', async (_, first, text, sent) => {
    const {input, submitted, all} = enhance(field(`${first}<option selected>Apple`))
    expect(all('[data-part=clear-button]')).toHaveLength(text ? 0 : 1)
    await click(input)
    await press('{Backspace}{Tab}')
    expect([input.value, submitted()]).toEqual([text, sent])
  })

  test('submits nothing while a disabled prompt is selected', () => {
    const {input, submitted} = enhance(field('<option disabled selected>Pick one<option>Apple'))
    expect([input.value, input.placeholder, submitted()]).toEqual(['', 'Pick one', ''])
  })

  test.each([
    ['`for`', field()],
    ['wrapping', `<label>\n Fruit <select name="fruit">${fruit}</select></label>`],
  ])('is named and focused by a %s label, and passes axe', async (_, html) => {
    const {form, input, row, submitted, handle} = enhance(`<p>${html}</p>`)
    form.querySelector('label').click()
    expect(document.activeElement).toBe(input)
    await expect.element(input).toHaveAccessibleName('Fruit')
    await press('{ArrowDown}')
    expect((await axe.run(form)).violations).toEqual([])
    await click(row('Cherry'))
    expect([submitted(), handle.getState().isOpen, document.activeElement]).toEqual(['fruit=c', false, input])
  })

  test('follows scripts that change its value, its options and its attributes, without firing events', async () => {
    const {select, input, labels, events, handle} = enhance(`<fieldset>${field()}</fieldset>`)
    async function after(change) {
      change()
      await settle()
      return input.value
    }
    expect(await after(() => Object.assign(select, {value: 'b'}))).toBe('Banana')
    expect(await after(() => Object.assign(select, {selectedIndex: 1}))).toBe('Apple')
    expect(await after(() => Object.assign(select.options[3], {selected: true}))).toBe('Cherry')
    expect(await after(() => Object.assign(select.options[3], {text: 'Sour cherry'}))).toBe('Sour cherry')
    expect(await after(() => select.replaceChildren(new Option('Fig'), new Option('Plum', 'p', true, true)))).toBe(
      'Plum',
    )
    handle.openMenu()
    expect(labels()).toEqual(['Fig', 'Plum'])
    await after(() => Object.assign(select, {multiple: true}))
    expect(labels('[data-part=tag] [data-field]')).toEqual(['Plum'])
    await after(() => Object.assign(select.closest('fieldset'), {disabled: true}))
    expect(input.disabled).toBe(true)
    expect(events).toEqual([])
  })

  test('shows the value that a change listener puts back', async () => {
    const {select, input, row} = enhance(field())
    select.addEventListener('change', () => Object.assign(select, {value: ''}))
    await click(input)
    await click(row('Apple'))
    expect(input.value).toBe('')
  })

  test('is reset with its form', async () => {
    const {form, input, row, submitted} = enhance(field('<option>Apple<option selected>Fig'))
    await click(input)
    await click(row('Apple'))
    await click(form.querySelector('[type=reset]'))
    expect([input.value, submitted()]).toEqual(['Fig', 'fruit=Fig'])
  })

  test('that is required and empty takes focus and is marked invalid, until something is picked', async () => {
    const {form, input} = enhance(field(fruit, 'required'))
    expect(form.reportValidity()).toBe(false)
    expect([document.activeElement, input.ariaRequired, input.ariaInvalid]).toEqual([input, 'true', 'true'])
    await press('{ArrowDown}{Enter}')
    expect([form.checkValidity(), input.ariaInvalid]).toEqual([true, null])
  })

  test.each(['', 'multiple'])(
    "that is refused is described by its hint and by the browser's reason: %s",
    async (more) => {
      const hint = '<p id="hint">One a day</p>'
      const {form, input, select} = enhance(field(fruit, `required aria-describedby="hint" ${more}`) + hint)
      const description = () => input.ariaDescribedByElements.map((each) => each.textContent).join(' ')
      form.reportValidity()
      await expect.poll(description).toBe(`One a day ${select.validationMessage}`)
      await press('ban{ArrowDown}{Enter}{Escape}{Tab}')
      await expect.poll(description).toMatch(more ? /^One a day Selected items: Banana\./ : /^One a day$/)
    },
  )

  test('with `multiple` has tags in the order of picking, and submits in the order of the options', async () => {
    const {form, input, row, labels, submitted} = enhance(field(fruit, 'multiple'))
    await click(input)
    for (const label of ['Cherry', 'Apple']) await click(row(label))
    expect(labels('[data-part=tag] [data-field]')).toEqual(['Cherry', 'Apple'])
    expect(submitted()).toBe('fruit=a&fruit=c')
    expect((await axe.run(form)).violations).toEqual([])
    await click(form.querySelector('[data-part=tag-remove]'))
    expect(submitted()).toBe('fruit=a')
  })

  test('gains an option for an item that is created', async () => {
    const {input, row, submitted, select} = enhance(field(), {create: creatable((label) => ({value: label, label}))})
    await click(input)
    await press('Fig')
    await click(row('Create “Fig”'))
    expect([input.value, submitted(), select.length]).toEqual(['Fig', 'fruit=Fig', 5])
  })

  test('adds no second option for one that a script has just added', () => {
    const {select, handle, submitted} = enhance(field())
    select.add(new Option('Fig', 'f'))
    handle.selectItem({value: 'f', label: 'Fig'})
    expect([submitted(), select.length]).toEqual(['fruit=f', 5])
  })

  test('draws few rows of a long list, and reaches the last', async () => {
    const options = Array.from({length: 2000}, (_, index) => `<option>Row ${index}`).join('')
    const {input, labels, submitted} = enhance(field(options))
    await click(input)
    expect(labels().length).toBeLessThan(60)
    await press('{Control>}{End}{/Control}{Enter}')
    expect(submitted()).toBe('fruit=Row+1999')
  })

  test('comes back after a morph, goes with its select, and is not doubled by a second call or a cached copy', async () => {
    const {form, select, handle} = enhance(field())
    expect(enhanceSelect(select)).toBe(handle)
    handle.root.remove()
    for (const name of ['style', 'tabindex', 'aria-hidden']) select.removeAttribute(name)
    await settle()
    expect([select.nextElementSibling, select.offsetWidth, select.tabIndex]).toEqual([handle.root, 1, -1])

    const copy = form.cloneNode(true)
    select.remove()
    await settle()
    expect(handle.root.isConnected).toBe(false)
    form.replaceWith(copy)
    handles.push(enhanceSelect(copy.querySelector('select')))
    expect([...copy.querySelectorAll('input')].map(({tabIndex}) => tabIndex)).toEqual([0])
  })

  test('is put back by destroy, with its value and its focus', async () => {
    const {form, select, input, before, handle} = enhance(field(fruit, 'style="width:5em" tabindex="2"'))
    await click(input)
    await press('{ArrowDown}{Enter}{ArrowDown}')
    handle.destroy()
    expect(form.innerHTML).toBe(before)
    expect([select.value, document.activeElement]).toEqual(['a', select])
    expect(
      [select, ...select.options].some((each) => Object.hasOwn(each, 'value') || Object.hasOwn(each, 'selected')),
    ).toBe(false)
  })

  test('cannot be made of another element', () => {
    expect(() => enhanceSelect(document.body)).toThrow('takes a <select>, not a <body>')
    expect(() => enhanceSelect(null)).toThrow('not null')
  })
})
