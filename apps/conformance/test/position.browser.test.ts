import {matchText} from '@detent/dom'
import {expect, test} from 'vitest'
import {click, press} from '#person'
import {add, edges, frames, inEveryWayAndAdapter, isOnTop, numbered, offsetFrom, placed} from '../support/position'

const filter = matchText()

function isInView(row, menu) {
  const [inner, outer] = [row, menu].map(edges)
  return inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1
}

inEveryWayAndAdapter('A positioned popup', ({start, position}) => {
  test('escapes overflow: hidden in a transformed modal dialog', async () => {
    const dialog = add('dialog', 'height:50px;overflow:hidden;transform:scale(1)')
    dialog.showModal()
    const select = await start('select', {position}, {within: dialog})
    await press('{Enter}')
    await placed(select)
    expect(edges(select.part('menu')).top).toBeCloseTo(edges(select.control).bottom, 0)
    expect(edges(select.row('Cherry')).top).toBeGreaterThan(edges(dialog).bottom)
    await click(select.row('Cherry'))
    expect([select.state.selectedItem, select.part('menu').hasAttribute('popover')]).toEqual(['Cherry', false])
  })

  test('flips where there is no room, keeps its own height limit, and shows the selection', async () => {
    const select = await start(
      'select',
      {items: numbered, position, initialSelectedItem: 'Row 50'},
      {within: add('div', 'position:fixed;bottom:0')},
    )
    await press('{Enter}')
    await placed(select)
    const menu = select.part('menu')
    expect([menu.dataset.placement, edges(menu).height, isInView(select.row('Row 50'), menu)]).toEqual([
      'top-start',
      200,
      true,
    ])
    expect(edges(menu).bottom).toBeCloseTo(edges(select.control).top, 0)
  })

  test('is no wider than the viewport', async () => {
    const select = await start('select', {items: ['Long '.repeat(400)], position})
    select.part('menu').style.cssText = 'width:max-content;white-space:nowrap'
    await press('{Enter}')
    await placed(select)
    await expect.poll(() => edges(select.part('menu')).right).toBeLessThanOrEqual(innerWidth - 8)
    expect(edges(select.part('menu')).left).toBeGreaterThanOrEqual(0)
  })

  test('fits the viewport', async () => {
    const select = await start('select', {items: numbered, position})
    select.part('menu').style.maxHeight = 'none'
    await press('{Enter}')
    await placed(select)
    expect(edges(select.part('menu')).bottom).toBeCloseTo(innerHeight - 8, 0)
  })
})

inEveryWayAndAdapter('A positioned popup whose control is scrolled away', ({start, position}) => {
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

inEveryWayAndAdapter('The side of a positioned popup', ({start, position, feature}) => {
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
    await box.set({position: feature({placement: 'top-end'})})
    await expect.poll(() => box.part('menu').dataset.placement).toBe('top-end')
    expect(edges(box.part('menu')).bottom).toBeCloseTo(edges(box.control).top, 0)
  })
})

inEveryWayAndAdapter("A positioned popup's own style", ({start, position}) => {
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

  test('keeps an inline transition that has a custom property in it', async () => {
    const {menu} = await openWith('transition:opacity var(--time, 1s)')
    expect(getComputedStyle(menu).transitionDuration).toBe('1s')
  })

  test('may be replaced whole while it is open', async () => {
    const {menu, gap} = await openWith('')
    menu.style.cssText = 'margin-top:5px;max-height:60px'
    await expect.poll(() => [gap(), edges(menu).height, edges(menu).width]).toEqual([5, 60, 300])
  })
})

inEveryWayAndAdapter('A positioned popup that starts open', ({mount, position}) => {
  const options = {items: numbered, position, isOpen: true, initialSelectedItem: 'Row 40', initialHighlightedIndex: 40}
  const size = 'width:500px;height:400px'

  /** Unless it is laid out anew, WebKitGTK 2.50 leaves a popover in the transformed box in which it was drawn. */
  function showPopover(popover) {
    popover.style.display = 'none'
    popover.getClientRects()
    popover.style.display = 'block'
    popover.showPopover()
  }

  test.each([
    ['a dialog', 'dialog', size, (dialog) => dialog.showModal()],
    ['a dialog that is drawn while closed', 'dialog', `${size};display:block`, (dialog) => dialog.showModal()],
    ['a popover', 'div', `${size};display:block`, showPopover],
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

inEveryWayAndAdapter('A popup with a frame around its control', ({start, position}) => {
  const anchor = {margin: '40px', padding: '10px', width: '300px'}

  test.each([
    ['combobox', {}, {}],
    ['select', {}, {}],
    ['combobox', {multiple: true, initialSelectedItems: ['Apple']}, {tags: true}],
  ])('lines up with the frame of a %s (%j)', async (kind, options, markup) => {
    const picker = await start(kind, {position, ...options}, {anchor, ...markup})
    await press('{ArrowDown}')
    await placed(picker)
    const menu = picker.part('menu')
    expect([offsetFrom(picker.part('anchor'), menu), edges(menu).width]).toEqual([[0, 0], 320])
  })

  test('moves to a frame that arrives late, and then to one that replaces it', async () => {
    const box = await start('combobox', {position})
    await press('{ArrowDown}')
    const menu = box.part('menu')
    const [first, second] = [250, 350].map((width) => add('div', `margin:50px;height:20px;width:${width}px`))
    for (const frame of [first, second]) {
      box.api.store.parts.ref('anchor')(frame)
      await expect.poll(() => [offsetFrom(frame, menu), edges(menu).width]).toEqual([[0, 0], frame.offsetWidth])
    }
    expect([box.control, first].map(({style}) => style.getPropertyValue('anchor-name'))).toEqual(['', ''])
  })

  test('stays by it through renders, and as it grows', async () => {
    const box = await start('combobox', {position, filter}, {anchor})
    await press('{ArrowDown}a')
    await box.set({items: ['Apple', 'Almond']})
    Object.assign(box.part('anchor').style, {height: '90px', width: '400px'})
    const menu = box.part('menu')
    await expect.poll(() => [offsetFrom(box.part('anchor'), menu), edges(menu).width]).toEqual([[0, 0], 420])
  })

  test('is no popup in a listbox', async () => {
    const list = await start('listbox', {position}, {anchor})
    await frames()
    expect(list.all('[popover],[data-placement]')).toEqual([])
  })
})
