import {test} from 'vitest'
import {expectHeard} from './support/expect-heard'
import {listenToForm} from './support/scenarios'

const {person, inEveryAdapter} = listenToForm()
const {press, type} = person

inEveryAdapter('A select', (open) => {
  test('is named, counted once, and read with its label and its value after a pick', async () => {
    await open(({mount}) => mount('select'))
    await expectHeard(press('Tab'), {once: ['Fruit combo box.', 'Choose']})
    await expectHeard(press('Down'), {once: ['List with 4 items', 'Apple', '1 of 4'], not: ['results']})
    await expectHeard(press('Down'), {once: ['Apricot', 'not selected', '2 of 4']})
    await expectHeard(press('Return'), {once: ['Fruit combo box.', 'Apricot'], not: ['List', 'selected']})
    await expectHeard(press('Return'), {once: ['Apricot'], not: ['not selected', 'results']})
    await expectHeard(press('Escape'), {once: ['Fruit combo box.', 'Apricot'], not: ['List']})
  })

  test('with a floating popup reads its pick, and the next control after Tab', async () => {
    await open(({mount, floating}) => mount('select', {position: floating()}, {popup: true}))
    await expectHeard(press('Tab', 'Down', 'Return'), {once: ['Fruit combo box.', 'Apple']})
    await expectHeard(press('Return', 'Tab'), {once: ['Send push button'], not: ['selected']})
  })

  test('that is reached in browse mode takes the arrow keys after Enter, and leaves nothing at the end of the page', async () => {
    await open(({mount}) => mount('select'))
    await expectHeard(press('Down', 'Down'), {once: ['combo box.', 'Choose'], not: ['Focus mode']})
    await expectHeard(press('Return'), {once: ['Apple', 'Focus mode']})
    await expectHeard(press('Down'), {once: ['Apricot', '2 of 4']})
    await expectHeard(press('Return'), {once: ['Fruit combo box.', 'Apricot']})
    await expectHeard(press('Tab', 'Down'), {once: ['The end']})
    await expectHeard(press('Down'), {not: ['status', 'blank']})
  })

  test('with a search field names that after its label', async () => {
    await open(({mount, matchText}) => mount('select', {filter: matchText()}, {popup: true, search: true}))
    await expectHeard(press('Tab', 'Return'), {once: ['Fruit Search entry', '4 results']})
    await expectHeard(type('ap'), {once: ['2 results']})
    await expectHeard(press('Down', 'Return'), {once: ['Fruit combo box.', 'Apple']})
    await expectHeard(press('Return'), {once: ['Apple', 'Type to search'], not: ['results']})
  })

  test('that is required and empty says why the form was not sent', async () => {
    await open(({mount, formField}) => mount('select', {form: formField({name: 'fruit', required: true})}))
    await expectHeard(press('Tab', 'Tab', 'Return'), {says: ['Fruit combo box', 'Please select an item']})
    await expectHeard(press('Down', 'Return'), {once: ['Apple'], not: ['Please select']})
  })
})

inEveryAdapter('A listbox', (open) => {
  test('is named, and says each change once', async () => {
    await open(({mount}) => mount('listbox', {multiple: true}))
    await expectHeard(press('Tab'), {once: ['Fruit multi-select List with 4 items', 'Apple', 'not selected']})
    await expectHeard(press('space'), {once: ['selected'], not: ['unselected']})
    await expectHeard(press('space'), {once: ['unselected'], not: ['removed']})
    await expectHeard(press('ctrl+a'), {once: ['4 items selected']})
  })
})
