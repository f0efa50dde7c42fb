import {test} from 'vitest'
import {expectHeard} from './support/expect-heard'
import {listenToForm} from './support/scenarios'

const {person, inEveryAdapter} = listenToForm()
const {press, type} = person

inEveryAdapter('Everyday options', (open) => {
  test('a value by key is read once it is resolved, from a frame with an anchored popup', async () => {
    await open(({mount, remote, anchored}) => {
      const source = remote(async () => ({items: ['Apple', 'Banana']}), {resolve: async (keys) => keys})
      mount('combobox', {source, initialSelectedKey: 'Cherry', position: anchored()}, {anchor: {}})
    })
    await expectHeard(press('Tab'), {once: ['Fruit editable combo box. Cherry']})
    await press('Down')
    await expectHeard(press('Down', 'Return'), {once: ['Fruit editable combo box.'], says: ['Apple']})
  })

  test('an input for tags tells of each value, of no empty list, and of the tag that is locked', async () => {
    await open(({mount, creatable}) => {
      const create = creatable((text) => text, {separators: [','], onLeave: true})
      const locked = {initialSelectedItems: ['Fig'], isItemLocked: (item) => item === 'Fig'}
      mount('combobox', {items: [], multiple: true, create, ...locked}, {tags: true})
    })
    await expectHeard(press('Tab', 'Down'), {not: ['results', 'expanded']})
    await expectHeard(press('Left'), {once: ['Fig', 'Cannot be removed'], not: ['Press Delete']})
    await press('Right')
    await type('kiwi')
    await expectHeard(press('comma'), {once: ['kiwi selected'], not: ['results']})
    await type('lime')
    await expectHeard(press('Tab'), {once: ['Send push button', 'lime selected'], not: ['removed']})
  })

  test('a palette names the command that Enter would run, and none as selected', async () => {
    await open(({mount, commands, matchText}) =>
      mount('listbox', {filter: matchText({rank: true}), features: [commands()]}, {search: true}),
    )
    await expectHeard(press('Tab'), {once: ['Apple', 'Fruit. Type to search'], not: ['selected']})
    await expectHeard(press('Down'), {once: ['Apricot', '2 of 4'], not: ['selected']})
    await expectHeard(type('c'), {says: ['Cherry', '2 results'], not: ['selected']})
    await expectHeard(press('Tab'), {once: ['Send push button']})
  })
})
