import {anchored, animated, floating, matchText, useCombobox, useRow} from '@detent/react'
import {AnimatePresence, MotionConfig, motion} from 'motion/react'
import {memo, StrictMode} from 'react'
import {afterEach, describe, expect, test} from 'vitest'
import {cdp, page} from 'vitest/browser'
import {MotionPicker} from '../src/motion'
import {frames, isOpen, part, press, stageFor, textsOf} from './support/page'
import {renderReact} from './support/react'

const show = stageFor(renderReact)
const items = ['Oslo', 'Paris', 'Parma', 'Rome']
const labels = () => textsOf('[data-part=item]')
const placeOf = ({offsetLeft, offsetTop, offsetWidth, offsetHeight}) => [
  offsetLeft,
  offsetTop,
  offsetWidth,
  offsetHeight,
]
const emulate = (features) => cdp().send('Emulation.setEmulatedMedia', {features})

/** No test waits for this to end. */
const slowly = {duration: 1000}

afterEach(async () => {
  await emulate([])
})

async function openWith(element, text = 'par') {
  await show(
    <StrictMode>
      <MotionConfig transition={slowly}>{element}</MotionConfig>
      <button type="button">After</button>
    </StrictMode>,
  )
  await page.getByRole('combobox').click()
  await press(text)
  await frames()
  return part('popup')
}

describe.each([
  ['floating', floating],
  ['anchored', anchored],
])('A popup in AnimatePresence, %s,', (_, position) => {
  const picker = <MotionPicker items={items} position={position()} />

  test('keeps its rows and its place in the top layer, inert, while Motion sees it out', async () => {
    const popup = await openWith(picker)
    const place = placeOf(popup)
    await page.getByRole('option', {name: 'Parma'}).click({force: true})
    await frames()
    expect([isOpen(), part('input').value, labels()]).toEqual([false, 'Parma', ['Paris', 'Parma']])
    expect([popup.matches(':popover-open[inert][data-closing]'), placeOf(popup)]).toEqual([true, place])
  })

  test('outlasts the part of the exit that the browser runs, since Motion moves it in script', async () => {
    const popup = await openWith(picker)
    await press('{Escape}')
    await expect.poll(() => popup.getAnimations()).not.toEqual([])
    for (const animation of popup.getAnimations()) animation.finish()
    await frames()
    expect(popup.matches(':popover-open[data-closing]')).toBe(true)
  })

  test('is whole again when it is reopened on its way out', async () => {
    const popup = await openWith(picker)
    await press('{Escape}')
    await frames()
    await press('{ArrowDown}')
    expect([part('popup') === popup, popup.matches(':popover-open'), labels()]).toEqual([true, true, items])
    expect([...document.querySelectorAll('[inert],[data-closing],[data-lingering]')]).toEqual([])
  })

  test('leaves nothing behind, and opens again', async () => {
    await show(picker)
    const before = part('input').getAttributeNames()
    await page.getByRole('combobox').click()
    await press('{Escape}')
    await expect.poll(() => part('popup')).toBe(null)
    await frames()
    expect(
      part('input')
        .getAttributeNames()
        .filter((name) => name !== 'style'),
    ).toEqual(before)
    expect(part('input').style.cssText).toBe('')
    await press('{ArrowDown}')
    expect([part('popup').matches(':popover-open:not([inert])'), labels()]).toEqual([true, items])
  })

  test('goes at once with reduced motion, and comes back', async () => {
    await emulate([{name: 'prefers-reduced-motion', value: 'reduce'}])
    const popup = await openWith(picker)
    await page.getByRole('button', {name: 'After'}).click()
    await frames()
    expect([popup.isConnected, popup.checkVisibility()]).toEqual([true, false])
    await page.getByRole('combobox').click()
    await frames()
    expect([popup.checkVisibility(), popup.matches(':popover-open')]).toEqual([true, true])
    expect(Math.abs(popup.offsetTop - part('input').getBoundingClientRect().bottom)).toBeLessThan(1)
  })
})

const Row = memo(({store, row}) => <li {...useRow(store, row).props}>{row.label}</li>)

function Memoised({mountsWhile = 'isOpen', transition, onView}) {
  const box = useCombobox({items, filter: matchText(), position: floating(), features: [animated()]})
  onView?.(box)
  return (
    <>
      <input {...box.getInputProps({'aria-label': 'City'})} />
      <AnimatePresence>
        {box[mountsWhile] && (
          <motion.ul {...box.getMenuProps()} exit={{y: 8, transition}}>
            {box.rows.map((row) => (
              <Row key={row.key} store={box.store} row={row} />
            ))}
          </motion.ul>
        )}
      </AnimatePresence>
    </>
  )
}

test('Memoised rows in AnimatePresence keep their highlight, and show the pick', async () => {
  await openWith(<Memoised />)
  await press('{ArrowDown}{ArrowDown}{Enter}')
  await frames()
  expect([labels(), textsOf('[data-highlighted][data-selected]')]).toEqual([['Paris', 'Parma'], ['Parma']])
})

test('`isShown` ends when Motion removes the popup', async () => {
  const seen = []
  const onView = (box) => seen.push([box.isShown, !!part('menu')].join())
  await openWith(<Memoised transition={{duration: 0.1}} onView={onView} />)
  seen.length = 0
  await press('{Escape}')
  await expect.poll(() => [...new Set(seen)]).toEqual(['true,true', 'false,false'])
})

test('A popup that is mounted in AnimatePresence by `isShown` is hidden, with a warning', async () => {
  await openWith(<Memoised mountsWhile="isShown" />)
  console.warn.mockImplementation(() => {})
  await press('{Escape}')
  await expect.poll(() => console.warn.mock.calls.length).toBe(1)
  expect(console.warn.mock.calls.splice(0)).toEqual([[expect.stringContaining('mount it while `isOpen`')]])
  await expect.poll(() => part('menu').checkVisibility()).toBe(false)
})
