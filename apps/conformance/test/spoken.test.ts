import {matchText} from '@detent/dom'
import {expect, test} from 'vitest'
import {click, press} from '#person'
import {formsOf} from '../support/in-form'
import {expectSpoken, inEveryAdapter} from '../support/mount'
import {settle} from '../support/settle'

const region = () => document.querySelector('[aria-live]')
const textsOf = (element, reference) =>
  element
    .getAttribute(reference)
    .split(' ')
    .map((id) => document.getElementById(id))
    .map((each) => each.getAttribute('aria-label') ?? each.textContent)
const within = (properties) => document.body.appendChild(Object.assign(document.createElement('div'), properties))

inEveryAdapter('The description of a control with tags', ({mount, start}) => {
  const two = {multiple: true, initialSelectedItems: ['Apple', 'Cherry']}
  const descriptionOf = ({control}) => control.getAttribute('aria-description')

  test.each([
    ['combobox', 'ltr', 'left'],
    ['combobox', 'rtl', 'right'],
    ['select', 'ltr', 'left'],
  ])('in a %s that runs %s names them, and the %s arrow', async (kind, dir, arrow) => {
    const picker = await start(kind, two, {tags: true, within: within({dir})})
    expect(descriptionOf(picker)).toBe(`Selected items: Apple, Cherry. Press the ${arrow} arrow to review`)
  })

  test('names no key where there are no tags to reach', async () => {
    expect(descriptionOf(await start('combobox', two))).toBe('Selected items: Apple, Cherry')
    expect(descriptionOf(await start('select', two))).toBe(null)
  })

  test('is dropped when the person outdates it from the control, until they leave', async () => {
    const box = await start('combobox', two, {tags: true})
    await press('{Backspace}')
    expect(descriptionOf(box)).toBe(null)
    await box.focus(box.after)
    expect(descriptionOf(box)).toMatch('Selected items: Apple.')
  })

  test("joins the page's own aria-describedby, and leaves nothing behind", async () => {
    within({id: 'hint', textContent: 'Up to five'})
    const box = mount('combobox', two, {tags: true, attributes: {'aria-describedby': 'hint'}})
    await settle()
    expect(textsOf(box.control, 'aria-describedby')).toEqual(['Up to five', expect.stringContaining('Apple, Cherry')])
    await box.call((api) => api.removeSelectedItem('Apple'))
    expect(textsOf(box.control, 'aria-describedby')[1]).toMatch('items: Cherry.')
    await box.call((api) => api.removeSelectedItem('Cherry'))
    expect(box.control.getAttribute('aria-describedby')).toBe('hint')
    await box.call((api) => api.selectItem('Apple'))
    box.unmount()
    await settle()
    expect(document.querySelector('[id$=-detent-note]')).toBe(null)
  })

  test("gives way to the page's own aria-description", async () => {
    const box = await start('combobox', two, {tags: true, attributes: {'aria-description': 'Two kinds'}})
    expect(descriptionOf(box)).toBe('Two kinds')
  })
})

inEveryAdapter('A search field', ({start}) => {
  const searchField = async (markup) =>
    (await start('select', {filter: matchText()}, {popup: true, search: true, ...markup})).part('input')

  test("is named after the picker's label", async () => {
    expect(textsOf(await searchField(), 'aria-labelledby')).toEqual(['Fruit', 'Search'])
  })

  test('borrows the name of a control that has no label', async () => {
    const field = await searchField({label: false, attributes: {'aria-label': 'Dessert'}})
    expect([field.getAttribute('aria-label'), field.getAttribute('aria-labelledby')]).toEqual(['Dessert Search', null])
  })

  test('refers to what names a control that has no label', async () => {
    within({id: 'heading', textContent: 'Starter'})
    const other = await searchField({label: false, attributes: {'aria-labelledby': 'heading'}})
    expect(textsOf(other, 'aria-labelledby')).toEqual(['Starter', 'Search'])
  })
})

inEveryAdapter('A pick', ({start}) => {
  const expectSilence = () => expect.poll(() => region().hidden).toBe(true)

  test('is not announced where the reader returns to a control that shows it', async () => {
    const select = await start('select', {
      selectedItem: null,
      onSelectedItemChange: ({selectedItem}) => select.set({selectedItem}),
    })
    await press('{ArrowDown}{Enter}')
    await expect.poll(() => select.control.textContent).toBe('Apple')
    await expectSilence()
  })

  test.each([
    ['by Tab', {}, {}, '{ArrowDown}{Tab}'],
    ['by its name, from no row', {}, {}, 'apple{Enter}'],
    ['from a popup that is unmounted', {}, {lazy: true}, '{ArrowDown}{Enter}'],
    ['that the control does not show', {inputValue: ''}, {}, '{ArrowDown}{Enter}'],
  ])('%s is announced', async (_, options, markup, keys) => {
    await start('combobox', options, markup)
    await press(keys)
    await expectSpoken('Apple selected')
  })

  test('by the pointer is announced', async () => {
    const select = await start('select')
    await press('{ArrowDown}')
    await click(select.row('Banana'))
    await expectSpoken('Banana selected')
  })
})

inEveryAdapter('The live region', ({start}) => {
  test('changes its text to repeat itself, and is no status while it is empty', async () => {
    await start('combobox', {filter: matchText()})
    await press('b')
    await expect.poll(() => region().textContent).toBe('1 result')
    await press('a')
    await expect.poll(() => region().textContent).toBe('1 result\u00a0')
    await press('n{Escape}')
    await expect
      .poll(() => [region().hidden, region().getAttribute('role'), region().textContent])
      .toEqual([true, null, ''])
  })
})

inEveryAdapter('A required field that is refused', ({start}) => {
  test("has the browser's reason as its description until it has a value, and says it again on each try", async () => {
    const {picker} = await formsOf(start)('select', {}, {required: true})
    const field = picker.part('hidden-select')
    field.setCustomValidity('Choose a fruit')
    const refuse = () => picker.call(() => field.dispatchEvent(new Event('invalid')))
    await refuse()
    expect([picker.control.getAttribute('aria-description'), region()]).toEqual(['Choose a fruit', null])
    // A script that only checks the form moves no focus.
    await refuse()
    expect(region()).toBe(null)
    await picker.focus(field)
    await expectSpoken('Choose a fruit')
    await press('{ArrowDown}{Enter}')
    expect(picker.control.getAttribute('aria-description')).toBe(null)
  })
})
