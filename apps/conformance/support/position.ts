import {anchored, floating} from '@detent/dom'
import {afterEach, beforeEach, describe, expect, vi} from 'vitest'
import {inEveryAdapter, mountWith} from './mount'

export const numbered = Array.from({length: 60}, (_, index) => `Row ${index}`)
export const edges = (element) => element.getBoundingClientRect()
export const placed = (picker) => expect.poll(() => picker.part('menu').dataset.placement).toBeDefined()

export function add(tag, style = '', parent = document.body) {
  const element = parent.appendChild(document.createElement(tag))
  element.style.cssText = style
  return element
}

/** Observers report after a frame. */
export async function frames() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
}

/** Whether it is what a click on its middle would reach. */
export function isOnTop(element) {
  const {left, top, width, height} = edges(element)
  return element.contains(element.getRootNode().elementFromPoint(left + width / 2, top + height / 2))
}

/** How far the popup's top left corner is from the anchor's bottom left one, in whole pixels. */
export function offsetFrom(anchor, popup) {
  const [from, to] = [edges(anchor), edges(popup)]
  return [to.left - from.left, to.top - from.bottom].map((distance) => Math.round(distance) + 0)
}

export function denyCssAnchors() {
  const {supports} = CSS
  vi.spyOn(CSS, 'supports').mockImplementation((...query) => !/anchor/.test(query.join()) && supports(...query))
}

/** Runs the same tests for each way of positioning a popup. They are given its function. */
function inEveryWay(tests) {
  describe.each([
    ['floating()', floating, () => {}],
    ['anchored()', anchored, () => {}],
    ['anchored() and no CSS anchors', anchored, denyCssAnchors],
  ])('With %s', (_, feature, prepare) => {
    beforeEach(prepare)
    afterEach(() => window.scrollTo(0, 0))
    tests(feature)
  })
}

export const inEveryWayAndAdapter = (title, tests) =>
  inEveryWay((feature) => inEveryAdapter(title, (tools) => tests({...tools, feature, position: feature()})))

/** Mounts an open combobox, whose control is 120px by 20px, in a box with this style. */
export async function openAt(style, options, {css = '', ...markup} = {}) {
  const within = markup.within ?? add('div', style)
  const rules = 'button,label{display:none} input{display:block;box-sizing:border-box;margin:0;width:120px;height:20px}'
  add('style', '', within).textContent = `${rules} ul[data-part=menu]{border:0;${css}}`
  const box = mountWith('react', 'combobox', options, {...markup, within})
  await box.focus()
  await box.call((api) => api.openMenu())
  await frames()
  return Object.assign(box, {within, menu: box.part('menu')})
}

/** For geometry, in which the adapter has no part. */
export const inEveryWayOnly = (title, tests) =>
  inEveryWay((feature) => describe(title, () => tests({feature, position: feature()})))
