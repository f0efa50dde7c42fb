import {test} from 'vitest'
import {expectHeard} from './support/expect-heard'
import {listenToForm} from './support/scenarios'

const {person, inEveryAdapter} = listenToForm()
const {press, type} = person

inEveryAdapter('A tree', (open) => {
  test('says each level and place, and that a branch opens and closes, before and after its items have been read', async () => {
    await open(({mount, tree, places}) =>
      mount('select', {items: places, features: [tree({children: (item) => item.children})]}),
    )
    await expectHeard(press('Tab', 'Down'), {once: ['Fruit tree', 'Europe', 'collapsed', '1 of 3 tree level 1']})
    await expectHeard(press('Right'), {once: ['expanded']})
    await expectHeard(press('Right'), {once: ['France', '1 of 3 tree level 2']})
    await expectHeard(press('Left', 'Left'), {once: ['Europe collapsed'], not: ['expanded']})
    await expectHeard(press('Right'), {once: ['Europe expanded'], not: ['collapsed']})
  })

  test('says how much of a branch is selected, and which leaves are', async () => {
    await open(({mount, tree, places}) => {
      const features = [tree({children: (item) => item.children})]
      mount('select', {items: places, features, multiple: true, initialSelectedKeys: ['lyon']})
    })
    await expectHeard(press('Tab', 'Down'), {once: ['Lyon', 'Selected']})
    await expectHeard(press('Left'), {once: ['France', '1 of 2 selected']})
    await expectHeard(press('space'), {once: ['2 of 2 selected']})
    await expectHeard(press('space'), {once: ['0 of 2 selected']})
  })
})

inEveryAdapter('A grid', (open) => {
  test('says each cell with its row and column, its group, and whether it is selected', async () => {
    await open(({mount, grid, groupBy, byLetter}) => {
      mount('combobox', {multiple: true, groups: groupBy(byLetter), features: [grid({columns: 2})]}, {lines: true})
    })
    await expectHeard(press('Tab'), {once: ['opens grid']})
    await expectHeard(press('Down'), {once: ['6 rows 2 columns', 'Apple', 'row 2 column 1', 'Letter A, group']})
    await expectHeard(press('Right'), {once: ['Apricot', 'column 2'], not: [/selected/i]})
    await expectHeard(press('Return', 'Down'), {once: ['Banana', 'row 4 column 1', 'Letter B, group']})
    await expectHeard(press('Up'), {once: ['Apricot', 'Selected']})
  })

  test('says a single pick once, with the label', async () => {
    await open(({mount, grid}) => mount('combobox', {features: [grid({columns: 2})]}, {lines: true}))
    await expectHeard(press('Tab', 'Down', 'Right', 'Return'), {once: ['editable combo box', 'Apricot']})
  })
})

inEveryAdapter('Mentions in a textarea', (open) => {
  test('say nothing of other text, and then each suggestion and the pick', async () => {
    await open(({mount, mentions, matchText}) => {
      mount('combobox', {filter: matchText(), features: [mentions({triggers: ['@']})]}, {textarea: true})
    })
    await expectHeard(press('Tab'), {once: ['Fruit entry', 'opens listbox']})
    await expectHeard(type('Hi a@b '), {not: ['List', 'result']})
    await expectHeard(type('@'), {once: ['Apple', '1 of 4'], not: ['selected']})
    await expectHeard(press('Down'), {once: ['Apricot', '2 of 4']})
    await expectHeard(press('Return'), {once: ['Hi a@b @Apricot'], not: ['selected']})
    await expectHeard(type('@zz'), {says: ['No results']})
  })
})
