import {test} from 'vitest'
import {expectHeard} from './support/expect-heard'
import {listenToForm} from './support/scenarios'

const {person, inEveryAdapter} = listenToForm()
const {press, type} = person

inEveryAdapter('Many values', (open) => {
  test('as tags are named on arrival, with the way to them, and each removal is said once', async () => {
    await open(({mount, fruit}) =>
      mount('combobox', {multiple: true, initialSelectedItems: fruit.slice(1)}, {tags: true}),
    )
    await expectHeard(press('Tab'), {once: ['Fruit editable combo box.', 'Apricot, Banana, Cherry', 'left arrow']})
    await expectHeard(press('BackSpace'), {once: ['Cherry removed'], not: ['Banana']})
    await expectHeard(press('Left'), {once: ['Banana', 'Press Delete']})
    await expectHeard(press('Delete'), {once: ['Apricot', 'Banana removed']})
    await expectHeard(press('Right'), {says: ['Selected items: Apricot.'], not: ['Banana']})
  })

  test("are counted when there are many, after the page's own hint", async () => {
    await open(({mount, fruit}) => {
      document.body.insertAdjacentHTML('beforeend', '<p id="hint">Any number</p>')
      const attributes = {'aria-describedby': 'hint'}
      mount('combobox', {multiple: true, initialSelectedItems: fruit}, {tags: true, attributes})
    })
    await expectHeard(press('Tab'), {once: ['Any number', '4 items selected'], not: ['Apple']})
  })

  test('tell of a pick and of the limit, and not of the list that comes back', async () => {
    await open(({mount, matchText}) =>
      mount('combobox', {multiple: true, maxSelected: 1, filter: matchText()}, {tags: true}),
    )
    await expectHeard(press('Tab'), {not: ['Selected items']})
    await type('ch')
    await expectHeard(press('Down', 'Return'), {once: ['Cherry selected', 'Limit of 1 item reached'], not: ['results']})
  })

  test('in a draft sound different applied and discarded', async () => {
    await open(({mount}) => mount('select', {multiple: true, confirm: true}, {popup: true, confirm: true}))
    await expectHeard(press('Tab', 'Down', 'space'), {once: ['selected']})
    await expectHeard(press('Escape'), {once: ['Fruit combo box.', 'Changes discarded'], not: ['applied']})
    await expectHeard(press('Down', 'space', 'Tab', 'Tab'), {once: ['Apply push button']})
    await expectHeard(press('Return'), {once: ['combo box.', 'Changes applied'], not: ['discarded']})
  })
})

inEveryAdapter('A tag group', (open) => {
  test('reads each tag with how to remove it, and its neighbour afterwards', async () => {
    await open(({mount, fruit}) => mount('tagGroup', {defaultItems: fruit}))
    await expectHeard(press('Tab'), {once: ['Fruit tool bar', 'Apple', 'Press Delete or Backspace to remove']})
    await expectHeard(press('Right'), {once: ['Apricot'], not: ['Apple']})
    await expectHeard(press('Delete'), {once: ['Banana', 'Apricot removed']})
  })
})
