import {bindCombobox, bindListbox, creatable, formField, groupBy, matchText, remote} from '@detent/vanilla'
import {expect, test, vi} from 'vitest'
import {combobox, kept, labels, option, page, part, settle, shown, user} from './page'

const cities = [
  {id: 1, label: 'Paris', country: 'France'},
  {id: 2, label: 'Parma', country: 'Italy'},
  {id: 3, label: '<img src=x>', country: '<b>'},
]

test('a template has its fields filled in as text, with the matches marked', () => {
  const row =
    '<template data-part="row"><li><b data-field data-matches></b><i data-field="country"></i></li></template>'
  const box = kept(bindCombobox(page(combobox(row)), {items: cities, filter: matchText(), initialIsOpen: true}))
  expect(labels()).toEqual(['ParisFrance', 'ParmaItaly', '<img src=x><b>'])
  box.setInputValue('arm')
  expect(shown('[role=option] b').map((each) => each.innerHTML)).toEqual(['P<mark>arm</mark>a'])
})

test('headers, the create row and tags have templates of their own', () => {
  const templates = `<template data-part="group"><li><b data-field></b> (<b data-field="selectedCount"></b>)</li></template>
    <template data-part="create"><li>Add <b data-field="text"></b></li></template>`
  const tags = `<div data-part="tag-group">
    <template data-part="tag"><em><button data-part="tag-remove">x</button></em></template></div>`
  const box = kept(
    bindCombobox(page(combobox(templates, tags)), {
      items: cities.slice(0, 2),
      multiple: true,
      initialIsOpen: true,
      groups: groupBy((city) => city.country),
      create: creatable((label) => ({id: 0, label, country: ''})),
    }),
  )
  box.selectItem(cities[0])
  box.setInputValue('Rome')
  expect(labels('li[data-part=group]')).toEqual(['France (1)', 'Italy (0)'])
  expect(part('create').textContent).toBe('Add Rome')
  expect(labels('em[data-part=tag]')).toEqual(['Parisx'])
})

test('a row keeps its element while its key is on offer', () => {
  const box = kept(bindListbox(page('<ul data-part="menu"></ul>'), {items: cities}))
  const parma = option('Parma')
  box.setOptions({items: [{id: 2, label: 'Parma, Italy'}, cities[0]]})
  expect(labels()).toEqual(['Parma, Italy', 'Paris'])
  expect(option('Parma, Italy')).toBe(parma)
})

test('renderRow gives the element or its content, and does not run for a move of the highlight', async () => {
  const renderRow = vi.fn(({index, label}) =>
    index ? [`${label}!`, undefined][index - 1] : Object.assign(document.createElement('a'), {textContent: label}),
  )
  const box = kept(bindListbox(page('<div data-part="menu"></div>'), {items: cities, renderRow}))
  expect(labels()).toEqual(['Paris', 'Parma!', '<img src=x>'])
  box.setHighlightedIndex(1)
  await user.click(document.querySelector('a'))
  expect(box.getState().selectedItem).toBe(cities[0])
  expect(renderRow).toHaveBeenCalledTimes(3)
})

test('the empty part shows once a source has answered with nothing', async () => {
  const source = remote(async () => ({items: []}), {debounce: 0})
  const box = kept(bindCombobox(page(combobox('', '<p data-part="empty">Nothing</p>')), {source}))
  box.openMenu()
  expect(part('empty').hidden).toBe(true)
  await expect.poll(() => part('empty').hidden).toBe(false)
  expect(box.getFacts().status).toBe('loaded')
})

test('detent:change bubbles once for each change of selection, when the form has the new value', async () => {
  const form = page(`<form><div>${combobox()}</div></form>`).firstChild
  const heard = []
  form.addEventListener('detent:change', ({detail}) => heard.push([detail.selectedItem?.label, form.fruit.value]))
  const box = kept(bindCombobox(form.firstChild, {form: formField({name: 'fruit'})}))
  for (const label of ['Banana', 'Banana']) {
    box.openMenu()
    await user.click(option(label))
  }
  box.selectItem(null)
  expect(heard).toEqual([
    ['Banana', 'banana'],
    [undefined, ''],
  ])
})

test('a subscriber hears of a change once it is in the page, until it unsubscribes', () => {
  const box = kept(bindCombobox(page(combobox())))
  const heard = []
  const unsubscribe = box.subscribe(({isOpen}) => heard.push([isOpen, part('menu').hidden]))
  box.openMenu()
  unsubscribe()
  box.closeMenu()
  expect(heard).toEqual([[true, false]])
})

test('a subscriber may write inside the root, and hears of each change once', async () => {
  const root = page(combobox(undefined, '<output></output>'))
  const box = kept(bindCombobox(root))
  let calls = 0
  box.subscribe(() => ++calls < 10 && root.querySelector('output').replaceChildren(document.createElement('b')))
  box.openMenu()
  await settle()
  expect(calls).toBe(1)
})
