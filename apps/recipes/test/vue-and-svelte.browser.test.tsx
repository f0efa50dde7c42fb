import {mount, unmount} from 'svelte'
import {describe, expect, test, vi} from 'vitest'
import {page} from 'vitest/browser'
import {click, clickRow, frames, isOpen, part, press, sent, shown, stageFor, textsOf} from './support/page'
import {renderVue} from './support/vue'

const components = import.meta.glob(['./{vue,svelte}/*', '../src/{vue,svelte}/*'], {eager: true, import: 'default'})

function renderSvelte([component, props], target) {
  const app = mount(component, {target, props})
  return () => unmount(app)
}

const fade = '.fade-leave-active{transition:opacity 400ms} .fade-leave-to{opacity:0}'
const placeOf = (element) => element.getBoundingClientRect().toJSON()
const menus = () => document.querySelectorAll('[data-part=menu]')

describe.each([
  ['vue', renderVue],
  ['svelte', renderSvelte],
])('In %s', (framework, render) => {
  const stage = stageFor(render)
  function show(name, props) {
    document.body.append(Object.assign(document.createElement('style'), {textContent: fade}))
    const file = `${framework}/${name}.${framework}`
    return stage([components[`./${file}`] ?? components[`../src/${file}`], props])
  }
  const entered = () => Promise.all(document.getAnimations().map(({finished}) => finished)).then(frames)

  test("the manual's first combobox filters and picks", async () => {
    const cities = ['Lima', 'Oslo'].map((label, id) => ({id, label}))
    await show('city-picker', {cities})
    await page.getByRole('combobox', {name: 'City'}).click()
    await press('os{ArrowDown}{Enter}')
    expect(shown()).toBe('Oslo')
  })

  test('a wrapper binds its value both ways, and sends what it shows', async () => {
    await show('bound-form')
    const look = () => [shown(), textsOf('output')[0], sent()]
    await page.getByRole('combobox').click()
    await clickRow('Banana')
    await expect.poll(look).toEqual(['Banana', 'Banana', 'Banana'])
    await click('First')
    await page.getByRole('combobox').click()
    expect([look(), textsOf('[aria-selected=true]')]).toEqual([['Apple', 'Apple', 'Apple'], ['Apple']])
    await press('{Escape}')
    await click('None')
    await expect.poll(look).toEqual(['Choose', '', ''])
  })

  test('a positioned popup leaves through a transition in its place, with its rows', async () => {
    await show('fading-picker', {items: ['Oslo', 'Paris', 'Parma']})
    await page.getByRole('combobox').click()
    await press('par')
    await entered()
    const menu = part('menu')
    const place = placeOf(menu)
    await press('{ArrowDown}{Enter}')
    await frames()
    expect([isOpen(), shown(), textsOf('li'), placeOf(menu)]).toEqual([false, 'Paris', ['Paris', 'Parma'], place])
    expect([menu.matches(':popover-open'), menu.hasAttribute('data-closing')]).toEqual([true, true])
    await expect.poll(() => menu.isConnected).toBe(false)
    await expect.poll(() => part('input').getAttribute('aria-controls')).toBe(null)
  })

  test('a popup that is opened again while it leaves can be used', async () => {
    await show('fading-picker', {items: ['Oslo', 'Paris']})
    await page.getByRole('combobox').click()
    await entered()
    await press('{Escape}')
    await frames()
    await press('{ArrowDown}')
    await frames()
    expect([menus().length, part('menu').matches(':popover-open:not([inert],[data-closing])')]).toEqual([1, true])
    await clickRow('Paris')
    await expect.poll(shown).toBe('Paris')
  })

  test('without `animated()`, Tab passes a popup that is leaving, and nothing refers to it afterwards', async () => {
    await show('plain-transition')
    await page.getByRole('combobox').click()
    await entered()
    expect(document.activeElement).toBe(part('input'))
    await press('{ArrowDown}{Enter}')
    expect(document.activeElement).toBe(part('toggle-button'))
    await press('{Tab}')
    expect([menus().length, document.activeElement.textContent]).toEqual([1, 'After'])
    await expect.poll(() => [menus().length, part('toggle-button').getAttribute('aria-controls')]).toEqual([0, null])
    await page.getByRole('combobox').click()
    await expect.poll(() => textsOf('li')).toEqual(['Oslo ✓', 'Paris'])
  })

  test('a search field that is opened again while it leaves takes focus', async () => {
    await show('plain-transition')
    await page.getByRole('combobox').click()
    await entered()
    await press('{Escape}')
    await frames()
    await press('{ArrowDown}')
    await frames()
    await press('pa')
    expect([document.activeElement === part('input'), textsOf('li')]).toEqual([true, ['Paris']])
  })

  test("props reach an element through a component, beside the caller's own", async () => {
    const onElement = vi.fn()
    await show('own-props', {onElement})
    await page.getByRole('combobox').click()
    await press('{ArrowDown>20/}{ArrowUp}')
    await frames()
    const row = document.querySelector('[data-highlighted]')
    const {color, height} = getComputedStyle(row)
    expect([row.textContent.trim(), row.className, color, height]).toEqual(['Row 19', 'own', 'rgb(255, 0, 0)', '30px'])
    expect([part('menu').scrollTop, onElement.mock.calls]).toEqual([510, [[part('menu')]]])
  })
})
