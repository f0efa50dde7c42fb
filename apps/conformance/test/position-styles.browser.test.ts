import {expect, test} from 'vitest'
import {press} from '#person'
import {mountWith} from '../support/mount'
import {add, edges, frames, inEveryWayOnly, numbered, offsetFrom, openAt} from '../support/position'

const high = 'position:fixed;left:50px;top:100px'
const low = 'position:fixed;left:50px;bottom:50px'
const properties = (element) =>
  ['--detent-anchor-width', '--detent-available-height'].map((name) => element.style.getPropertyValue(name))

/** What `read` says in the frame in which the popup is first painted. */
async function atFirstPaint(box, read) {
  await press('{Escape}{Shift}')
  await frames()
  const seen = new Promise((resolve) => {
    const look = () => (box.menu.hidden ? requestAnimationFrame(look) : resolve(read()))
    look()
  })
  await press('{ArrowDown}')
  return seen
}

inEveryWayOnly('The custom properties', ({position}) => {
  const options = {items: numbered, position}

  test("are the anchor's width and the room on the side in use, until the popup closes", async () => {
    const {menu, control} = await openAt(low, options, {css: 'margin-top:4px'})
    expect(properties(menu)).toEqual(['120px', `${edges(control).top - 12}px`])
    control.style.width = '333px'
    await expect.poll(() => properties(menu)[0]).toBe('333px')
    await press('{Escape}')
    expect([menu.style.length, control.style.cssText]).toEqual([0, 'width: 333px;'])
  })

  test.each([
    ['min(20rem, var(--detent-available-height))', () => 320],
    ['var(--detent-available-height)', (room) => room],
    ['calc(var(--detent-available-height) - 40px)', (room) => room - 40],
    ['calc(var(--detent-available-height) / 2)', (room) => room / 2],
  ])('size it from the first paint, and then rest, with max-height: %s', async (limit, heightFor) => {
    const css = `width:calc(var(--detent-anchor-width) * 2);max-height:${limit}`
    const box = await openAt(high, options, {css})
    const size = () => [edges(box.menu).width, edges(box.menu).height]
    const wanted = [240, heightFor(innerHeight - 128)]
    expect(await atFirstPaint(box, size)).toEqual(wanted)
    await frames()
    const writes = []
    new MutationObserver((records) => writes.push(...records)).observe(box.menu, {attributeFilter: ['style']})
    await frames()
    expect([size(), writes]).toEqual([wanted, []])
  })

  test('do not make a cramped side look large enough', async () => {
    const {menu} = await openAt(low, options, {css: 'max-height:min(20rem, var(--detent-available-height))'})
    expect([menu.dataset.placement, edges(menu).height]).toEqual(['top-start', 320])
  })

  test('reach a menu inside the popup', async () => {
    const css = 'width:var(--detent-anchor-width);max-height:calc(var(--detent-available-height) - 50px)'
    const {menu} = await openAt(high, options, {css, popup: true})
    expect([edges(menu).width, edges(menu).height]).toEqual([120, innerHeight - 178])
  })
})

inEveryWayOnly('A popup that animates as it opens', ({position}) => {
  const options = {items: numbered, position}
  // WebKitGTK 2.50 starts an anchored element's transition anew when a script finishes it.
  const endAnimations = () => add('style').append('*{transition:none!important;animation:none!important}')
  const slowly = '1000s step-end'

  test.each([
    ['a transition', `transition:translate ${slowly};@starting-style{&[data-placement^=top]{translate:0 30px}}`],
    [
      'a transition of all',
      `transition:all ${slowly} allow-discrete;@starting-style{&[data-placement^=top]{translate:0 30px}}`,
    ],
    [
      'a transition with display',
      `transition:translate ${slowly},display ${slowly} allow-discrete;@starting-style{&[data-placement^=top]{translate:0 30px}}`,
    ],
    ['keyframes', `&[data-placement^=top]{animation:rise ${slowly}}`],
  ])('starts %s from the style for the side that it took, and ends in its place', async (_, css) => {
    add('style').textContent = '@keyframes rise{from{translate:0 30px}}'
    const {menu, control} = await openAt(low, options, {css})
    expect([menu.dataset.placement, offsetFrom(control, menu)]).toEqual(['top-start', [0, -190]])
    endAnimations()
    expect(offsetFrom(control, menu)).toEqual([0, -220])
  })

  test('is measured at its full size, and goes on animating when it is placed again', async () => {
    const css = `transition:scale ${slowly};@starting-style{scale:0.1}`
    const {menu, control} = await openAt(low, options, {css})
    const [entering] = menu.getAnimations()
    control.style.width = '300px'
    await expect.poll(() => menu.offsetWidth).toBe(300)
    expect([entering.playState, menu.dataset.placement]).toEqual(['running', 'top-start'])
    endAnimations()
    expect(offsetFrom(control, menu)).toEqual([0, -220])
  })

  test('has its side and its place at the first paint', async () => {
    const box = await openAt(low, options)
    const seen = await atFirstPaint(box, () => [box.menu.dataset.placement, offsetFrom(box.control, box.menu)])
    expect(seen).toEqual(['top-start', [0, -220]])
  })

  test('gives focus to its search field', async () => {
    const select = mountWith('react', 'select', options, {popup: true, search: true, within: add('div', low)})
    await select.focus()
    await press('{Enter}')
    await frames()
    expect([select.isOpen, document.activeElement]).toEqual([true, select.part('input')])
  })
})
