import {anchored} from '@detent/dom'
import {bindCombobox} from '@detent/vanilla'
import {afterEach, describe, expect, onTestFinished, test, vi} from 'vitest'
import {press} from '#person'
import {add, denyCssAnchors, edges, frames, inEveryWayOnly, isOnTop, offsetFrom, openAt} from '../support/position'

/** Opens a picker in a pane that scrolls, in the element that `placeOf` returns. */
async function openIn(placeOf, position) {
  const {parent, portal} = placeOf()
  const pane = add('div', 'height:200px;width:300px;margin:40px;overflow:auto', parent)
  const box = await openAt('', {position}, {within: add('div', 'padding-top:100px;height:900px', pane), portal})
  return Object.assign(box, {pane})
}

function modal(style) {
  const dialog = add('dialog', style)
  dialog.showModal()
  return dialog
}

const shadow = () => add('div').attachShadow({mode: 'open'})
const inOneTree = {
  'the page': () => ({}),
  'a box that clips': () => ({parent: add('div', 'height:170px;overflow:hidden;contain:paint')}),
  'a modal dialog': () => ({parent: modal('')}),
  'a shadow root': () => ({parent: shadow()}),
  'a portal': () => ({portal: add('div')}),
  'a right-to-left box': () => ({parent: Object.assign(add('div', 'width:600px'), {dir: 'rtl'})}),
}
const elsewhere = {
  'a translated box': () => ({parent: add('div', 'transform:translate(70px, 30px)')}),
  'a box moved down by one step of the scroll': () => ({parent: add('div', 'transform:translateY(30px)')}),
  'a box moved up by one step of the scroll': () => ({parent: add('div', 'transform:translateY(-30px)')}),
  'a dialog that a transform centres': () => ({parent: modal('margin:0;inset:50% auto auto 50%;translate:-50% -50%')}),
  'a shadow root, with a portal out of it': () => ({parent: shadow(), portal: add('div')}),
}

inEveryWayOnly('A popup', ({position}) => {
  test.each(Object.entries({...inOneTree, ...elsewhere}))('follows its control in %s', async (name, placeOf) => {
    const box = await openIn(placeOf, position)
    const offset = [name.includes('right-to-left') ? -80 : 0, 0]
    expect([offsetFrom(box.control, box.menu), isOnTop(box.row('Cherry'))]).toEqual([offset, true])
    for (const top of [40, 70]) {
      box.pane.scrollTop = top
      await frames()
      await expect.poll(() => offsetFrom(box.control, box.menu)).toEqual(offset)
    }
  })

  test('is by its control once the box around them has finished growing', async () => {
    add('style').textContent = '@keyframes grow{from{transform:translateY(60px) scale(0.5)}}'
    const box = await openAt('margin:50px;width:300px;animation:grow 1000s step-end', {position}, {css: 'width:50px'})
    box.within.getAnimations()[0].finish()
    await expect.poll(() => [offsetFrom(box.control, box.menu), edges(box.menu).width]).toEqual([[0, 0], 120])
  })

  test('is by its control in a right-to-left page that has a scrollbar', async () => {
    const frame = add('iframe', 'width:500px;height:300px')
    frame.srcdoc = '<!doctype html><html dir="rtl"><body style="margin:60px;height:900px">'
    await new Promise((resolve) => frame.addEventListener('load', resolve))
    const {control, menu} = await openAt('', {position}, {within: frame.contentDocument.body})
    expect(offsetFrom(control, menu)).toEqual([-80, 0])
  })
})

describe('anchored()', () => {
  const position = anchored()
  const hasAnchors = CSS.supports('anchor-name: --a')
  afterEach(() => scrollTo(0, 0))

  describe.runIf(hasAnchors)('with CSS anchors', () => {
    test.each(Object.entries(inOneTree))('leaves scrolling to the browser in %s', async (_, placeOf) => {
      add('div', 'position:absolute;height:2000px;width:1px')
      scrollTo(0, 10)
      const listen = vi.spyOn(EventTarget.prototype, 'addEventListener')
      const box = await openIn(placeOf, position)
      // React listens for every event on the element that it renders in, and on a portal's.
      const isOutermost = (target) => !(target instanceof Element)
      expect(
        listen.mock.calls.filter(([type], at) => type === 'scroll' && isOutermost(listen.mock.contexts[at])),
      ).toEqual([])
      box.pane.scrollTop = 5
      await frames()
      box.menu.style.color = 'red'
      await frames()
      const offset = offsetFrom(box.control, box.menu)
      const measure = vi.spyOn(Element.prototype, 'getBoundingClientRect')
      const style = box.menu.style.cssText
      for (let step = 1; step <= 3; step++) {
        box.pane.scrollTop = step * 15
        scrollTo(0, step * 7)
        await frames()
      }
      expect([measure.mock.calls.length, box.menu.style.cssText]).toEqual([0, style])
      expect(offsetFrom(box.control, box.menu)).toEqual(offset)
    })

    test.each(['inline', 'by a class'])("keeps the control's own anchor-name, set %s", async (how) => {
      const box = await openAt('margin:50px', {position})
      await press('{Escape}')
      if (how === 'inline') box.control.style.setProperty('anchor-name', '--own')
      else add('style').textContent = 'input{anchor-name:--own}'
      const own = box.control.style.cssText
      const badge = add('div', 'position:fixed;position-anchor:--own;left:anchor(left);top:anchor(bottom)')
      await press('{ArrowDown}')
      await frames()
      expect([badge, box.menu].map((each) => offsetFrom(box.control, each))).toEqual([
        [0, 0],
        [0, 0],
      ])
      expect(box.menu.style.top).toContain('anchor(')
      await press('{Escape}')
      expect(box.control.style.cssText).toBe(own)
    })

    test("names the control again when the page replaces the control's style", async () => {
      const {control, menu} = await openAt('margin:50px', {position})
      control.style.cssText = 'anchor-name:--own'
      await frames()
      expect([offsetFrom(control, menu), menu.style.top]).toEqual([[0, 0], expect.stringContaining('anchor(')])
      await press('{Escape}')
      expect(control.style.getPropertyValue('anchor-name')).toBe('--own')
    })

    test('shares one frame between two pickers', async () => {
      const frame = add('div', 'margin:50px;width:300px;height:20px')
      const boxes = [await openAt('', {position, isOpen: true}), await openAt('', {position, isOpen: true})]
      for (const box of boxes) box.api.store.parts.ref('anchor')(frame)
      await frames()
      expect(boxes.map(({menu}) => offsetFrom(frame, menu))).toEqual([
        [0, 0],
        [0, 0],
      ])
      await boxes[0].set({isOpen: false})
      await frames()
      expect(offsetFrom(frame, boxes[1].menu)).toEqual([0, 0])
      await boxes[1].set({isOpen: false})
      await expect.poll(() => frame.style.getPropertyValue('anchor-name')).toBe('')
    })
  })

  test('needs nothing that a strict Content Security Policy forbids', async () => {
    const frame = add('iframe', 'width:500px;height:400px')
    frame.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'none'"><p>Order</p><div><label data-part="label">Fruit</label><input data-part="input"><ul data-part="menu"></ul></div>`
    await new Promise((resolve) => frame.addEventListener('load', resolve))
    const page = frame.contentDocument
    const violations = []
    page.addEventListener('securitypolicyviolation', ({effectiveDirective}) => violations.push(effectiveDirective))
    const box = bindCombobox(page.querySelector('div'), {items: ['Apple'], position, initialIsOpen: true})
    await frames()
    const [input, menu] = page.querySelectorAll('input,ul')
    expect([offsetFrom(input, menu), menu.style.top.includes('anchor(')]).toEqual([[0, 0], hasAnchors])
    box.destroy()
    // This one shows that the policy is in force, and that all earlier reports have arrived.
    page.body.setAttribute('style', 'color: red')
    await expect.poll(() => violations).toEqual(['style-src-attr'])
  })

  test('is by its control in a transformed box, with neither CSS anchors nor the Popover API', async () => {
    denyCssAnchors()
    for (const name of ['popover', 'showPopover']) {
      const descriptor = Object.getOwnPropertyDescriptor(HTMLElement.prototype, name)
      delete HTMLElement.prototype[name]
      onTestFinished(() => Object.defineProperty(HTMLElement.prototype, name, descriptor))
    }
    // Such a browser does not hide a popover that has not been shown.
    const css = 'display:block;margin-top:4px'
    const {control, menu} = await openAt('margin:90px;transform:translate(20px, 30px)', {position}, {css})
    expect([offsetFrom(control, menu), menu.matches(':popover-open')]).toEqual([[0, 4], false])
  })
})
