import {bindCombobox, bindListbox, bindSelect, creatable, formField, matchText, windowed} from '@detent/vanilla'
import {describe, expect, test, vi} from 'vitest'
import {combobox, items, kept, labels, option, page, part, select, settle, user} from './page'

/** Does what Turbo and idiomorph do to an element that the server sent again: keeps it, with the server's attributes. */
function morph(element, next) {
  for (const name of element.getAttributeNames()) if (!next.hasAttribute(name)) element.removeAttribute(name)
  for (const {name, value} of next.attributes)
    if (element.getAttribute(name) !== value) element.setAttribute(name, value)
  if (!next.children.length) element.textContent = next.textContent
  const [olds, news] = [[...element.children], [...next.children]]
  for (const [index, child] of news.entries()) olds[index] ? morph(olds[index], child) : element.append(child)
  for (const old of olds.slice(news.length)) old.remove()
}
const parsed = (html) => Object.assign(document.createElement('div'), {innerHTML: html})

describe('changes to the markup', () => {
  test('add, rename, disable and remove items', async () => {
    const box = kept(bindCombobox(page(combobox()), {initialIsOpen: true}))
    option('Apple').remove()
    option('Apricot').firstChild.data = 'Dried apricot'
    option('Banana').toggleAttribute('data-disabled', true)
    part('menu').insertAdjacentHTML('beforeend', items('Cherry'))
    await settle()
    expect(labels()).toEqual(['Dried apricot', 'Banana', 'Cherry'])
    expect(labels('[aria-disabled=true]')).toEqual(['Banana'])
    option('Banana').removeAttribute('data-disabled')
    await settle()
    await user.click(option('Banana'))
    expect(box.getState().inputValue).toBe('Banana')
  })

  test('may swap the whole menu while the person types, as htmx does', async () => {
    const box = kept(bindCombobox(page(combobox())))
    await user.type(part('input'), 'p{ArrowDown}')
    part('menu').outerHTML = `<ul data-part="menu">${items('Pear', 'Apple')}</ul>`
    await settle()
    expect(part('input').getAttribute('aria-controls')).toBe(part('menu').id)
    await user.keyboard('{Enter}')
    expect(box.getState().selectedItem.value).toBe('apple')
  })

  test('may strip every attribute and the hidden field, as a morph does', async () => {
    const root = page(select())
    const box = kept(bindSelect(root, {form: formField({name: 'fruit'})}))
    box.selectItem(box.getFacts().items[1])
    morph(root, parsed(select(items('Banana', 'Cherry', 'Fig'))))
    await settle()
    expect(part('toggle-button').getAttribute('role')).toBe('combobox')
    expect(part('value').textContent).toBe('Banana')
    expect([...root.querySelectorAll('select')].map(({value}) => value)).toEqual(['banana'])
    await user.click(part('toggle-button'))
    expect(labels('[aria-selected=true]')).toEqual(['Banana'])
    await user.click(option('Fig'))
    expect(root.querySelector('select').value).toBe('fig')
  })

  test('move the selection only when the server marks other items', async () => {
    const marking = (name) => items('Apple', 'Fig', 'Plum').replace(`>${name}`, ` data-selected>${name}`)
    const box = kept(bindSelect(page(select(marking('Apple')))))
    box.selectItem(box.getFacts().items[1])
    for (const [marked, expected] of [
      ['Apple', 'Fig'],
      ['nothing', 'Fig'],
      ['Plum', 'Plum'],
    ]) {
      part('menu').innerHTML = marking(marked)
      await settle()
      expect(part('value').textContent).toBe(expected)
    }
  })

  test('disable the widget with its input', async () => {
    const box = kept(bindCombobox(page(combobox(undefined, '<button data-part="toggle-button"></button>'))))
    part('input').disabled = true
    await settle()
    expect(part('toggle-button').disabled).toBe(true)
    part('input').disabled = false
    await settle()
    await user.click(part('toggle-button'))
    expect(box.getState().isOpen).toBe(true)
  })

  test('are followed in a menu that was moved to a portal', async () => {
    const box = kept(bindCombobox(page(combobox())))
    document.body.append(part('menu'))
    await settle()
    part('menu').insertAdjacentHTML('beforeend', items('Cherry'))
    await user.click(part('input'))
    await user.click(option('Cherry'))
    expect(box.getState().inputValue).toBe('Cherry')
  })
})

describe('binding', () => {
  test('twice keeps the state, replaces the options and doubles nothing', async () => {
    const root = page(combobox())
    const [earlier, later] = [vi.fn(), vi.fn()]
    const form = formField({name: 'fruit'})
    const box = kept(bindCombobox(root, {form, onSelectedItemChange: earlier, initialIsOpen: true}))
    expect(bindCombobox(root, {form, onSelectedItemChange: later})).toBe(box)
    part('input').focus()
    await user.keyboard('{ArrowDown}{Enter}')
    expect(box.getState().inputValue).toBe('Apple')
    expect([earlier, later].map(({mock}) => mock.calls.length)).toEqual([0, 1])
    expect(root.querySelectorAll('select')).toHaveLength(1)
  })

  test('a copy of bound markup, as from a page cache, carries the choice over and doubles nothing', () => {
    const root = page(combobox())
    const options = {form: formField({name: 'fruit'})}
    const box = kept(bindCombobox(root, options))
    box.selectItem(box.getFacts().items[2])
    const copy = page(root.innerHTML)
    expect(kept(bindCombobox(copy, options)).getState()).toMatchObject({inputValue: 'Banana', isOpen: false})
    expect([...copy.querySelectorAll('select')].map(({value}) => value)).toEqual(['banana'])
    const ids = [...document.querySelectorAll('[id]')].map(({id}) => id)
    expect(new Set(ids).size).toBe(ids.length)
  })

  test('keeps text that was typed before the script arrived', () => {
    const root = page(combobox())
    part('input').value = 'ban'
    kept(bindCombobox(root, {filter: matchText()})).openMenu()
    expect(part('input').value).toBe('ban')
    expect(labels()).toEqual(['Banana'])
  })

  test('leaves alone the parts of a widget inside', () => {
    const root = page(`<div id="inner">${combobox()}</div><ul data-part="menu" id="outer">${items('Fig')}</ul>`)
    kept(bindCombobox(root.firstChild))
    expect(kept(bindListbox(root)).getFacts().rowCount).toBe(1)
  })
})

describe('destroy', () => {
  const menu = `<li data-selected data-part="item" style="color:red">Pineapple</li> <!-- note -->
    <li data-part="separator"></li> <li id="apple" data-part="item">Apple</li> <li hidden data-part="item">Fig</li>`

  test.each([
    ['ranked', {filter: matchText({mode: 'fuzzy'}), create: creatable((label) => ({value: label, label}))}],
    ['windowed', {virtual: windowed({rowHeight: 20}), form: formField({name: 'fruit'})}],
    ['drawn', {items: ['Apple', 'Plum']}],
  ])('puts the markup back to the letter, with %s rows', async (_, options) => {
    const root = page(combobox(menu, '<div data-part="tag-group"></div><b data-part="value">None</b>'))
    const before = root.innerHTML
    const onStateChange = vi.fn()
    const box = bindCombobox(root, {...options, multiple: true, onStateChange})
    await user.type(part('input'), 'appl{ArrowDown}{Enter}appl')
    expect(root.innerHTML).not.toBe(before)
    box.destroy()
    expect(root.innerHTML).toBe(before)
    onStateChange.mockClear()
    await user.type(part('input'), 'a{ArrowDown}')
    expect(onStateChange).not.toHaveBeenCalled()
    expect(root.innerHTML).toBe(before)
  })

  test('may be called from a callback', async () => {
    const root = page(combobox())
    const before = root.innerHTML
    const box = bindCombobox(root, {initialIsOpen: true, onSelectedItemChange: () => box.destroy()})
    await user.click(option('Apple'))
    await settle()
    expect(root.innerHTML).toBe(before)
  })
})
