import {test} from 'vitest'
import {expectHeard} from './support/expect-heard'
import {listenToForm} from './support/scenarios'

const {person, inEveryAdapter} = listenToForm()
const {press} = person

inEveryAdapter('A group', (open) => {
  test('is named on entering it, and only then', async () => {
    await open(({mount, groupBy, byLetter}) => mount('select', {groups: groupBy(byLetter)}))
    await expectHeard(press('Tab', 'Down'), {once: ['Apple', '1 of 4', 'Letter A, group']})
    await expectHeard(press('Down'), {once: ['Apricot'], not: ['Letter']})
    await expectHeard(press('Down'), {once: ['Banana', 'Letter B, group'], not: ['Letter A']})
  })

  test('that collapses says so once, before and after its items have been read', async () => {
    await open(({mount, groupBy, byLetter}) =>
      mount('select', {groups: groupBy(byLetter, {collapsible: true, collapsed: true})}),
    )
    await expectHeard(press('Tab', 'Down'), {once: ['Fruit tree', 'Letter A', 'collapsed']})
    await expectHeard(press('Right'), {once: ['expanded']})
    await expectHeard(press('Right'), {once: ['Apple', 'level 2']})
    await expectHeard(press('Left', 'Left'), {once: ['Letter A collapsed'], not: ['expanded']})
    await expectHeard(press('Right'), {once: ['Letter A expanded'], not: ['collapsed']})
  })

  test('that can be selected is named as a group, with its count', async () => {
    await open(({mount, groupBy, byLetter}) => {
      mount('select', {multiple: true, initialSelectedItems: ['Apple'], groups: groupBy(byLetter, {selectable: true})})
    })
    await expectHeard(press('Tab', 'Down', 'Up'), {once: ['Letter A, 1 of 2 selected, group']})
    await expectHeard(press('space'), {once: ['Apricot selected']})
    await expectHeard(press('Down', 'Up'), {once: ['Letter A, 2 of 2 selected, group'], not: ['partially']})
  })

  test('in a tree tells selected items from the others', async () => {
    await open(({mount, groupBy, byLetter}) => {
      const groups = groupBy(byLetter, {collapsible: true, selectable: true})
      mount('select', {multiple: true, initialSelectedItems: ['Apricot'], groups})
    })
    await expectHeard(press('Tab', 'Down'), {once: ['Apricot', 'Selected']})
    await expectHeard(press('Up'), {once: ['Apple'], not: [/selected/i]})
    await expectHeard(press('space'), {once: [/[Ss]elected/]})
    await expectHeard(press('Up'), {once: ['Letter A, 2 of 2 selected, group']})
    await expectHeard(press('Down'), {once: ['Apple', 'Selected']})
  })
})
