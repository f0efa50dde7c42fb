import {test} from 'vitest'
import {expectHeard} from './support/expect-heard'
import {listenToForm} from './support/scenarios'

const {person, inEveryAdapter} = listenToForm()
const {press, type} = person

inEveryAdapter('A combobox', (open) => {
  test('counts its matches as they are typed, and reads a pick once', async () => {
    await open(({mount, matchText}) => mount('combobox', {filter: matchText()}))
    await expectHeard(press('Tab'), {once: ['Fruit editable combo box.']})
    await expectHeard(type('b'), {once: ['1 result']})
    await expectHeard(type('a'), {once: ['1 result']})
    await expectHeard(type('x'), {once: ['No results']})
    await expectHeard(press('BackSpace', 'Down'), {once: ['Banana', '1 of 1'], not: ['result']})
    await expectHeard(press('Return'), {once: ['Fruit editable combo box.', 'Banana'], not: ['selected']})
  })

  test('that is reached in browse mode opens from focus mode', async () => {
    await open(({mount}) => mount('combobox'))
    await expectHeard(press('Down', 'Down'), {once: ['editable combo box.'], not: ['Focus mode']})
    await expectHeard(press('Insert+a', 'Down'), {once: ['Apple', '1 of 4']})
  })

  test('speaks the row that creates, and the wait for the new item', async () => {
    await open(({mount, matchText, creatable}) => {
      const create = creatable((text) => new Promise((resolve) => (window.finish = () => resolve(text))))
      mount('combobox', {filter: matchText(), create})
    })
    await press('Tab')
    await expectHeard(type('ap'), {once: ['2 results. Create “ap”']})
    await expectHeard(type('ex'), {says: ['Create “apex”'], not: ['No results']})
    await expectHeard(press('Return'), {once: ['Creating “apex”']})
    await expectHeard(
      person.after(() => window.finish()),
      {says: ['Fruit editable combo box', 'apex'], not: ['Creating']},
    )
  })

  test('tells of a request, of its failure, and of the pages that follow', async () => {
    await open(({mount, remote, windowed}) => {
      const load = ({cursor = 0}) =>
        new Promise((resolve, reject) => {
          const items = Array.from({length: 50}, (_, index) => `City ${cursor + index + 1}`)
          window.server = {
            answer: () => resolve({items, cursor: cursor ? null : 50}),
            fail: () => reject(new Error('Down')),
          }
        })
      mount('combobox', {source: remote(load, {debounce: 0}), virtual: windowed({rowHeight: 30})}, {content: true})
    })
    const answer = () => person.after(() => window.server.answer())
    await press('Tab')
    await expectHeard(type('c'), {once: ['Loading'], not: ['results']})
    await expectHeard(
      person.after(() => window.server.fail()),
      {once: ['Loading failed'], not: ['results']},
    )
    await type('i')
    await expectHeard(answer(), {once: ['50 results. More available']})
    await expectHeard(press('Down'), {once: ['City 1', '1 of 50']})
    await expectHeard(press('ctrl+End'), {once: ['City 50', 'Loading']})
    await expectHeard(answer(), {once: ['100 results'], not: ['More']})
    await expectHeard(press('Down'), {once: ['City 51', '51 of 100']})
  })

  test('that is windowed gives places in the whole list', async () => {
    await open(({mount, windowed}) => {
      const items = Array.from({length: 5000}, (_, index) => `City ${index + 1}`)
      mount('combobox', {items, virtual: windowed({rowHeight: 30})}, {content: true})
    })
    await expectHeard(press('Tab', 'Down'), {once: ['List with 5000 items', '1 of 5000'], not: ['results']})
    await expectHeard(press('ctrl+End'), {once: ['City 5000', '5000 of 5000']})
    await expectHeard(press('Prior'), {once: ['City 4990', '4990 of 5000']})
  })

  test('in a modal dialog is heard there, and its Escape leaves the dialog open', async () => {
    await open(({mount, matchText, floating}) => {
      const dialog = document.body.appendChild(document.createElement('dialog'))
      dialog.ariaLabel = 'Order'
      dialog.append(document.querySelector('#before'), document.querySelector('#widget'))
      dialog.showModal()
      mount('combobox', {filter: matchText(), position: floating()})
    })
    await expectHeard(press('Tab'), {once: ['Fruit editable combo box.']})
    await expectHeard(type('ap'), {once: ['2 results']})
    await expectHeard(press('Down', 'Escape'), {once: ['Fruit editable combo box.'], not: ['Before']})
    await expectHeard(press('Down'), {once: ['Apple', '1 of 4']})
  })
})
