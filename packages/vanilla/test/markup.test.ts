import {bindCombobox, bindListbox, bindSelect, bindTagGroup, grid, groupBy, matchText} from '@detent/vanilla'
import {describe, expect, test, vi} from 'vitest'
import {combobox, items, kept, labels, option, page, part, select, shown, user} from './page'

describe('items in markup', () => {
  test('are moved into the lines of a grid, and put back when it is destroyed', async () => {
    const root = page(combobox(items('Apple', 'Apricot', 'Banana', 'Grape')))
    const written = root.innerHTML
    const box = bindCombobox(root, {filter: matchText(), features: [grid({columns: 2})]})
    await user.type(part('input'), 'ap')
    expect(labels('[role=row]')).toEqual(['AppleApricot', 'Grape'])
    await user.keyboard('{ArrowDown}{ArrowDown}{Enter}')
    expect(box.getState().selectedItem.value).toBe('grape')
    box.destroy()
    expect(root.innerHTML).toBe(written)
  })

  test('are filtered by hiding, and picked as a value and a label', async () => {
    const box = kept(bindCombobox(page(combobox()), {filter: matchText()}))
    await user.type(part('input'), 'ap')
    expect(labels()).toEqual(['Apple', 'Apricot'])
    expect(document.querySelector('[data-value=banana]').hidden).toBe(true)
    await user.keyboard('{ArrowDown}{ArrowDown}{Enter}')
    expect(box.getState().selectedItem).toEqual({value: 'apricot', label: 'Apricot'})
    expect(part('input').value).toBe('Apricot')
    expect(part('menu').hidden).toBe(true)
  })

  test('are read as a browser shows them', () => {
    const menu = `
      <li data-part="item">
        Blood
        <b>orange</b>
      </li>
      <li data-part="item" data-value=""><span aria-hidden="true">✓</span>None</li>
      <li data-part="item" data-label="Fig">Fig <small>in season</small></li>
      <li data-part="item" hidden>Secret</li>
      <li data-part="item">Two<br>lines</li>`
    expect(kept(bindCombobox(page(combobox(menu)))).getFacts().items).toEqual([
      {value: 'Blood orange', label: 'Blood orange'},
      {value: '', label: 'None'},
      {value: 'Fig', label: 'Fig'},
      {value: 'Two lines', label: 'Two lines'},
    ])
  })

  test('may start disabled or selected', async () => {
    const menu = `<li data-part="item" data-selected>Apple</li><li data-part="item" data-disabled>Fig</li>
      <li data-part="item" data-disabled="false" data-selected="false">Plum</li>`
    const box = kept(bindSelect(page(select(menu))))
    expect(part('value').textContent).toBe('Apple')
    await user.click(part('toggle-button'))
    await user.keyboard('{ArrowDown}{Enter}')
    expect(box.getState().selectedItem.label).toBe('Plum')
    expect([...document.querySelectorAll('[data-selected]')].map((each) => each.textContent)).toEqual(['Plum'])
  })

  test('keep the ids and names that their author gave', async () => {
    const html = `<input data-part="input" id="q" aria-label="Search fruit" autocomplete="one-time-code">
      <ul data-part="menu" id="found"><li data-part="item">Apple</li><li data-part="item" id="fig">Fig</li></ul>`
    kept(bindCombobox(page(html), {filter: matchText()}))
    await user.type(document.getElementById('q'), 'f{ArrowDown}')
    const names = ['aria-controls', 'aria-activedescendant', 'aria-label', 'aria-labelledby', 'autocomplete']
    expect(names.map((name) => part('input').getAttribute(name))).toEqual([
      'found',
      'fig',
      'Search fruit',
      null,
      'one-time-code',
    ])
  })

  test('are put in ranked order, and back again', () => {
    const box = kept(bindCombobox(page(combobox(items('Pineapple', 'Apple'))), {filter: matchText({mode: 'fuzzy'})}))
    box.openMenu()
    box.setInputValue('apple')
    expect(labels()).toEqual(['Apple', 'Pineapple'])
    box.setInputValue('')
    expect(labels()).toEqual(['Pineapple', 'Apple'])
  })

  test('are touched two at a time by a move of the highlight', async () => {
    const names = Array.from({length: 50}, (_, index) => `Row${index}`)
    const box = kept(bindListbox(page(`<ul data-part="menu" aria-label="Rows">${items(...names)}</ul>`)))
    box.setHighlightedIndex(3)
    const observer = new MutationObserver(() => {})
    observer.observe(part('menu'), {subtree: true, attributes: true, childList: true})
    box.setHighlightedIndex(4)
    const touched = new Set(observer.takeRecords().map(({target}) => target))
    expect([...touched]).toEqual([part('menu'), option('Row3'), option('Row4')])
  })
})

describe('groups in markup', () => {
  const flat = `<li data-part="group">Pome</li>${items('Apple', 'Pear')}<li data-part="group">Stone</li>${items('Plum')}`
  const nested = `<li data-part="group"><b>Pome</b><ul>${items('Apple', 'Pear')}</ul></li>
    <li data-part="group"><b>Stone</b><ul>${items('Plum')}</ul></li>`

  test.each([
    ['headers', flat],
    ['wrappers', nested],
  ])('written as %s vanish when a filter empties them', (_, menu) => {
    const box = kept(bindCombobox(page(combobox(menu)), {filter: matchText(), initialIsOpen: true}))
    expect(box.getFacts().items.map(({group}) => group)).toEqual(['Pome', 'Pome', 'Stone'])
    box.setInputValue('pl')
    expect(labels()).toEqual(['Apple', 'Plum'])
    box.setInputValue('plu')
    expect(labels('[data-part=group]').join()).not.toContain('Pome')
    expect(labels('[data-part=group]').join()).toContain('Stone')
  })

  test('can be collapsed', async () => {
    kept(bindListbox(page(combobox(flat)), {groups: groupBy((item) => item.group, {collapsible: true})}))
    await user.click(part('group'))
    expect(labels('[role=treeitem]')).toEqual(['Pome', 'Stone', 'Plum'])
  })
})

describe('the value part', () => {
  test('shows the choice, and then its placeholder again', () => {
    const box = kept(bindSelect(page(select()), {multiple: true}))
    box.setSelectedItems(box.getFacts().items)
    expect(part('value').innerHTML).toBe('Apple, Banana')
    box.setSelectedItems([])
    expect(part('value').innerHTML).toBe('<i>Choose</i>')
    expect(part('value').hasAttribute('data-empty')).toBe(true)
  })

  test.each([
    ['', ''],
    ['data-placeholder="Any"', 'Any'],
  ])('does not take a label from the server for a placeholder (%s)', (attribute, placeholder) => {
    const value = `<span data-part="value" ${attribute}>Apple</span>`
    kept(bindSelect(page(select('<li data-part="item" data-selected>Apple</li>', value)))).selectItem(null)
    expect(part('value').textContent).toBe(placeholder)
  })
})

describe('tags in markup', () => {
  const tag = (name) => `<span data-part="tag">${name} <button data-part="tag-remove">×</button></span>`
  const html = `<span data-part="label">Fruit</span>
    <div data-part="tag-group">${tag('Apple')} ${tag('Fig')}<input data-part="input"></div>`

  test('are the first items, can be removed and added to, and come back on destroy', async () => {
    const root = page(html)
    const before = root.innerHTML
    const group = bindTagGroup(root)
    await user.click(part('tag-remove'))
    group.addItem({value: 'plum', label: 'Plum'})
    expect(shown('[data-part=tag]').map((each) => each.getAttribute('aria-label'))).toEqual(['Fig', 'Plum'])
    expect(part('tag-group').lastElementChild).toBe(part('input'))
    group.destroy()
    expect(root.innerHTML).toBe(before)
  })
})

describe('bad input', () => {
  test.each([
    [() => bindSelect(null), /`bindSelect` takes the element that holds the parts, not null/],
    [() => bindSelect('#fruit'), /not string\. Pass the result of `querySelector`/],
    [() => bindCombobox(page('<ul data-part="menu"></ul>')), /no "input" part\. Add <input data-part="input">/],
    [() => bindSelect(page('<button data-part="toggle-button"></button>')), /no "menu" part/],
    [() => bindTagGroup(page('')), /no "tag-group" part/],
    [() => bindCombobox(page('<p data-part="input"></p><ul data-part="menu"></ul>')), /is a <p>/],
    [() => bindCombobox(page(combobox()), {items: 'Apple'}), /`items` must be an array, not string/],
  ])('is refused with its cause (%#)', (call, message) => {
    expect(call).toThrow(message)
  })

  test('in a template leaves the markup as it was', () => {
    const root = page('<ul data-part="menu"><template data-part="row"><b></b><i></i></template></ul>')
    const before = root.innerHTML
    expect(() => bindListbox(root, {items: ['Apple']})).toThrow('<template data-part="row"> holds 2 elements')
    expect(root.innerHTML).toBe(before)
  })

  test('in later options leaves the widget working', () => {
    const onIsOpenChange = vi.fn()
    const box = kept(bindCombobox(page(combobox()), {onIsOpenChange}))
    expect(() => box.setOptions({items: 7})).toThrow('`items` must be an array')
    box.setOptions({loop: false})
    box.openMenu()
    expect(labels()).toHaveLength(3)
    expect(onIsOpenChange).toHaveBeenCalledOnce()
  })
})
