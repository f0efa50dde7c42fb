import {floating, matchText} from '@detent/dom'
import {afterEach, expect, test} from 'vitest'
import {click, press} from '#person'
import {inEveryAdapter} from '../support/mount'

const numbered = Array.from({length: 60}, (_, index) => `Row ${index}`)
const position = floating()
const filter = matchText()
const edges = (element) => element.getBoundingClientRect()
const placed = (picker) => expect.poll(() => picker.part('menu').dataset.placement).toBeDefined()

function add(tag, style = '', parent = document.body) {
  const element = parent.appendChild(document.createElement(tag))
  element.style.cssText = style
  return element
}

/** Observers report after a frame. */
async function frames() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
}

/** Whether it is what a click on its middle would reach. */
function isOnTop(element) {
  const {left, top, width, height} = edges(element)
  return element.contains(element.getRootNode().elementFromPoint(left + width / 2, top + height / 2))
}

afterEach(() => window.scrollTo(0, 0))

inEveryAdapter('A floating popup whose control is scrolled away', ({start}) => {
  async function openInPane(kind, markup) {
    const pane = add('div', 'margin-top:200px;height:100px;overflow:auto')
    const picker = await start(kind, {position, filter}, {...markup, within: pane})
    add('div', 'height:1000px', pane)
    await press('{ArrowDown}')
    await frames()
    return {pane, picker}
  }

  test('is hidden with it, and comes back with it', async () => {
    const {pane, picker} = await openInPane('combobox')
    const menu = picker.part('menu')
    pane.scrollTop = 150
    await expect.poll(() => [isOnTop(menu), getComputedStyle(menu).visibility]).toEqual([false, 'hidden'])
    pane.scrollTop = 0
    await expect.poll(() => isOnTop(menu)).toBe(true)
    expect([picker.isOpen, picker.highlighted()]).toEqual([true, 'Apple'])
  })

  test('keeps the focus of its search field meanwhile', async () => {
    const {pane, picker} = await openInPane('select', {popup: true, search: true})
    pane.scrollTop = 150
    await expect.poll(() => isOnTop(picker.part('popup'))).toBe(false)
    await frames()
    expect([picker.isOpen, document.activeElement]).toEqual([true, picker.part('input')])
  })
})

inEveryAdapter('The side of a floating popup', ({start}) => {
  test('is kept while the popup fits there, and chosen afresh on the next opening', async () => {
    const within = add('div', 'position:fixed;bottom:80px')
    const box = await start('combobox', {items: numbered, position, filter}, {within})
    const menu = box.part('menu')
    await press('{ArrowDown}59')
    await frames()
    expect([box.labels(), menu.dataset.placement]).toEqual([['Row 59'], 'top-start'])
    expect(edges(menu).bottom).toBeCloseTo(edges(box.control).top, 0)
    await box.set({items: ['Row 59']})
    await press('{Escape}{ArrowDown}')
    await expect.poll(() => menu.dataset.placement).toBe('bottom-start')
  })

  test('changes once the popup no longer fits', async () => {
    const within = add('div', 'position:absolute;top:600px;height:2000px')
    const box = await start('combobox', {items: numbered, position}, {within})
    await press('{ArrowDown}')
    await expect.poll(() => box.part('menu').dataset.placement).toBe('top-start')
    window.scrollTo(0, 550)
    await expect.poll(() => box.part('menu').dataset.placement).toBe('bottom-start')
  })

  test('follows a new `placement` while it is open', async () => {
    const box = await start('combobox', {position}, {within: add('div', 'margin:300px')})
    await press('{ArrowDown}')
    await frames()
    await box.set({position: floating({placement: 'top-end'})})
    await expect.poll(() => box.part('menu').dataset.placement).toBe('top-end')
    expect(edges(box.part('menu')).bottom).toBeCloseTo(edges(box.control).top, 0)
  })
})

inEveryAdapter("A floating popup's own style", ({start}) => {
  async function openWith(css) {
    const box = await start('combobox', {items: numbered, position}, {within: add('div', 'margin-left:50px')})
    box.control.style.cssText = 'box-sizing:border-box;width:300px'
    const menu = box.part('menu')
    menu.style.cssText = css
    await press('{ArrowDown}')
    await placed(box)
    return {box, menu, gap: () => Math.round(edges(menu).top - edges(box.control).bottom)}
  }

  test.each([
    ['min-width:400px', 400],
    ['min-width:100px', 300],
    ['min-width:100%', 300],
    ['min-width:calc(100% + 20px)', 320],
    ['min-width:max-content', 200],
    ['max-width:250px', 250],
  ])('of %s, by a control of 300px, makes it %ipx wide', async (css, width) => {
    expect(edges((await openWith(css)).menu).width).toBe(width)
  })

  test('holds on every opening, and is left as it was', async () => {
    const {menu, gap} = await openWith('margin-top:12px;max-height:90px !important;top:100%')
    for (let opening = 0; opening < 2; opening++) {
      await expect.poll(() => [gap(), edges(menu).height]).toEqual([12, 90])
      await press('{Escape}')
      expect([...menu.style].sort()).toEqual(['margin-top', 'max-height', 'top'])
      expect([menu.style.marginTop, menu.style.top, menu.style.getPropertyPriority('max-height')]).toEqual([
        '12px',
        '100%',
        'important',
      ])
      await press('{ArrowDown}')
    }
  })

  test.each(['', 'transition:all 5s'])('may change while it is open, inline or by a class (%s)', async (css) => {
    const {menu, gap} = await openWith(`max-height:90px;${css}`)
    add('style').textContent = '.wide{min-width:400px}'
    menu.style.maxHeight = '140px'
    await expect.poll(() => edges(menu).height).toBe(140)
    menu.style.transition = ''
    menu.style.marginTop = '7px'
    await expect.poll(gap).toBe(7)
    menu.classList.add('wide')
    await expect.poll(() => edges(menu).width).toBe(400)
    await press('{Escape}')
    expect([menu.style.maxHeight, menu.style.marginTop, menu.style.minWidth]).toEqual(['140px', '7px', ''])
  })

  test('may be replaced whole while it is open', async () => {
    const {menu, gap} = await openWith('')
    menu.style.cssText = 'margin-top:5px;max-height:60px'
    await expect.poll(() => [gap(), edges(menu).height, edges(menu).width]).toEqual([5, 60, 300])
  })
})

inEveryAdapter('A floating popup that starts open', ({mount}) => {
  const options = {items: numbered, position, isOpen: true, initialSelectedItem: 'Row 40', initialHighlightedIndex: 40}
  const size = 'width:500px;height:400px'

  test.each([
    ['a dialog', 'dialog', size, (dialog) => dialog.showModal()],
    ['a dialog that is drawn while closed', 'dialog', `${size};display:block`, (dialog) => dialog.showModal()],
    ['a popover', 'div', `${size};display:block`, (popover) => popover.showPopover()],
  ])('is on top of %s that opens after it', async (_, tag, style, open) => {
    const layer = add(tag, style, add('div', 'height:0;overflow:hidden;transform:scale(1)'))
    if (tag === 'div') layer.popover = 'manual'
    const box = mount('combobox', options, {within: layer})
    await frames()
    open(layer)
    await frames()
    await expect.poll(() => isOnTop(box.row('Row 40'))).toBe(true)
    expect(edges(box.part('menu')).top).toBeCloseTo(edges(box.control).bottom, 0)
  })

  test('is on top of a dialog that opens in the same task, from inside a shadow root, and takes a click', async () => {
    const dialog = add('dialog', size)
    const box = mount('combobox', options, {within: add('div', '', dialog).attachShadow({mode: 'open'})})
    dialog.showModal()
    await frames()
    await click(box.row('Row 39'))
    expect(box.state.selectedItem).toBe('Row 39')
  })
})
