import {anchored, floating} from '@detent/dom'
import {renderToString} from 'preact-render-to-string'
import {describe, expect, test} from 'vitest'
import {preactWidget} from '../support/adapter-preact'
import {fruit, mountWith} from '../support/mount'

describe.each(Object.entries({floating, anchored}))('%s()', (_, feature) => {
  test('adds nothing to the markup that a server sends', () => {
    const htmlWith = (position) => {
      const options = {id: 'fruit', items: fruit, initialIsOpen: true, position}
      return renderToString(preactWidget({kind: 'combobox', options, markup: {anchor: {}}, onView() {}}))
    }
    expect(htmlWith(feature())).toContain('Cherry')
    expect(htmlWith(feature())).toBe(htmlWith(undefined))
  })

  test('opens and closes in a simulated DOM', async () => {
    const select = mountWith('react', 'select', {position: feature({placement: 'top-end'})})
    const menu = select.part('menu')
    await select.call((api) => api.openMenu())
    expect([select.isOpen, menu.dataset.placement]).toEqual([true, expect.stringMatching(/^(top|bottom)-/)])
    await select.call((api) => api.closeMenu())
    expect([menu.dataset.placement, menu.getAttribute('popover')]).toEqual([undefined, null])
  })
})
