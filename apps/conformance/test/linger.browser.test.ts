import {anchored, floating} from '@detent/dom'
import {expect, test} from 'vitest'
import {click, press} from '#person'
import {inEveryAdapter} from '../support/mount'

const addStyles = (textContent) => document.body.append(Object.assign(document.createElement('style'), {textContent}))
const isRendered = (element) => element.checkVisibility()

inEveryAdapter('A menu that a key closes', ({start}) => {
  async function closed(options, markup) {
    const select = await start('select', options, markup)
    await press('{ArrowDown}{Escape}')
    return Object.assign(select, {menu: select.part('menu')})
  }

  test.each([
    ['in the flow', {}, {}, ''],
    ['floating', {position: floating()}, {popup: true}, ''],
    ['anchored', {position: anchored()}, {popup: true}, ''],
    ['under an important rule for `hidden`', {}, {}, '[hidden]{display:none!important}'],
    ['under such a rule in a layer', {}, {popup: true}, '@layer base{[hidden]{display:none!important}}'],
  ])('lingers %s with no size and no room, and then goes', async (_, options, markup, styles) => {
    addStyles(styles)
    const select = await start('select', options, markup)
    const {top} = select.after.getBoundingClientRect()
    await press('{ArrowDown}')
    const menu = select.part('menu')
    // Read in the page's own time, since the test's may be slower than the lingering.
    const seen = new Promise((resolve) =>
      addEventListener(
        'keydown',
        () =>
          setTimeout(() =>
            resolve([
              menu.hidden,
              isRendered(menu),
              menu.getBoundingClientRect().width,
              select.after.getBoundingClientRect().top,
            ]),
          ),
        {once: true, capture: true},
      ),
    )
    await press('{Escape}')
    expect(await seen).toEqual([true, true, 0, top])
    await expect.poll(() => isRendered(menu)).toBe(false)
    expect(select.all('[data-lingering],[popover]')).toEqual([])
  })

  test('goes at the next press', async () => {
    const select = await closed()
    await press('{Shift}')
    expect(isRendered(select.menu)).toBe(false)
  })

  test.each([{}, {position: floating()}, {position: anchored()}])(
    'is whole when a program opens it again at once',
    async (options) => {
      const select = await closed(options, {popup: true, footer: true})
      await select.call((api) => api.openMenu())
      expect([select.menu.getBoundingClientRect().width, isRendered(select.all('[data-footer]')[0])]).toEqual([
        200,
        true,
      ])
      expect(select.part('popup').matches(':popover-open')).toBe(!!options.position)
    },
  )

  test('stays whole when its owner keeps it open', async () => {
    const select = await closed({isOpen: true})
    expect([select.menu.getBoundingClientRect().width, select.all('[data-lingering]')]).toEqual([200, []])
  })

  test("does not offer the popup's buttons to Tab", async () => {
    const select = await start('select', {}, {popup: true, footer: true})
    await press('{ArrowDown}{Tab}{Tab}')
    expect(document.activeElement).toBe(select.after)
  })

  test("keeps the page's own fade", async () => {
    addStyles('[data-part=menu]{transition:opacity 60s,display 60s allow-discrete} [hidden]{opacity:0}')
    const {menu} = await closed()
    expect([menu.hidden, menu.getBoundingClientRect().width]).toEqual([true, 200])
  })

  test('does not linger for the pointer', async () => {
    const select = await start('select')
    await press('{ArrowDown}')
    await click(select.control)
    expect(isRendered(select.part('menu'))).toBe(false)
  })
})
