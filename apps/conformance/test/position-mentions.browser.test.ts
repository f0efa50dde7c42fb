import {anchored, animated, floating, mentions} from '@detent/dom'
import {afterEach, expect, test} from 'vitest'
import {click, press} from '#person'
import {textarea, withCaret, withMentions} from '../support/mentioning'
import {inEveryAdapter, mountWith} from '../support/mount'
import {add, edges, frames, isOnTop} from '../support/position'

const prose = 'Some words of very different widths, which wrap wherever they will.\tWW iii MM '.repeat(6)
const hebrew = 'כמה מילים ברוחב שונה שנשברות לשורות בכל מקום '.repeat(5)

afterEach(() => window.scrollTo(0, 0))

async function openIn({css = '', text = prose, at = text.length, around = '', options = {}, markup = textarea}) {
  const within = add('div', `margin: 20px 0 0 250px;${around}`)
  const field = 'width: 301.5px; height: 120px; padding: 7px 13px; border: 3px solid; font: 17px/26px serif'
  add('style', '', within).textContent = `[data-part=input]{${field};${css}} ul[data-part=menu]{background:white}`
  const box = mountWith('react', 'combobox', withMentions({initialInputValue: text, ...options}), {...markup, within})
  await box.focus()
  box.control.setSelectionRange(at, at)
  await press('@an')
  await frames()
  return Object.assign(box, {at, menu: box.part('menu')})
}

/** Where a click beside the popup's corner puts the caret. Only the browser knows where its letters are. */
async function offsetAtCorner({menu, control}, {side = 'left', above = 8} = {}) {
  const box = edges(menu)
  const x = side === 'left' ? box.left + 1 : box.right - 1
  await click(add('div', `position: fixed; pointer-events: none; left: ${x}px; top: ${box.top - above}px`))
  return control.selectionStart
}

test.each([
  ['wrapped and scrolled to its end', {}],
  ['in the middle of the text', {at: prose.indexOf('different', 80), css: 'height: 300px'}],
  ['after empty lines', {text: 'One\n\n\nTwo '}],
  [
    'centred and spaced out',
    {text: 'Hi there ', css: 'text-align: center; letter-spacing: 2px; text-transform: uppercase'},
  ],
  ['not wrapped, and scrolled sideways', {css: 'white-space: pre; overflow-wrap: normal'}],
  ['in a scaled and clipped pane', {around: 'transform: scale(1.25); overflow: hidden; width: 400px'}],
  ['beside anchored()', {options: {position: anchored()}}],
  ['beside floating()', {options: {position: floating()}}],
])('the popup opens under its trigger: %s', async (_, setup) => {
  const box = await openIn(setup)
  expect(isOnTop(box.menu)).toBe(true)
  expect(edges(box.menu).width).toBeLessThan(edges(box.control).width)
  expect(await offsetAtCorner(box)).toBe(box.at)
})

test('right to left, it ends where the word does', async () => {
  const box = await openIn({text: hebrew, around: 'direction: rtl; width: 500px'})
  // A Latin word in Hebrew text follows its trigger leftwards, so the trigger is at the right.
  expect(await offsetAtCorner(box, {side: 'right'})).toBe(box.at)
})

test('in a one-line input it opens under the field', async () => {
  const box = await openIn({markup: {}, css: 'height: 30px'})
  expect(Math.round(edges(box.menu).top - edges(box.control).bottom)).toBe(0)
  expect(await offsetAtCorner(box, {above: 25})).toBe(box.at)
})

test('it follows the text and the page as they scroll, and stays by the field', async () => {
  const box = await openIn({at: prose.indexOf('which', 80), around: 'padding: 100px 0 2000px'})
  const before = edges(box.menu).top
  box.control.scrollTop += 10
  window.scrollTo(0, 30)
  await expect.poll(() => Math.round(before - edges(box.menu).top)).toBe(40)
  box.control.scrollTop = 10_000
  await expect.poll(() => Math.round(edges(box.menu).top - edges(box.control).top)).toBe(0)
})

test('at the foot of the window it opens above the line, and `position` gives its placement', async () => {
  const low = await openIn({text: 'Hi ', around: 'position: fixed; bottom: 0', css: 'height: 30px'})
  expect(low.menu.dataset.placement).toBe('top-start')
  low.unmount()
  const high = await openIn({around: 'margin-top: 200px', options: {position: anchored({placement: 'top-start'})}})
  expect(high.menu.dataset.placement).toBe('top-start')
})

test('a popup that fades out stays where its word was', async () => {
  const features = [mentions({triggers: ['@']}), animated()]
  add('style').textContent = '[data-closing]{opacity:0;transition:opacity 9s}'
  const box = await openIn({text: 'Hi ', options: {features}})
  const {left, top} = edges(box.menu)
  await press('{Enter}')
  await frames()
  expect([box.menu.hasAttribute('data-closing'), edges(box.menu).left, edges(box.menu).top]).toEqual([true, left, top])
})

inEveryAdapter('The browser’s own undo', ({start}) => {
  test.each([false, true])('takes back a pick, and redo writes it again (controlled: %s)', async (isControlled) => {
    const owner = {inputValue: '', onInputValueChange: ({inputValue}) => box.set({inputValue})}
    const box = await start('combobox', withMentions(isControlled && owner), textarea)
    await press('Hi @b')
    await click(box.row('Bob'))
    expect(withCaret(box.control)).toBe('Hi @Bob |')
    document.execCommand('undo')
    await expect.poll(() => [box.control.value, box.state.inputValue]).toEqual(['Hi @b', 'Hi @b'])
    document.execCommand('redo')
    await expect.poll(() => [box.control.value, box.state.inputValue]).toEqual(['Hi @Bob ', 'Hi @Bob '])
  })
})
