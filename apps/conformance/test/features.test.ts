import {featureChart, floating, formField, groupBy, matchText, windowed} from '@detent/dom'
import {expect, test, vi} from 'vitest'
import {click, press} from '#person'
import {recentFirst} from '../../recipes/src/recent-first'
import {expectSpoken, fruit, inEveryAdapter, takeWarnings} from '../support/mount'

const forget = '{Shift>}{Delete}{/Shift}'

inEveryAdapter('The option `features`', ({mount, start}) => {
  test.each(['select', 'combobox'])(
    'runs the manual’s feature in a %s: its rows, key, states and words',
    async (kind) => {
      const widget = await start(kind, {features: [recentFirst()]})
      await press('{ArrowUp}{Enter}{ArrowDown}')
      expect([widget.labels(), widget.highlighted()]).toEqual([['Cherry', 'Apple', 'Apricot', 'Banana'], 'Cherry'])
      expect(widget.api.store.getSnapshot().matches({recent: 'some'})).toBe(true)
      await press(forget)
      expect([widget.labels(), widget.highlighted()]).toEqual([fruit, 'Cherry'])
      expect(widget.api.store.getSnapshot().matches({recent: 'none'})).toBe(true)
      await expectSpoken('Cherry is no longer recent')
    },
  )

  test('follows a feature’s latest settings, and lets it go and start afresh', async () => {
    const select = await start('select', {features: [recentFirst()]})
    await press('{End}{Enter}{End}{Enter}{ArrowDown}')
    expect(select.labels()).toEqual(['Banana', 'Cherry', 'Apple', 'Apricot'])
    await select.set({features: [recentFirst(1)]})
    expect(select.labels()).toEqual(['Banana', 'Apple', 'Apricot', 'Cherry'])
    await select.set({features: [false]})
    await press(forget)
    expect([select.labels(), select.highlighted()]).toEqual([fruit, 'Banana'])
    await select.set({features: [recentFirst()]})
    expect(select.labels()).toEqual(fruit)
    await press('{End}{Enter}{ArrowDown}')
    expect(select.labels()).toEqual(['Cherry', 'Apple', 'Apricot', 'Banana'])
  })

  test('takes Detent’s own features beside it', async () => {
    const within = document.body.appendChild(document.createElement('form'))
    const features = [
      formField({name: 'fruit'}),
      floating(),
      windowed({rowHeight: 20}),
      recentFirst(),
      groupBy(() => 'All'),
      matchText(),
    ]
    const box = await start('combobox', {features}, {within, content: true, field: true})
    await press('ri')
    expect([box.labels(), box.row('Apricot').getAttribute('aria-setsize')]).toEqual([['All', 'Apricot'], '1'])
    expect(box.part('menu').getAttribute('popover')).toBe('manual')
    await click(box.row('Apricot'))
    expect(new FormData(within).get('fruit')).toBe('Apricot')
    within.remove()
  })

  test('extends a widget once for an id, stops when the feature leaves, and redraws rows that it describes', async () => {
    const [extend, stop] = [vi.fn(), vi.fn()]
    const marking = (mark) => ({
      features: [{id: 'mark', extend: () => extend() ?? {stop}, describeRow: () => ({'data-mark': mark})}],
    })
    const list = mount('listbox', marking('one'), {memoRows: true})
    await list.set(marking('two'))
    expect([list.row('Apple').dataset.mark, extend.mock.calls.length, stop.mock.calls.length]).toEqual(['two', 1, 0])
    await list.set({features: []})
    expect([list.row('Apple').dataset.mark, stop.mock.calls.length]).toEqual([undefined, 1])
  })

  test('keeps a closed popup and its rows in the page while a state is tagged `shown`', async () => {
    const states = {away: {on: {closed: 'leaving'}}, leaving: {tags: 'shown', on: {'linger:end': 'away'}}}
    const select = await start('select', {
      features: [{chart: featureChart({states: {linger: {initial: 'away', states}}})}],
    })
    await press('{ArrowDown}{Escape}')
    expect([select.labels(), select.control.getAttribute('aria-expanded')]).toEqual([fruit, 'false'])
    await select.call(({store}) => store.send({type: 'linger:end'}))
    expect(select.labels()).toEqual([])
  })

  test('warns of a feature that starts again on every render for want of an id', async () => {
    const inline = () => ({features: [{connect: () => () => {}}]})
    const select = mount('select', inline())
    for (let render = 0; render < 3; render++) await select.set(inline())
    expect(takeWarnings()).toEqual([expect.stringContaining('Give it an `id`')])
  })

  test('shows a match whose label changes, though no row that was drawn has changed', async () => {
    const renaming = (name) => ({itemToString: (item) => (item === 'Banana' ? name : item)})
    const box = await start('combobox', {filter: matchText(), ...renaming('Banana')})
    await press('pl')
    await box.set(renaming('Plantain'))
    expect(box.labels()).toEqual(['Apple', 'Plantain'])
  })
})
