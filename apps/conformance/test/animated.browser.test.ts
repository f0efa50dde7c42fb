import {anchored, animated, creatable, floating, groupBy, matchText, windowed} from '@detent/dom'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {click, clickAt, devTools, hover, pointIn, press} from '#person'
import {server} from '../support/answers'
import {addStyles, fade, finishAnimations} from '../support/fading'
import {fruit, inEveryAdapter} from '../support/mount'
import {settle} from '../support/settle'

const cities = Array.from({length: 2000}, (_, index) => `${index % 2 ? 'Port' : 'Fort'} ${index}`)
const features = [animated()]
const isClosing = (widget) => !!widget.part('menu')?.hasAttribute('data-closing')
const leftovers = (widget) => widget.all('[data-closing],[inert],[data-lingering],[popover]')
const isInert = (element) => !!element.closest('[inert]')
const frame = () => new Promise(requestAnimationFrame).then(settle)
/** What a person sees of the rows. */
const picture = (widget) =>
  widget.rows().map((row) => [row.textContent, row.id, row.getBoundingClientRect().top, 'highlighted' in row.dataset])

afterEach(async () => {
  await devTools('Emulation.setEmulatedMedia', {features: []})
})

inEveryAdapter('A popup that fades out', ({start}) => {
  async function opened(kind, options, markup, styles = fade) {
    addStyles(styles)
    const widget = await start(kind, {features, filter: matchText(), ...options}, markup)
    await press('{ArrowDown}')
    return widget
  }

  describe.each([
    ['in the flow', undefined],
    ['floating', floating()],
    ['anchored', anchored()],
  ])('%s', (_, position) => {
    test.each([
      ['as a menu alone', () => ({})],
      [
        'in a lazy portal',
        () => ({popup: true, lazy: true, portal: document.body.appendChild(document.createElement('div'))}),
      ],
    ])('keeps its rows and its place, inert and closed, %s', async (_, markupOf) => {
      const box = await opened('combobox', {position}, markupOf())
      await press('ap')
      await hover(box.row('Apricot'))
      const popup = box.part('popup') ?? box.part('menu')
      const before = picture(box)
      await click(box.row('Apricot'))
      await frame()
      expect([box.labels(), picture(box), box.selected()]).toEqual([['Apple', 'Apricot'], before, ['Apricot']])
      expect([popup.matches('[data-closing][inert]:not([data-open])'), popup.matches(':popover-open')]).toEqual([
        true,
        !!position,
      ])
      expect(['aria-expanded', 'aria-activedescendant'].map((name) => box.control.getAttribute(name))).toEqual([
        'false',
        null,
      ])
      expect(box.api).toMatchObject({isOpen: false, isShown: true, highlightedIndex: -1, inputValue: 'Apricot'})
      await finishAnimations()
      expect([box.isOpen, box.api.isShown, box.api.rows, leftovers(box)]).toEqual([false, false, [], []])
    })
  })

  test.each([
    ['Enter', () => press('{Enter}')],
    ['Escape', () => press('{Escape}')],
    ['Tab', () => press('{Tab}')],
    ['a press outside', (box) => click(box.before)],
    ['a call', (box) => box.call((api) => api.closeMenu())],
    ['a reset', (box) => box.call((api) => api.reset())],
    ['its owner', (box) => box.set({isOpen: false}), {isOpen: true}],
    ['disabling', (box) => box.set({disabled: true})],
    [
      'a stateReducer',
      (box) => box.set({stateReducer: (_, {changes}) => ({...changes, isOpen: false})}).then(() => press('x')),
    ],
  ])('keeps the filtered rows when %s closes it', async (_, close, options?) => {
    const box = await opened('combobox', options)
    await press('an{ArrowDown}')
    await close(box)
    expect([box.state.isOpen, isClosing(box), box.labels()]).toEqual([false, true, ['Banana']])
    expect(isInert(box.row('Banana'))).toBe(true)
    await finishAnimations()
    expect(box.api.isShown).toBe(false)
  })

  test('keeps the filtered rows when its owner agrees to close it', async () => {
    const box = await opened('combobox', {isOpen: true})
    await box.set({onIsOpenChange: ({isOpen}) => box.set({isOpen})})
    await press('an{ArrowDown}{Enter}')
    expect([isClosing(box), box.labels()]).toEqual([true, ['Banana']])
  })

  test('waits for an owner who closes it late', async () => {
    const select = await opened('select', {isOpen: true})
    await press('{Escape}')
    expect([select.isOpen, leftovers(select)]).toEqual([true, []])
    await select.set({isOpen: false})
    expect([isClosing(select), select.labels()]).toEqual([true, fruit])
  })

  test('does not come back when an owner accepts the pick after it has gone', async () => {
    const box = await opened('combobox', {selectedItem: null})
    await press('{Enter}')
    await finishAnimations()
    await box.set({selectedItem: 'Apple'})
    expect([box.control.value, box.api.isShown, document.getAnimations()]).toEqual(['Apple', false, []])
  })

  test.each([
    ['its owner', {isOpen: false}],
    ['a stateReducer', {stateReducer: (_, {changes}) => ({...changes, isOpen: false})}],
  ])('does not show when %s refuses to open it', async (_, options) => {
    const select = await opened('select', options)
    expect([select.isOpen, select.api.isShown, document.getAnimations()]).toEqual([false, false, []])
  })

  test.each([
    ['every row', {}, {}],
    ['memoised rows', {}, {memoRows: true}],
    ['groups', {groups: groupBy((city) => city.at(-1))}, {}],
    ['a window of measured rows', {virtual: windowed()}, {content: true, memoRows: true}],
    [
      'a window of groups',
      {virtual: windowed({rowHeight: 20}), groups: groupBy((city) => city.at(-1))},
      {content: true},
    ],
    ['a window whose owner closes it', {virtual: windowed(), isOpen: true}, {content: true}],
  ])('stays where it was scrolled to, with %s', async (_, options, markup) => {
    const box = await opened('combobox', {items: options.virtual ? cities : cities.slice(0, 200), ...options}, markup)
    if (options.isOpen) await box.set({onIsOpenChange: ({isOpen}) => box.set({isOpen})})
    await press('port{PageDown}{PageDown}{PageDown}{PageDown}')
    await frame()
    const before = [picture(box), box.part('menu').scrollTop]
    expect(before[1]).toBeGreaterThan(0)
    await press('{Escape}')
    await frame()
    expect([isClosing(box), picture(box), box.part('menu').scrollTop]).toEqual([true, ...before])
    await press('{ArrowDown}')
    await frame()
    expect([box.highlighted(), box.part('menu').scrollTop]).toEqual(['Fort 0', 0])
  })

  test('keeps the layout of a flex popup whose menu is scrolled', async () => {
    const flex = `${fade} [data-part=popup]:not([hidden]){display:flex;flex-direction:column;max-height:60px}`
    const select = await opened('select', {virtual: windowed()}, {popup: true, content: true}, flex)
    await press('{End}')
    const before = [picture(select), select.part('menu').scrollTop]
    expect(before[1]).toBeGreaterThan(0)
    await press('{Escape}')
    expect([picture(select), select.part('menu').scrollTop]).toEqual(before)
  })

  test('keeps the create row, while the state tells of the creation', async () => {
    const box = await opened('combobox', {create: creatable(() => new Promise(() => {}))})
    await press('ap{ArrowUp}')
    const before = box.labels()
    await press('{Enter}')
    await box.call((api) => api.closeMenu())
    expect([before.length, box.labels(), isClosing(box), box.api.isCreating]).toEqual([3, before, true, true])
  })

  test('keeps a server’s rows, and their status', async () => {
    const {source, asked} = server({minLength: 1})
    const box = await opened('combobox', {source, filter: undefined})
    await press('o')
    await (await asked(1)).answer(['Oslo', 'Osaka'])
    await press('{Escape}')
    expect([box.labels(), box.api.status, box.control.value]).toEqual([['Oslo', 'Osaka'], 'loaded', ''])
  })

  test('keeps a select-all checked that was checked for the rows on show', async () => {
    const select = await opened('select', {multiple: true}, {popup: true, search: true, selectAll: true})
    await press('ap')
    await click(select.part('select-all'))
    await press('{Escape}')
    expect([select.labels(), select.part('select-all').ariaChecked]).toEqual([['Apple', 'Apricot'], 'true'])
  })

  test('stays empty', async () => {
    const box = await opened('combobox', {groups: groupBy((item) => item[0])})
    await press('zz{Escape}')
    expect([isClosing(box), box.labels(), box.api.rowCount, box.api.items]).toEqual([true, [], 0, []])
    expect(box.api.getItemProps({item: 'Cherry', index: 3}).role).toBe('option')
  })

  test('gives `items.map` its items, and has props for an owner’s array that has moved on', async () => {
    const box = await opened('combobox')
    await press('an{ArrowDown}{Enter}')
    const isMarked = (item, index) => box.api.getItemProps({item, index})['aria-selected']
    expect([box.api.items, box.api.items.map(isMarked)]).toEqual([['Banana'], [true]])
    expect(fruit.map(isMarked)).toEqual([false, false, true, false])
  })

  test('is interrupted by a key or by typing, which act on the true list', async () => {
    const box = await opened('combobox', {position: floating()})
    await press('an{Escape}{ArrowDown}')
    expect([box.labels(), box.highlighted(), box.all('[data-closing],[inert]')]).toEqual([fruit, 'Apple', []])
    await press('{Escape}ch')
    await finishAnimations()
    expect([box.labels(), box.part('menu').matches(':popover-open')]).toEqual([['Cherry'], true])
  })

  test('takes no click, be it real or a script’s', async () => {
    const box = await opened('combobox')
    await press('an')
    const point = pointIn(box.row('Banana'))
    await press('{Escape}')
    await box.call(() => box.row('Banana').click())
    await clickAt(point)
    expect([box.state.selectedItem, isClosing(box)]).toEqual([null, true])
  })

  test('gives focus back from its search field, and Tab passes it by', async () => {
    const select = await opened('select', {}, {popup: true, search: true, footer: true})
    await press('an{Escape}')
    expect([document.activeElement, select.state.inputValue, isClosing(select)]).toEqual([select.control, '', true])
    await press('{Tab}')
    expect(document.activeElement).toBe(select.after)
    await press('{Shift>}{Tab}{/Shift}{Enter}')
    expect([document.activeElement, select.part('input').value]).toEqual([select.part('input'), ''])
  })

  test.each([
    ['its last button', {footer: true}, '{Tab}{Tab}', fade],
    ['a popup that scrolls', {}, '{Tab}', `${fade} [data-part=popup]{height:30px;overflow:auto}`],
  ])('is not where the Tab that closes it lands, with %s', async (_, markup, keys, styles) => {
    const select = await opened('select', {}, {popup: true, ...markup}, styles)
    await press(keys)
    expect([document.activeElement, isClosing(select)]).toEqual([select.after, true])
  })

  test('spares the bare menu for a screen reader after a key, until the next press', async () => {
    const select = await opened('select', {}, {popup: true, footer: true})
    const inert = () => [select.part('menu'), select.row('Apple'), ...select.all('[data-footer]')].map(isInert)
    // Read in the page's own time, since the test's may be slower than the lingering.
    const seen = new Promise((resolve) =>
      addEventListener('keydown', () => setTimeout(() => resolve(inert())), {once: true, capture: true}),
    )
    await press('{Escape}')
    expect(await seen).toEqual([false, true, true])
    await press('{Shift}')
    expect(inert()).toEqual([true, true, true])
  })

  test.each([
    ['the popup’s keyframes', '[data-part=popup][data-closing]{animation:out 1000s}'],
    ['the menu’s transition', '[data-part=menu][data-closing]{opacity:0;transition:opacity 1000s}'],
    ['a child’s transition', '[data-closing] [data-footer]{opacity:0;transition:opacity 1000s}'],
    ['the rows’ keyframes', '[data-closing] li{animation:out 1000s}'],
  ])('waits for %s, to the last', async (_, styles) => {
    const select = await opened(
      'select',
      {},
      {popup: true, footer: true},
      `${styles} [data-closing]::after{content:'';animation:out 1000s}`,
    )
    await press('{Escape}')
    const own = document.getAnimations().find(({effect}) => !effect.pseudoElement)
    await finishAnimations(document.getAnimations().filter((each) => each !== own))
    expect(isClosing(select)).toBe(true)
    await finishAnimations()
    expect(select.isOpen).toBe(false)
  })

  test.each([
    ['a spinner', '[data-closing],[data-footer]{animation:out 1s infinite}'],
    ['a row’s change of colour', 'li{transition:color 1000s} [data-selected]{color:red}'],
    ['a progress bar that was running', '[data-footer]{animation:out 1000s}'],
    ['a paused animation', '[data-closing]{animation:out 1000s paused}'],
    [
      'a shadow that scrolling drives',
      '[data-part=menu]{height:30px;animation:out linear;animation-timeline:scroll(self)}',
    ],
  ])('does not wait for %s', async (_, styles) => {
    const select = await opened('select', {}, {popup: true, footer: true}, styles)
    await expect.poll(() => document.getAnimations().every(({currentTime}) => currentTime !== 0)).toBe(true)
    await press('{Enter}')
    expect([select.isOpen, select.api.isShown]).toEqual([false, false])
  })

  test('waits for an animation that a script starts after the render that closes it', async () => {
    const extend = ({parts}) => ({
      rendered() {
        const menu = parts.get('menu')
        if (menu.matches('[data-closing]') && !menu.getAnimations().length) menu.animate({opacity: 0}, 1e6)
      },
    })
    const select = await opened('select', {features: [animated(), {extend}]}, {}, '')
    await press('{Escape}')
    expect(isClosing(select)).toBe(true)
    await finishAnimations()
    expect(select.isOpen).toBe(false)
  })

  test('goes when its animation is cancelled', async () => {
    const select = await opened('select')
    await press('{Escape}')
    await select.call(() => select.part('menu').getAnimations()[0].cancel())
    expect(select.isOpen).toBe(false)
  })

  test.each([
    ['is paused on the way', (menu) => menu.getAnimations()[0].pause()],
    ['is in a tab that has gone to the background', () => vi.spyOn(document, 'hidden', 'get').mockReturnValue(true)],
  ])('goes once its time is up, if its animation %s', async (_, stall) => {
    const select = await opened('select')
    const setTimer = vi.spyOn(window, 'setTimeout')
    await press('{Escape}')
    const [timeIsUp] = setTimer.mock.calls.find(([, delay]) => delay >= 1_000_000)
    await select.call(timeIsUp)
    expect(isClosing(select)).toBe(true)
    stall(select.part('menu'))
    await select.call(timeIsUp)
    expect(select.isOpen).toBe(false)
  })

  test('closes at once with reduced motion, whatever the style sheet says', async () => {
    await devTools('Emulation.setEmulatedMedia', {features: [{name: 'prefers-reduced-motion', value: 'reduce'}]})
    const select = await opened('select')
    await press('{Escape}')
    expect([select.isOpen, select.api.isShown]).toEqual([false, false])
  })

  test('works when the feature comes while it is open, and goes at once when the feature leaves', async () => {
    const select = await opened('select', {features: []})
    await select.set({features: [animated()]})
    await click(select.control)
    await select.set({features: [animated()]})
    expect(isClosing(select)).toBe(true)
    await select.set({features: []})
    expect([select.isOpen, leftovers(select)]).toEqual([false, []])
  })

  test('leaves no mark and sends no event after it is unmounted', async () => {
    const select = await opened('select', {position: floating()})
    await click(select.control)
    const [menu, {store}, onStep] = [select.part('menu'), select.api, vi.fn()]
    select.unmount()
    await settle()
    store.onStep(onStep)
    await frame()
    expect([menu.matches('[inert],[popover]'), store.getSnapshot().hasTag('shown'), onStep.mock.calls]).toEqual([
      false,
      false,
      [],
    ])
  })
})
