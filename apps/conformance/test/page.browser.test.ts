import {anchored, floating, formField, grid, groupBy, matchText, mentions, tree, windowed} from '@detent/dom'
import axe from 'axe-core'
import {afterEach, expect, test, vi} from 'vitest'
import {click, clickAt, devTools, hover, pointIn, press} from '#person'
import {fruit, inEveryAdapter} from '../support/mount'
import {childrenOf, places} from '../support/places'
import {settle, wait} from '../support/settle'

const numbered = Array.from({length: 60}, (_, index) => `Row ${index}`)
const filter = matchText()

function add(tag, style = '', parent = document.body) {
  const element = parent.appendChild(document.createElement(tag))
  element.style.cssText = style
  return element
}

function isInView(row, menu) {
  const [inner, outer] = [row, menu].map((element) => element.getBoundingClientRect())
  return inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1
}

async function touch(...points) {
  for (const [index, point] of points.entries()) {
    await devTools('Input.dispatchTouchEvent', {type: index ? 'touchMove' : 'touchStart', touchPoints: [point]})
  }
  await devTools('Input.dispatchTouchEvent', {type: 'touchEnd', touchPoints: []})
  await wait(50)
}

const drag = ({x, y}) => touch(...[0, 20, 40, 60].map((distance) => ({x, y: y - distance})))

afterEach(() => window.scrollTo(0, 0))

inEveryAdapter('Scrolling', ({start}) => {
  test('keeps the highlight in view, from the selection on, and leaves the page alone', async () => {
    const select = await start('select', {items: numbered, initialSelectedItem: 'Row 40'})
    add('div', 'height:3000px')
    for (const [key, label] of [
      ['{Enter}', 'Row 40'],
      ['{End}', 'Row 59'],
      ['{PageUp}{PageUp}', 'Row 39'],
    ]) {
      await press(key)
      expect([select.highlighted(), isInView(select.row(label), select.part('menu'))]).toEqual([label, true])
    }
    expect(window.scrollY).toBe(0)
  })

  test('moves the page for a key where the list itself does not scroll', async () => {
    const list = await start('listbox', {items: numbered})
    list.part('menu').style.cssText = 'max-height:none;overflow:visible'
    await press('{End}')
    expect(list.row('Row 59').getBoundingClientRect().bottom).toBeCloseTo(innerHeight, 0)
  })

  test('starts from the top for each new text', async () => {
    const box = await start('combobox', {items: numbered, filter})
    await press('{ArrowUp}r')
    expect(box.part('menu').scrollTop).toBe(0)
  })

  test('under a resting pointer leaves the highlight to the keys', async () => {
    const select = await start('select', {items: numbered, initialIsOpen: true})
    const point = pointIn(select.row('Row 3'))
    await hover(select.row('Row 3'))
    await press('{PageDown}{PageDown}')
    // Safari reports such a move by itself.
    await devTools('Input.dispatchMouseEvent', {type: 'mouseMoved', ...point})
    await settle()
    expect(select.highlighted()).toBe('Row 23')
  })

  test.each([
    ['combobox', 'in the page', {}],
    ['combobox', 'floating', {position: floating()}],
    ['select', 'floating', {position: floating()}],
    ['combobox', 'anchored', {position: anchored()}],
    ['select', 'anchored', {position: anchored()}],
  ])('by the scrollbar of a %s, %s, keeps it open and focused, and picks nothing', async (kind, _, options) => {
    const picker = await start(kind, {items: numbered, initialIsOpen: true, ...options})
    const menu = picker.part('menu')
    const scrollbarWidth = menu.offsetWidth - menu.clientWidth - 2 * menu.clientLeft
    expect(scrollbarWidth).toBeGreaterThan(5)
    const across = 1 - (menu.clientLeft + scrollbarWidth / 2) / menu.offsetWidth
    const mouse = (type, point) =>
      devTools('Input.dispatchMouseEvent', {type, ...point, button: 'left', buttons: 1, clickCount: 1})
    const expectUntouched = () =>
      expect([picker.isOpen, picker.state.selectedItem, document.activeElement]).toEqual([true, null, picker.control])

    await hover(menu)
    await mouse('mousePressed', pointIn(menu, across, 0.15))
    for (const down of [0.25, 0.35, 0.45]) await mouse('mouseMoved', pointIn(menu, across, down))
    await expect.poll(() => menu.scrollTop).toBeGreaterThan(300)
    // A hand drifts, and lets go over a row.
    for (const type of ['mouseMoved', 'mouseReleased']) await mouse(type, pointIn(menu, 0.7, 0.45))
    await settle()
    expectUntouched()

    const dragged = menu.scrollTop
    await clickAt(pointIn(menu, across, 0.8))
    await expect.poll(() => menu.scrollTop).toBeGreaterThan(dragged)
    expectUntouched()
  })
})

inEveryAdapter('A finger', ({mount, start}) => {
  test('that drags the list, or the page from a closed select, picks, opens and closes nothing', async () => {
    add('div', 'height:100px')
    const select = mount('select', {items: numbered})
    await drag(pointIn(select.control))
    expect(select.isOpen).toBe(false)
    await select.call((api) => api.openMenu())
    await drag(pointIn(select.row('Row 8')))
    await drag({x: 600, y: 300})
    expect([select.isOpen, select.state.selectedItem, select.part('menu').scrollTop > 0]).toEqual([true, null, true])
  })

  test('that taps a row over a button picks the row and leaves the button alone', async () => {
    const select = await start('select', {initialIsOpen: true})
    const beneath = add('button', 'position:fixed;left:0;top:60px;width:300px;height:300px')
    const onClick = vi.fn()
    beneath.addEventListener('click', onClick)
    select.part('menu').style.cssText = 'position:relative;z-index:1'
    await touch(pointIn(select.row('Cherry')))
    await expect.poll(() => select.state.selectedItem).toBe('Cherry')
    expect(onClick).not.toHaveBeenCalled()
  })

  test('that taps outside closes the popup', async () => {
    const box = await start('combobox', {initialIsOpen: true})
    await touch({x: 600, y: 300})
    await expect.poll(() => box.isOpen).toBe(false)
  })

  test('picks while an Android keyboard is still composing, and the list filters meanwhile', async () => {
    const box = await start('combobox', {filter})
    await devTools('Input.imeSetComposition', {text: 'ap', selectionStart: 2, selectionEnd: 2})
    await settle()
    expect(box.labels()).toEqual(['Apple', 'Apricot'])
    await press('{ArrowDown}')
    expect(box.highlighted()).toBe(undefined)
    await touch(pointIn(box.row('Apricot')))
    await expect
      .poll(() => [box.state.selectedItem, box.control.value, box.isOpen])
      .toEqual(['Apricot', 'Apricot', false])
  })

  test("lands on the device's own picker with nativePicker", async () => {
    const at = (element) => {
      const {left, top, width, height} = element.getBoundingClientRect()
      return document.elementFromPoint(left + width / 2, top + height / 2)
    }
    const options = {form: formField({name: 'fruit', nativePicker: true})}
    const withMouse = await start('select', options)
    expect(withMouse.control.contains(at(withMouse.control))).toBe(true)
    vi.spyOn(window, 'matchMedia').mockImplementation((query) => ({matches: query === '(pointer: coarse)'}))
    const withFinger = await start('select', options)
    expect(at(withFinger.control)).toBe(withFinger.part('hidden-select'))
  })
})

inEveryAdapter('Wherever it is mounted, a picker', ({start}) => {
  const places = {
    'an open shadow root': () => ({within: add('div').attachShadow({mode: 'open'})}),
    'a closed shadow root': () => ({within: add('div').attachShadow({mode: 'closed'})}),
    'an iframe': () => ({within: add('iframe', 'height:300px').contentDocument.body}),
    'a portal': () => ({portal: add('div', 'position:fixed;top:200px')}),
  }

  test.each(Object.keys(places))('picks on a click and closes on one elsewhere, in %s', async (place) => {
    const box = await start('combobox', {}, places[place]())
    await click(box.control)
    await click(box.row('Banana'))
    expect(box.state.selectedItem).toBe('Banana')
    await press('{ArrowDown}')
    expect(box.highlighted()).toBe('Banana')
    await clickAt({x: 700, y: 500})
    expect(box.isOpen).toBe(false)
  })

  test('closes on a click in an unrelated iframe', async () => {
    const frame = add('iframe')
    const select = await start('select', {initialIsOpen: true})
    await click(frame)
    await expect.poll(() => select.isOpen).toBe(false)
  })

  test('takes the first Escape in a modal dialog, and leaves it the second', async () => {
    const dialog = add('dialog')
    dialog.showModal()
    const box = await start('combobox', {}, {within: dialog})
    await press('{ArrowDown}{Escape}')
    expect([box.isOpen, dialog.open]).toEqual([false, true])
    await press('{Escape}')
    expect(dialog.open).toBe(false)
  })
})

inEveryAdapter('axe', ({mount}) => {
  const initial = (item) => item[0]
  const everything = {popup: true, tags: true, clear: true, selectAll: true, confirm: true}
  const many = {multiple: true, confirm: true, initialSelectedItems: ['Apple'], filter}
  const nested = {items: places, features: [tree({children: childrenOf})]}
  const [columns, required] = [grid({columns: 3}), formField({name: 'fruit', required: true})]

  test.each([
    ['a select', 'select', {items: numbered, form: formField({name: 'fruit', required: true})}, {}],
    ['a combobox', 'combobox', {groups: groupBy(initial)}, {toggle: true, clear: true}],
    [
      'a select with everything',
      'select',
      {...many, groups: groupBy(initial, {collapsible: true, selectable: true})},
      {...everything, search: true},
    ],
    ['a combobox with everything', 'combobox', {...many, groups: groupBy(initial, {selectable: true})}, everything],
    ['a listbox', 'listbox', {items: numbered}, {}],
    [
      'a tree',
      'combobox',
      {...many, ...nested, initialSelectedKeys: ['lyon'], initialSelectedItems: undefined},
      everything,
    ],
    [
      'a windowed tree',
      'listbox',
      {...nested, virtual: windowed(), form: required},
      {content: true, chevrons: 'on items'},
    ],
    ['a grid', 'combobox', {features: [columns], groups: groupBy(initial)}, {lines: true, toggle: true}],
    [
      'a windowed grid with headers that act',
      'listbox',
      {
        features: [columns, windowed(), required],
        items: numbered,
        multiple: true,
        groups: groupBy((row) => row[4], {collapsible: true, selectable: true}),
      },
      {lines: true, content: true},
    ],
    ['mentions in a textarea', 'combobox', {features: [mentions({triggers: ['@']})]}, {textarea: true, lazy: true}],
    ['mentions in an input', 'combobox', {features: [mentions({triggers: ['@']})]}, {}],
    ['a tag group', 'tagGroup', {initialItems: fruit}, {input: true}],
  ])('finds nothing in %s, closed or open', async (_, kind, options, markup) => {
    const widget = mount(kind, options, markup)
    const violations = async () =>
      (await axe.run(widget.container, {resultTypes: ['violations']})).violations.map(
        ({id, nodes}) => `${id}: ${nodes[0].html}`,
      )
    expect(await violations()).toEqual([])
    await widget.focus()
    await press(options.features?.[0].id === 'mentions' ? '@' : '{ArrowDown}')
    expect(kind === 'tagGroup' || widget.isOpen).toBe(true)
    expect(await violations()).toEqual([])
  })
})
