import {groupBy, matchText, remote, windowed} from '@detent/dom/features'
import fc from 'fast-check'
import {expect, test, vi} from 'vitest'
import {click, hover, press} from '#person'
import {inEveryAdapter, takeWarnings} from '../support/mount'

const MENU_HEIGHT = 200
const numbered = (count) => Array.from({length: count}, (_, index) => `Row ${index}`)
const many = numbered(10_000)
const million = numbered(1_000_000)
const numberOf = (label) => Number(label.slice(4))
const byHundreds = (options) => groupBy((label) => `Group ${Math.floor(numberOf(label) / 100)}`, options)
const nextFrame = () => new Promise(requestAnimationFrame)

function addStyle(textContent) {
  document.body.append(Object.assign(document.createElement('style'), {textContent}))
}

/** Heights that follow a row wherever it is drawn, and are far from the first guess. */
const unevenRows = `[data-part=item] {height: 21.5px}
  [aria-posinset$="3"], [aria-posinset$="8"] {height: 50px; padding: 4px; border: 1px solid}
  [aria-posinset$="5"] {height: 95px}`

/** The list as a person sees it. */
function sightOf(widget, scroller = widget.part('menu')) {
  const topOf = (row) => row.getBoundingClientRect().top - scroller.getBoundingClientRect().top
  function labelAt(y) {
    const {left, top} = scroller.getBoundingClientRect()
    return document.elementFromPoint(left + 100, top + y)?.closest('li')?.textContent
  }
  return {
    scroller,
    labelAt,
    topOf: (label) => topOf(widget.row(label)),
    hasGaps: () => Array.from({length: 20}, (_, at) => labelAt(at * 10 + 5)).includes(undefined),
    showsWhole(label) {
      const row = widget.row(label)
      return labelAt(topOf(row) + 1) === label && labelAt(topOf(row) + row.offsetHeight - 2) === label
    },
    /** Resolves in the frame that first paints the new position. */
    async scrollTo(top) {
      scroller.scrollTop = top
      await nextFrame()
    },
  }
}

inEveryAdapter('windowed', ({start}) => {
  async function open(options, markup, kind = 'combobox') {
    addStyle('[data-part=content] {margin: 0; padding: 0} [data-part=group] {background: white}')
    const widget = await start(kind, {items: many, virtual: windowed(), ...options}, {content: true, ...markup})
    if (kind !== 'listbox') await press('{ArrowDown}')
    return [widget, sightOf(widget)]
  }

  test.each([
    ['given', {rowHeight: 25}, 25],
    ['measured', {}, 20],
  ])('with %s heights, only the rows in view exist, each where it belongs', async (_, options, height) => {
    const [widget, sight] = await open({virtual: windowed(options)})
    expect(widget.rows().length).toBeLessThan(20)
    expect(sight.scroller.scrollHeight).toBe(many.length * height)
    for (const row of [5000, 5003, 9000, 120, 0]) {
      await sight.scrollTo(row * height)
      expect(sight.topOf(`Row ${row}`)).toBe(0)
      expect(sight.hasGaps()).toBe(false)
      expect(widget.rows().length).toBeLessThan(45)
    }
  })

  test.each([false, true])('far from the highlight, the active row exists (memoised: %s)', async (memoRows) => {
    const [widget, sight] = await open({}, {memoRows})
    await sight.scrollTo(100_000)
    expect(widget.highlighted()).toBe('Row 0')
    expect(sight.topOf('Row 5000')).toBe(0)
    const places = widget.rows().map((row) => [row.ariaPosInSet, row.ariaSetSize])
    expect(places).toEqual(widget.labels().map((label) => [`${numberOf(label) + 1}`, '10000']))
    await press('{ArrowDown}')
    expect(['Row 1'].filter(sight.showsWhole)).toEqual([widget.highlighted()])
    await press('{ArrowUp}')
    expect(sight.showsWhole('Row 0')).toBe(true)
  })

  test('a move of the highlight renders two memoised rows', async () => {
    const onRowRender = vi.fn()
    const [widget] = await open({}, {memoRows: true, onRowRender})
    onRowRender.mockClear()
    await press('{ArrowDown}')
    expect(widget.highlighted()).toBe('Row 1')
    expect(onRowRender.mock.calls.length).toBeLessThanOrEqual(2)
  })

  test.each([
    ['of 40 px', {rowHeight: 40}, ''],
    ['of uneven height', {}, unevenRows],
  ])('the keys and the scrollbar reach both ends of a million rows %s', async (_, options, style) => {
    const [widget, sight] = await open({items: million, virtual: windowed(options)}, {}, 'select')
    addStyle(style)
    await press('{End}')
    expect(sight.showsWhole('Row 999999')).toBe(true)
    expect(sight.labelAt(MENU_HEIGHT - 1)).toBe('Row 999999')
    await press('{PageUp}{ArrowUp}')
    expect(sight.showsWhole('Row 999988')).toBe(true)
    await sight.scrollTo(0)
    expect(sight.topOf('Row 0')).toBe(0)
    await sight.scrollTo(sight.scroller.scrollHeight / 2)
    expect(numberOf(sight.labelAt(1))).toBeCloseTo(500_000, -3)
    await sight.scrollTo(sight.scroller.scrollHeight)
    expect(sight.labelAt(MENU_HEIGHT - 1)).toBe('Row 999999')
    await click(widget.row('Row 999999'))
    expect(widget.state.selectedItem).toBe('Row 999999')
    await press('{ArrowDown}')
    expect(sight.showsWhole('Row 999999')).toBe(true)
  })

  test('typeahead brings the last of a million rows into view, and Enter does not outrun it', async () => {
    const items = million.with(500_000, 'Middle').with(-1, 'Zug')
    const [widget, sight] = await open({items}, {}, 'select')
    await press('z')
    await expect.poll(() => widget.highlighted()).toBe('Zug')
    expect(sight.showsWhole('Zug')).toBe(true)
    await press('{Home}m{Enter}')
    expect(widget.state.selectedItem).toBe('Middle')
  })

  test('a listbox with no highlight takes an Enter that comes before typeahead has found its row', async () => {
    const [widget] = await open({items: many.concat('Zug')}, {}, 'listbox')
    widget.part('menu').focus()
    await widget.call((api) => api.setHighlightedIndex(-1))
    expect(widget.highlighted()).toBe(undefined)
    // In one task, so that no slice can run between the two.
    await widget.call(() => {
      for (const key of ['z', 'Enter']) {
        widget.part('menu').dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true, cancelable: true}))
      }
    })
    expect(widget.state.selectedItem).toBe('Zug')
  })

  test.each([
    ['rows above are measured', many, {}, unevenRows],
    ['the list is taller than a browser allows', million, {rowHeight: 40}, ''],
  ])('rows move pixel for pixel up to the top when %s', async (_, items, options, style) => {
    addStyle(style)
    const [, sight] = await open({items, virtual: windowed(options), initialSelectedItem: 'Row 40'}, {}, 'select')
    expect(sight.showsWhole('Row 40')).toBe(true)
    while (sight.scroller.scrollTop > 0) {
      const label = sight.labelAt(1)
      const before = sight.topOf(label)
      const step = Math.min(110, sight.scroller.scrollTop)
      await sight.scrollTo(sight.scroller.scrollTop - step)
      expect(Math.abs(sight.topOf(label) - before - step)).toBeLessThanOrEqual(1)
      expect(sight.hasGaps()).toBe(false)
    }
    expect(sight.topOf('Row 0')).toBe(0)
  })

  // Chromium drops a move of the scrollbar's thumb when the height changes under it.
  test.each([
    ['uneven rows', many],
    ['more rows than a browser allows', million],
  ])('the height holds still while the scrollbar is dragged over %s', async (_, items) => {
    addStyle(unevenRows)
    const [, sight] = await open({items})
    const {scrollHeight} = sight.scroller
    for (const share of [0.1, 0.3, 0.31, 0.9, 0.5]) {
      await sight.scrollTo(share * scrollHeight)
      expect([sight.scroller.scrollHeight, sight.hasGaps()]).toEqual([scrollHeight, false])
    }
  })

  test('the arrows keep a highlight of uneven height wholly in view', async () => {
    addStyle(unevenRows)
    const [widget, sight] = await open()
    for (const key of 'Up Up Up Down Down Down PageDown Down Down Down Down PageDown PageUp Up'.split(' ')) {
      await press(key.startsWith('Page') ? `{${key}}` : `{Arrow${key}}`)
      expect([key, sight.showsWhole(widget.highlighted()), sight.hasGaps()]).toEqual([key, true, false])
    }
  })

  test('the popup shrinks to few rows, and a new query starts at the top', async () => {
    const [widget, sight] = await open({filter: matchText()})
    await sight.scrollTo(50_000)
    await press('9')
    expect(sight.topOf('Row 9')).toBe(0)
    await press('999')
    expect([widget.labels(), sight.scroller.offsetHeight]).toEqual([['Row 9999'], 20])
    await press('9')
    expect(sight.scroller.offsetHeight).toBe(0)
    await press('{Backspace}{Backspace}{Backspace}')
    expect([sight.labelAt(1), sight.hasGaps()]).toEqual(['Row 99', false])
  })

  test('a list that shrinks under the window shows its last rows', async () => {
    const [widget, sight] = await open()
    await sight.scrollTo(100_000)
    await widget.set({items: many.slice(0, 50)})
    expect([sight.labelAt(MENU_HEIGHT - 1), sight.hasGaps()]).toEqual(['Row 49', false])
    await widget.set({items: many.slice(0, 3)})
    expect([sight.topOf('Row 0'), sight.scroller.offsetHeight]).toEqual([0, 60])
  })

  test('rows that change size, and a menu that grows, leave no gap', async () => {
    const [, sight] = await open({}, {}, 'listbox')
    await sight.scrollTo(2000)
    addStyle('[data-part=menu][role] {max-height: 600px} [data-part=item] {height: 10px; overflow: hidden}')
    await expect.poll(() => sight.labelAt(595)).toBe('Row 159')
    expect(sight.topOf('Row 100')).toBe(0)
  })

  test('a padded popup may be what scrolls, while it is still scaled', async () => {
    addStyle(`[data-part=menu][role] {max-height: none; overflow: visible}
      [data-part=popup] {max-height: 180px; width: 200px; padding: 10px 0; overflow: auto; scale: 0.5}`)
    const [widget] = await open({initialSelectedItem: 'Row 7000'}, {popup: true, lazy: true}, 'select')
    addStyle('[data-part=popup][data-open] {scale: 1}')
    const sight = sightOf(widget, widget.part('popup'))
    expect([sight.showsWhole('Row 7000'), sight.hasGaps()]).toEqual([true, false])
    await press('{Home}')
    expect(sight.topOf('Row 0')).toBe(10)
  })

  test.each([true, false])('a key keeps its row out of the scroll padding (windowed: %s)', async (isWindowed) => {
    // In some fonts the text is taller than its row, and the last one would add to what can be scrolled.
    addStyle('[data-part=menu] {scroll-padding: 30px 0 25%} [data-part=item] {overflow: hidden}')
    const [, sight] = await open({items: numbered(300), virtual: isWindowed ? windowed() : undefined}, {}, 'select')
    await press('{PageDown}{PageDown}')
    expect(sight.topOf('Row 20')).toBe(MENU_HEIGHT - 50 - 20)
    await press('{PageUp}')
    expect(sight.topOf('Row 10')).toBe(30)
    await press('{End}')
    expect([sight.topOf('Row 299'), sight.hasGaps()]).toEqual([MENU_HEIGHT - 20, false])
    await press('{Home}')
    expect([sight.topOf('Row 0'), sight.hasGaps()]).toEqual([0, false])
  })

  test('rows are ready a viewport ahead once the pointer is over the list', async () => {
    const [widget] = await open()
    await hover(widget.row('Row 1'))
    expect(widget.labels()).toContain('Row 19')
  })

  test('the header of the group in view sticks, and never covers the highlight', async () => {
    const [widget, sight] = await open({groups: byHundreds(), initialSelectedItem: 'Row 5050'}, {}, 'select')
    expect([sight.labelAt(1), sight.showsWhole('Row 5050')]).toEqual(['Group 50', true])
    await press('{PageUp}{PageUp}')
    expect([sight.labelAt(1), sight.topOf('Row 5030')]).toEqual(['Group 50', 20])
    await press('{PageUp}{PageUp}{PageUp}{PageUp}')
    expect([sight.labelAt(1), sight.showsWhole(widget.highlighted())]).toEqual(['Group 49', true])
    await press('{Home}')
    expect([sight.scroller.scrollTop, sight.topOf('Row 0')]).toEqual([0, 20])
  })

  test('in a tree, a row is counted among its siblings', async () => {
    const [widget] = await open({groups: byHundreds({collapsible: true}), initialSelectedItem: 'Row 250'}, {}, 'select')
    const placeOf = (label) => `${widget.row(label).ariaPosInSet} of ${widget.row(label).ariaSetSize}`
    expect(['Group 2', 'Row 250'].map(placeOf)).toEqual(['3 of 100', '51 of 100'])
  })

  test('the next page leaves the rows where they are, and the size counts the rows that have loaded', async () => {
    const load = async ({cursor = 0}) => ({items: many.slice(cursor, cursor + 50), cursor: cursor ? undefined : 50})
    const [widget, sight] = await open({items: undefined, source: remote(load, {debounce: 0})})
    await expect.poll(() => widget.row('Row 0')?.ariaSetSize).toBe('50')
    await sight.scrollTo(790)
    await expect.poll(() => widget.row('Row 40').ariaSetSize).toBe('100')
    expect(sight.topOf('Row 40')).toBe(10)
  })

  test('any mix of scrolling, keys and new items leaves no gap, and a key shows its row', async () => {
    addStyle(unevenRows)
    const step = fc.oneof(
      fc.record({by: fc.integer({min: -400, max: 400})}),
      fc.record({share: fc.double({min: 0, max: 1, noNaN: true})}),
      fc.record({key: fc.constantFrom('ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'Home', 'End')}),
      fc.record({items: fc.constantFrom(15, 40, 300, 10_000).map((count) => many.slice(0, count))}),
    )
    const [widget, sight] = await open({groups: byHundreds({separators: false})}, {}, 'listbox')
    const {scroller} = sight
    for (const [at, {by, share, key, items}] of fc.sample(step, {numRuns: 60, seed: 1}).entries()) {
      if (items) await widget.set({items})
      else if (key) await press(`{${key}}`)
      else await sight.scrollTo(by === undefined ? share * scroller.scrollHeight : scroller.scrollTop + by)
      const showsHighlight = !key || sight.showsWhole(widget.highlighted())
      expect([at, sight.hasGaps(), showsHighlight, widget.rows().length < 50]).toEqual([at, false, true, true])
    }
  })

  test('a menu that cannot scroll gets a warning, and not the whole list', async () => {
    addStyle('[data-part=menu][role] {max-height: none}')
    const [widget] = await open()
    expect(widget.rows().length).toBeLessThan(300)
    expect(takeWarnings()).toEqual([expect.stringContaining('`max-height`')])
  })
})

test.each([{rowHeight: 0}, {rowHeight: '40px'}, {rowHeight: Number.NaN}, 40])('windowed(%j) is refused', (options) => {
  expect(() => windowed(options)).toThrow(/`windowed` takes `{rowHeight}` as a number of pixels/)
})
