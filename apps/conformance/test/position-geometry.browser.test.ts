import {anchored, matchText, windowed} from '@detent/dom'
import {expect, test} from 'vitest'
import {press} from '#person'
import {add, edges, frames, inEveryWayOnly, isOnTop, numbered, offsetFrom, openAt} from '../support/position'

const middle = 'position:fixed;left:400px;top:300px'
const corner = (element) => [edges(element).left, edges(element).top].map(Math.round)
const viewport = () => ({width: document.documentElement.clientWidth, height: document.documentElement.clientHeight})

inEveryWayOnly('A popup of 200px by 80px, with a gap of 4px', ({feature, position}) => {
  const css = 'margin-top:4px'

  test.each([
    ['top', 360, 216, 360],
    ['top-start', 400, 216, 320],
    ['top-end', 320, 216, 400],
    ['bottom', 360, 324, 360],
    ['bottom-start', 400, 324, 320],
    ['bottom-end', 320, 324, 400],
    ['left', 200, 270, 200],
    ['left-start', 200, 300, 200],
    ['left-end', 200, 240, 200],
    ['right', 520, 270, 520],
    ['right-start', 520, 300, 520],
    ['right-end', 520, 240, 520],
  ])('at %s is at %i, %i, and at %i from right to left', async (placement, left, top, mirroredLeft) => {
    for (const [direction, x] of Object.entries({ltr: left, rtl: mirroredLeft})) {
      const box = await openAt(`${middle};direction:${direction}`, {position: feature({placement})}, {css})
      expect([box.menu.dataset.placement, ...corner(box.menu)]).toEqual([placement, x, top])
      box.unmount()
    }
  })

  test.each([
    ['top-start', 'left:400px;top:20px', 'bottom-start', [0, 4]],
    ['bottom-end', 'left:400px;bottom:20px', 'top-end', [-80, -104]],
    ['left-start', 'left:50px;top:300px', 'right-start', [120, -20]],
    ['right', 'right:50px;top:300px', 'left', [-200, -50]],
    ['bottom-start', 'right:20px;top:300px', 'bottom-end', [-80, 4]],
    ['bottom-end', 'left:20px;bottom:20px', 'top-start', [0, -104]],
    ['bottom', 'left:10px;top:300px', 'bottom', [-2, 4]],
    ['bottom', 'right:10px;top:300px', 'bottom', [-78, 4]],
    ['bottom-start', 'left:0;top:300px', 'bottom-start', [8, 4]],
    ['right', 'left:400px;top:10px', 'right', [120, -22]],
  ])('that wants %s, by a control at %s, takes %s', async (placement, style, taken, offset) => {
    const {menu, control} = await openAt(`position:fixed;${style}`, {position: feature({placement})}, {css})
    expect([menu.dataset.placement, offsetFrom(control, menu)]).toEqual([taken, offset])
  })

  test('stays clear of the control when its side changes its size', async () => {
    const taller = `${css};&[data-placement^=top]{padding-top:30px}`
    const {menu} = await openAt(middle, {position: feature({placement: 'top-start'})}, {css: taller})
    await expect.poll(() => [edges(menu).height, edges(menu).bottom]).toEqual([110, 296])
  })

  test('is not moved by its other margins', async () => {
    const {menu} = await openAt(middle, {position: feature({placement: 'top-end'})}, {css: 'margin:4px 9px 13px 17px'})
    expect(corner(menu)).toEqual([320, 216])
  })

  test('flips when its list outgrows the room, and reports no error', async () => {
    const errors = []
    const onError = ({message}) => errors.push(message)
    addEventListener('error', onError)
    const box = await openAt('position:fixed;left:400px;bottom:120px', {position}, {css})
    expect(box.menu.dataset.placement).toBe('bottom-start')
    await box.set({items: numbered})
    await expect.poll(() => [box.menu.dataset.placement, edges(box.menu).height]).toEqual(['top-start', 200])
    await frames()
    removeEventListener('error', onError)
    expect([offsetFrom(box.control, box.menu), errors]).toEqual([[0, -224], []])
  })

  test('flips as the page scrolls, by a control as wide as the viewport', async () => {
    const {menu, control} = await openAt('position:absolute;left:0;top:650px;height:2000px', {position}, {css})
    control.style.width = `${viewport().width}px`
    await expect.poll(() => [edges(menu).width, menu.dataset.placement]).toEqual([viewport().width, 'top-start'])
    await frames()
    scrollTo(0, 620)
    await expect.poll(() => menu.dataset.placement).toBe('bottom-start')
  })

  test('follows a control that other content pushes down', async () => {
    const above = add('div', 'height:10px')
    const {menu, control} = await openAt('margin-left:50px', {position}, {css})
    above.style.height = '150px'
    // Without a CSS anchor, anchored() catches up when anything scrolls.
    if (feature === anchored && !CSS.supports('anchor-name: --a')) document.dispatchEvent(new Event('scroll'))
    await expect.poll(() => offsetFrom(control, menu)).toEqual([0, 4])
  })

  test('is by its own control, among many that are open', async () => {
    const boxes = []
    for (let index = 0; index < 8; index++)
      boxes.push(
        await openAt(
          `position:absolute;left:${20 + index * 90}px;top:${150 + index * 40}px;height:2000px`,
          {position, isOpen: true, id: 'same'.repeat(index + 1)},
          {css},
        ),
      )
    scrollTo(0, 100)
    await expect.poll(() => boxes.map(({control, menu}) => offsetFrom(control, menu))).toEqual(boxes.map(() => [0, 4]))
  })
})

inEveryWayOnly('A popup that is taller than the room', ({position}) => {
  const options = {items: numbered, position}
  const css = 'max-height:none;margin-top:4px'

  test('takes the larger side, and fills it', async () => {
    const {menu, control} = await openAt('position:fixed;left:50px;top:500px', options, {css})
    expect([menu.dataset.placement, edges(menu).top, edges(menu).bottom]).toEqual([
      'top-start',
      8,
      edges(control).top - 4,
    ])
  })

  test('grows and shrinks with the room as the page scrolls, and keeps its own place', async () => {
    const {menu, control} = await openAt('position:absolute;left:50px;top:250px;height:2000px', options, {css})
    menu.scrollTop = 500
    for (const top of [200, 100, 150]) {
      scrollTo(0, top)
      await expect
        .poll(() => [offsetFrom(control, menu), Math.round(edges(menu).bottom)])
        .toEqual([[0, 4], viewport().height - 8])
    }
    expect(menu.scrollTop).toBe(500)
  })

  test('follows the size of the viewport', async () => {
    const frame = add('iframe', 'width:400px;height:300px;border:0')
    frame.srcdoc = '<!doctype html>'
    await new Promise((resolve) => frame.addEventListener('load', resolve))
    const {menu} = await openAt('', options, {css, within: frame.contentDocument.body})
    for (const height of [300, 200, 400]) {
      frame.style.height = `${height}px`
      await expect.poll(() => edges(menu).bottom).toBe(height - 8)
    }
  })

  test('draws and reaches the rows of a window', async () => {
    const items = Array.from({length: 10_000}, (_, index) => `Row ${index}`)
    const more = {items, virtual: windowed(), filter: matchText()}
    const box = await openAt('position:fixed;left:50px;bottom:50px', {...options, ...more}, {content: true})
    await press('{ArrowUp}')
    await expect.poll(() => !!box.row('Row 9999') && isOnTop(box.row('Row 9999'))).toBe(true)
    expect([box.menu.dataset.placement, box.rows().length < 100]).toEqual(['top-start', true])
    await press('9999')
    await expect
      .poll(() => [box.labels(), Math.round(edges(box.menu).bottom)])
      .toEqual([['Row 9999'], Math.round(edges(box.control).top)])
  })
})
