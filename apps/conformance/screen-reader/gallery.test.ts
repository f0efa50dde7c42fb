import {expect, test} from 'vitest'
import {examples} from '../../gallery/src/examples/catalogue'
import {expectHeard} from './support/expect-heard'
import {listenToGallery} from './support/gallery'

const {person, open} = listenToGallery()
const {press, type, until} = person

/** Each example, used as its hint suggests. */
const visits = {
  async select() {
    await expectHeard(press('Tab', 'Down', 'Return'), {once: ['Country combo box.', 'Afghanistan']})
  },
  async combobox() {
    await press('Tab')
    await expectHeard(type('land'), {says: ['29 results']})
    await expectHeard(press('Down', 'Return'), {says: ['Country editable combo box', 'Aland'], not: ['Aland selected']})
  },
  async listbox() {
    await expectHeard(press('Tab'), {once: ['Languages multi-select List with 185 items', 'Abkhazian']})
    await expectHeard(press('ctrl+a'), {once: ['185 items selected']})
  },
  async 'tag-group'() {
    await expectHeard(press('Tab', 'Right', 'Delete'), {once: ['Iceland', 'Finland removed']})
  },
  async multiple() {
    await expectHeard(press('Tab'), {once: ['Markets, up to five', 'Brazil, Japan']})
    await expectHeard(press('BackSpace'), {once: ['Japan removed'], not: ['Brazil']})
  },
  async search() {
    await expectHeard(press('Tab', 'Return'), {once: ['Afghanistan', 'Type to search']})
    await expectHeard(type('protugal'), {says: ['Portugal']})
    await expectHeard(press('Return'), {once: ['Country combo box.', 'Portugal']})
  },
  async groups() {
    await press('Tab')
    await type('guinea')
    await expectHeard(press('Down'), {once: ['Equatorial Guinea', '1 of 4', 'Africa, group']})
    await expectHeard(press('Up'), {once: ['Papua New Guinea', 'Oceania, group']})
  },
  async drafts() {
    await expectHeard(press('Tab', 'Return', 'space', 'ctrl+Return'), {
      once: ['Ships to combo box.', 'Afghanistan', 'Changes applied'],
    })
  },
  async creatable() {
    await press('Tab')
    await type('R2')
    await expectHeard(until('Could not', press('Return')), {
      once: ['Could not create “R2”', 'A name cannot hold digits'],
    })
  },
  async completion() {
    await press('Tab')
    await expectHeard(type('swi'), {says: ['Switzerland']})
    await expectHeard(press('Return'), {once: ['Country editable combo box.', 'Switzerland']})
  },
  async floating() {
    await expectHeard(press('Tab', 'Tab', 'Return'), {says: ['combo box', 'Choose a country']})
    await expectHeard(press('Down', 'Return'), {once: ['Inside a modal dialog combo box.', 'Afghanistan']})
  },
  async cities() {
    await expectHeard(press('Tab', 'Down', 'ctrl+End'), {once: ['135233 of 135233']})
  },
  async remote() {
    await press('Tab', 'Tab')
    await expectHeard(until('results', press('Down')), {once: ['30 results. More available']})
    await expectHeard(press('Down'), {once: ['1 of 30']})
  },
  async tree() {
    await expectHeard(press('Tab', 'Down'), {once: ['Sells in tree', 'Africa', 'collapsed', 'level 1']})
    await expectHeard(press('Right', 'Right', 'Return'), {once: ['7 of 7 selected']})
    await expectHeard(type('portu'), {says: ['1 result']})
  },
  async grid() {
    await expectHeard(press('Tab', 'Down'), {once: ['grinning face', '8 columns', 'Smileys & Emotion, group']})
    await expectHeard(press('Right', 'Down'), {once: ['upside-down face', 'row 3']})
    // On a page as busy as this, Orca may echo the inserted text after the value, as it does for a list.
    await expectHeard(press('Return'), {once: ['Reaction editable combo box. upside-down face']})
  },
  async mentions() {
    await expectHeard(press('Tab'), {once: ['Travel note entry']})
    await expectHeard(until('Iceland', type('To #reykjav')), {says: ['Reykjavík']})
    await expectHeard(press('Return'), {once: ['To #Reykjavík']})
  },
  async form() {
    await expectHeard(press('Tab', 'Return'), {says: ['Please select an item']})
    await type('Cook')
    await expectHeard(until('Saves', press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Return')), {once: [/Saves:\s+1/]})
  },
  async 'filter-menu'() {
    await expectHeard(press('Tab', 'Return'), {once: ['Filter by country Search entry'], not: [/entry Search/]})
    await expectHeard(press('Down'), {once: ['Africa, 0 of 60 selected, group', 'collapsed']})
    await expectHeard(press('Right', 'Return'), {once: ['60 items selected']})
    await expectHeard(press('ctrl+Return'), {once: ['Filter by country combo box.', '60 selected', 'Changes applied']})
  },
  async compound() {
    await expectHeard(press('Tab', 'Down'), {once: [/Euro\b/, 'Europe, group']})
    await expectHeard(press('Down', 'Return'), {once: ['Currency combo box.', 'Swiss franc']})
  },
  async 'enhance-select'() {
    await press('Tab')
    await expectHeard(type('bogota'), {says: ['Bogotá']})
    // After fast typing Orca may be on the input already, and then has no cause to read its label again.
    await expectHeard(press('Return'), {says: ['Bogotá'], once: ['select.value is "CO"']})
  },
  async 'design-system'() {
    await press('Tab', 'Tab', 'Return')
    await expectHeard(press('Tab'), {says: ['Hubs editable combo box', 'Istanbul, Seoul']})
    await expectHeard(press('shift+Tab'), {says: ['Origin editable combo box', 'Lisbon']})
    await expectHeard(until('results', type('porto')), {says: ['results']})
    await expectHeard(press('Down', 'Return'), {says: ['Origin editable combo box', 'Porto']})
  },
  async palette() {
    await press('Tab', 'Return')
    await expectHeard(type('sign'), {says: ['Sign out'], not: ['selected']})
    await expectHeard(press('Tab'), {once: ['Close push button'], not: ['Ran']})
    await expectHeard(press('shift+Tab'), {once: ['Sign out', 'Type to search']})
    await expectHeard(press('Return'), {once: ['Ran “Sign out”']})
  },
  async 'site-search'() {
    await expectHeard(press('Tab'), {once: ['Search the examples editable combo box']})
    await expectHeard(type('group'), {says: ['results']})
    await expectHeard(press('Return'), {once: ['pages mention “group”']})
  },
  async emails() {
    await expectHeard(press('Tab', 'Left', 'Left'), {says: ['billing@example.com'], once: ['Cannot be removed']})
    await press('Escape')
    await type('legal')
    await expectHeard(press('Return'), {once: ['is not an e-mail address']})
  },
  async 'server-form'() {
    await expectHeard(press('Tab'), {once: ['Destination editable combo box.']})
    await expectHeard(until('Iceland', type('reykjav')), {says: ['Reykjavík']})
    await expectHeard(press('Return', 'Tab'), {once: ['Travel by combo box.', 'Bicycle']})
    await expectHeard(press('Tab'), {once: ['Languages editable combo box.', 'English, French, German']})
  },
}

test('every example of the gallery is listened to', () => {
  expect(Object.keys(visits)).toEqual(examples.map(({slug}) => slug))
})

test.each(Object.keys(visits))('The example "%s" can be used by ear', async (slug) => {
  await open(slug, ['enhance-select', 'server-form'].includes(slug) ? 'html' : 'react')
  await visits[slug]()
})
