import {flushSync} from 'react-dom'
import {createRoot} from 'react-dom/client'
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest'
import {page, userEvent} from 'vitest/browser'
import {ReactWindowPicker} from '../src/react-window'
import {TanStackPicker} from '../src/tanstack-virtual'
import {VirtuosoPicker} from '../src/virtuoso'

const items = Array.from({length: 20_000}, (_, index) => `City ${index}`)
const input = () => page.getByRole('combobox').element()
const activeRow = () => document.getElementById(input().getAttribute('aria-activedescendant'))

/** The active row's label, if a person can see the row. */
function highlightInView() {
  const box = activeRow()?.getBoundingClientRect()
  const isSeen = box && document.elementFromPoint(box.left + 5, box.top + box.height / 2) === activeRow()
  return isSeen ? activeRow().textContent : undefined
}

const sees = (label) => expect.poll(highlightInView).toBe(label)

describe.each([
  ['TanStack Virtual', TanStackPicker],
  ['react-window', ReactWindowPicker],
  ['React Virtuoso', VirtuosoPicker],
])('%s', (_, Picker) => {
  let root
  beforeEach(async () => {
    vi.spyOn(console, 'error')
    vi.spyOn(console, 'warn')
    root = createRoot(document.body.appendChild(document.createElement('div')))
    root.render(<Picker items={items} />)
    await page.getByRole('combobox').click()
  })

  afterEach(() => {
    root.unmount()
    document.body.replaceChildren()
    const logged = [...console.error.mock.calls, ...console.warn.mock.calls]
    vi.restoreAllMocks()
    expect(logged).toEqual([])
  })

  test('follows the highlight to both ends of the list', async () => {
    await userEvent.keyboard('{ArrowDown}{PageDown}{PageDown}')
    await sees('City 20')
    await userEvent.keyboard('{Control>}{End}{/Control}')
    await sees('City 19999')
    expect([activeRow().ariaPosInSet, activeRow().ariaSetSize]).toEqual(['20000', '20000'])
    expect(page.getByRole('option').elements().length).toBeLessThan(30)
    await userEvent.keyboard('{ArrowDown}')
    await sees('City 0')
  })

  test('filters from the far end, picks, and reopens on the selection', async () => {
    await userEvent.keyboard('{ArrowUp}')
    await sees('City 19999')
    await userEvent.keyboard('1234{ArrowDown}{ArrowDown}')
    await sees('City 11234')
    await userEvent.keyboard('{Enter}')
    await expect.element(page.getByRole('combobox')).toHaveValue('City 11234')
    await userEvent.keyboard('{ArrowDown}')
    await sees('City 11234')
  })

  test('follows a key that comes before the list has measured itself', async () => {
    await userEvent.keyboard('{Escape}')
    for (const init of [{key: 'ArrowDown', altKey: true}, {key: 'ArrowUp'}]) {
      flushSync(() => input().dispatchEvent(new KeyboardEvent('keydown', {...init, bubbles: true})))
    }
    await sees('City 19999')
  })

  test('takes a query that nothing matches', async () => {
    await userEvent.keyboard('zzz{ArrowDown}')
    await expect.poll(() => page.getByRole('option').elements()).toEqual([])
    await userEvent.keyboard('{Backspace}{Backspace}{Backspace}77{ArrowDown}')
    await sees('City 77')
  })
})
