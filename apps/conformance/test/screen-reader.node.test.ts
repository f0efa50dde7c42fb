import {groupBy, matchText, remote} from '@detent/dom'
import {virtual} from '@guidepup/virtual-screen-reader'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {inEveryAdapter} from '../support/mount'
import {flush, keyOn, typeIn} from '../support/raw-events'

const announcementDelay = 200

beforeEach(() =>
  vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true, advanceTimeDelta: 1}),
)
afterEach(async () => {
  await virtual.stop()
  vi.useRealTimers()
})

/** What the screen reader says of its own accord while something is done, and just after. */
async function spokenOn(act) {
  await virtual.clearSpokenPhraseLog()
  act()
  await flush()
  await vi.advanceTimersByTimeAsync(announcementDelay)
  await flush()
  return virtual.spokenPhraseLog()
}

const pressing = (key) => spokenOn(() => keyOn(document.activeElement, {key}))
const typing = (inputValue) => spokenOn(() => typeIn(document.activeElement, {inputValue}))

/** What it says on coming to an element. It does not follow `aria-activedescendant`, so it is walked there. */
async function reading(element) {
  for (let moves = 0; virtual.activeNode !== element && moves < 40; moves++) await virtual.next()
  expect(virtual.activeNode).toBe(element)
  return virtual.lastSpokenPhrase()
}

const activeRow = () => document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))

inEveryAdapter('A screen reader', ({mount}) => {
  async function listenTo(...given) {
    const widget = mount(...given)
    await flush()
    await virtual.start({container: document.body})
    return Object.assign(widget, {onFocus: await spokenOn(() => widget.control.focus())})
  }

  test('names a select, reads the row moved to, and is not told what it reads for itself', async () => {
    const select = await listenTo('select')
    expect(select.onFocus.at(-1)).toMatch(/^combobox, Fruit, .*not expanded/)
    expect((await pressing('ArrowDown')).join()).not.toContain('polite')
    expect((await pressing('ArrowDown')).join()).not.toContain('polite')
    expect(await reading(activeRow())).toMatch(/^option, Apricot, (?=.*not selected)(?=.*position 2)(?=.*set size 4)/)
    expect((await pressing('Enter')).join()).not.toContain('polite')
  })

  test('hears how many rows match', async () => {
    await listenTo('combobox', {filter: matchText()})
    expect(await typing('ap')).toContain('polite: 2 results')
    expect(await typing('apx')).toContain('polite: No results')
  })

  test('hears the name of a group on entering it', async () => {
    await listenTo('select', {groups: groupBy((item) => `Letter ${item[0]}`)})
    expect(await pressing('ArrowDown')).toContain('polite: Letter A, group')
    expect((await pressing('ArrowDown')).join()).not.toContain('group')
    expect(await pressing('ArrowDown')).toContain('polite: Letter B, group')
  })

  test('reads a tag, and on its removal says so and reads its neighbour', async () => {
    await listenTo('combobox', {multiple: true, initialSelectedItems: ['Apple', 'Cherry']}, {tags: true})
    expect((await pressing('ArrowLeft')).at(-1)).toMatch(/^group, Cherry/)
    expect(await pressing('Delete')).toEqual([expect.stringMatching(/^group, Apple/), 'polite: Cherry removed'])
  })

  test('hears a source load, fail and answer', async () => {
    let request
    const box = await listenTo('combobox', {source: remote(() => new Promise((...ends) => (request = ends)))})
    expect(await pressing('ArrowDown')).toContain('polite: Loading')
    expect(await spokenOn(() => request[1](new Error('Offline')))).toContain('polite: Loading failed')
    expect(await spokenOn(box.api.retry)).toContain('polite: Loading')
    expect(await spokenOn(() => request[0]({items: ['Oslo']}))).toContain('polite: 1 result')
  })

  test('finds the live region inside a modal dialog', async () => {
    const dialog = document.body.appendChild(document.createElement('dialog'))
    dialog.showModal()
    await listenTo('combobox', {}, {within: dialog})
    expect(await typing('a')).toContain('polite: 4 results')
    expect(dialog.querySelector('[role=status]').textContent).toBe('4 results')
  })

  test.each([
    ['stays open on iOS', 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X)', true],
    ['closes elsewhere', 'Mozilla/5.0 (X11; Linux x86_64)', false],
  ])(
    'that takes focus from the input to nowhere, as VoiceOver does on a swipe: the popup %s',
    async (_, agent, isOpen) => {
      vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(agent)
      const box = await listenTo('combobox')
      await pressing('ArrowDown')
      await spokenOn(() => box.control.blur())
      expect(box.isOpen).toBe(isOpen)
    },
  )
})
