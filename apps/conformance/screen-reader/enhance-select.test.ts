import {test} from 'vitest'
import {isFirefox} from './support/browser'
import {expectHeard} from './support/expect-heard'
import {listenToForm} from './support/scenarios'

const {person, open} = listenToForm()
const {press, type} = person

test('An enhanced select has the name, the groups and the complaint of the native one', async () => {
  await open(({enhanceSelect}) => {
    document.querySelector('#widget').innerHTML = `<label for="fruit">Fruit</label>
      <select id="fruit" required><option value="">Choose<option>Apple<optgroup label="Stone"><option>Cherry</select>`
    enhanceSelect(document.querySelector('select'))
  })
  await expectHeard(press('Tab'), {once: ['Fruit editable combo box.']})
  await expectHeard(press('Return'), {says: ['Please select an item']})
  // While its message is on the screen, Firefox does nothing about another try.
  if (!isFirefox) await expectHeard(press('Return'), {once: ['Please select an item']})
  await expectHeard(type('c'), {once: ['Cherry', 'Stone, group'], not: ['Please']})
  await expectHeard(type('h'), {says: ['1 result', 'Cherry'], not: ['Please']})
  await expectHeard(press('Return'), {says: ['Cherry'], not: ['Cherry selected', 'Please']})
  // A letter that moves no highlight may put Orca back on the input. It reads the label again only coming from a row.
  await expectHeard(press('Down', 'Up', 'Return'), {
    says: ['Fruit editable combo box', 'Apple'],
    not: ['Apple selected', 'Please'],
  })
  await expectHeard(press('Tab'), {once: ['Send push button']})
})

test('An enhanced multiple select says what it holds', async () => {
  await open(({enhanceSelect}) => {
    document.querySelector('#widget').innerHTML = `<label for="fruit">Fruit</label>
      <select id="fruit" multiple><option selected>Apple<option>Banana<option selected>Cherry</select>`
    enhanceSelect(document.querySelector('select'))
  })
  await expectHeard(press('Tab'), {once: ['Fruit editable combo box.', 'Apple, Cherry'], not: ['Banana']})
  await expectHeard(press('Down', 'Down', 'Return'), {once: ['Banana selected']})
})

test('An enhanced select with no search is a select, with its label and its choice', async () => {
  await open(({enhanceSelect}) => {
    document.querySelector('#widget').innerHTML = `<label for="fruit">Fruit</label>
      <select id="fruit"><option>Apple<option data-description="Sour">Cherry</select>`
    enhanceSelect(document.querySelector('select'), {search: 'off'})
  })
  await expectHeard(press('Tab'), {once: ['Fruit combo box.', 'Apple'], not: ['editable']})
  await expectHeard(press('Down', 'Down'), {once: ['Cherry Sour']})
  await expectHeard(press('Return'), {once: ['Fruit combo box.', 'Cherry']})
})

test('An enhanced select says that loading has failed, and its retry is the next stop', async () => {
  await open(({enhanceSelect, remote}) => {
    document.querySelector('#widget').innerHTML = '<label for="fruit">Fruit</label><select id="fruit"></select>'
    const answers = [undefined, {items: [{value: 'f', label: 'Fig'}]}]
    enhanceSelect(document.querySelector('select'), {source: remote(async () => answers.shift())})
  })
  await expectHeard(press('Tab', 'Down'), {once: ['Loading failed']})
  await expectHeard(press('Tab'), {once: ['Try again push button']})
  await expectHeard(press('Return'), {says: ['Fruit editable combo box', '1 result']})
})
