import {describe, test} from 'vitest'
import {expectHeard} from './support/expect-heard'
import {listenToForm} from './support/scenarios'

const {person, open} = listenToForm()
const {press} = person

/** A pick, Escape and Tab each take Orca from a row to a control, which it names. */
async function expectEachWayOutHeard(control, fadeMilliseconds) {
  const content = `[data-closing]{opacity:0;transition:opacity ${fadeMilliseconds}ms}`
  await person.page.addStyleTag({content})
  await expectHeard(press('Tab', 'Down', 'Return'), {once: [control], says: ['Apple'], not: ['List', 'selected']})
  await expectHeard(press('Down', 'Escape'), {once: [control, 'Apple'], not: ['List']})
  await expectHeard(press('Down', 'Tab'), {once: ['Send push button']})
}

describe('With `animated()`, the way out is heard', () => {
  test('of a floating select that fades', async () => {
    await open(({mount, animated, floating}) => mount('select', {features: [floating(), animated()]}, {popup: true}))
    await expectEachWayOutHeard('Fruit combo box.', 150)
  })

  test('of an anchored combobox that fades', async () => {
    await open(({mount, animated, anchored}) => mount('combobox', {features: [anchored(), animated()]}))
    await expectEachWayOutHeard('Fruit editable combo box.', 150)
  })

  test('of a search field whose fade outlasts the lingering', async () => {
    await open(({mount, animated}) => mount('select', {features: [animated()]}, {popup: true, search: true}))
    await expectEachWayOutHeard('Fruit combo box.', 1500)
  })

  test('of a floating select with no animation', async () => {
    await open(({mount, animated, floating}) => mount('select', {features: [floating(), animated()]}, {popup: true}))
    await expectEachWayOutHeard('Fruit combo box.', 0)
  })
})
