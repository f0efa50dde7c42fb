import {describe, expect, test} from 'vitest'
import {examples} from '../src/examples/catalogue.ts'
import {adapters, allAdapters, openGallery} from './support/gallery.ts'

const gallery = openGallery()
const {press, type, expectTexts, expectAccessible} = gallery

const toggle = '[data-part=toggle-button]'
const highlighted = '[data-part=menu] [data-highlighted]'
const expectText = (text) => expect.poll(() => gallery.example.locator('[data-part=input]').inputValue()).toBe(text)
const expectCapitals = (capitals) => expectTexts('td:last-child', capitals)

/** Waits for the row, and checks the open popup with axe. */
async function expectOpenOn(label) {
  await expectTexts(highlighted, [label])
  await expectAccessible()
}

/** What a person does in each example. Each ends with the popup closed. */
const uses = {
  async select() {
    await press('ArrowDown')
    await type('new z')
    await expectOpenOn('New Zealand')
    await press('Enter')
    await expectTexts(toggle, ['New Zealand'])
  },
  async combobox() {
    await type('icel')
    await press('ArrowDown')
    await expectOpenOn('Iceland')
    await expectTexts('mark', ['Icel'])
    await press('Enter')
    await expectText('Iceland')
  },
  async listbox() {
    await press('Space', 'Shift+ArrowDown', 'Shift+ArrowDown')
    await expectTexts('[aria-selected=true] .name', ['Abkhazian', 'Afar', 'Afrikaans'])
    await expectTexts('.note', ['3 selected'])
  },
  async 'tag-group'() {
    await press('ArrowRight', 'Delete')
    await expectTexts('[data-part=tag]', ['Denmark', 'Iceland', 'Norway', 'Sweden'])
    await expectTexts('[data-part=tag]:focus', ['Iceland'])
    await press('Tab', 'Enter')
    await expectTexts('[data-part=tag]', ['Denmark', 'Finland', 'Iceland', 'Norway', 'Sweden'])
  },
  async multiple() {
    await gallery.example.getByRole('combobox').focus()
    await press('Backspace')
    await type('keny')
    await press('ArrowDown')
    await expectOpenOn('Kenya')
    await press('Enter', 'Escape')
    await expectTexts('[data-part=tag]', ['Brazil', 'Kenya'])
  },
  async search() {
    await press('Enter')
    await type('protugal')
    await expectOpenOn('Portugal')
    await press('Enter')
    await expectTexts(`${toggle}:focus`, ['Portugal'])
  },
  async groups() {
    await type('guinea')
    await press('ArrowUp')
    await expectOpenOn('Papua New Guinea')
    await expectTexts('[data-part=group]', ['Africa 3', 'Oceania 1'])
    await press('Enter')
    await expectText('Papua New Guinea')
  },
  async drafts() {
    await press('ArrowDown', 'Enter', 'Escape', 'ArrowDown')
    await type('per')
    await press('Enter')
    await expectOpenOn('Peru')
    await expectTexts(toggle, ['Nowhere yet'])
    await press('Control+Enter')
    await expectTexts(toggle, ['Peru'])
  },
  async creatable() {
    await type('Klingon2')
    await press('ArrowDown', 'Enter')
    await expectTexts('.problem', ['A name cannot hold digits.'])
    await expectAccessible()
    await press('Backspace', 'ArrowDown', 'Enter')
    await expectTexts('[data-part=tag]', ['Klingon'])
    await press('Escape')
  },
  async completion() {
    await type('Swi')
    await expectOpenOn('Switzerland')
    await expectText('Switzerland')
    await press('Enter')
    await expectText('Switzerland')
  },
  async form() {
    await type('nur')
    await press('ArrowDown')
    await expectOpenOn('Nurse')
    await press('Enter', 'Tab')
    await type('wels')
    await expectTexts('[data-part=item]', ['Welsh'])
    await press('ArrowDown')
    await expectOpenOn('Welsh')
    await press('Enter', 'Escape', 'Tab')
    await type('fij')
    await expectOpenOn('Fiji')
    await press('Enter', 'Tab', 'End', 'Enter', 'Tab', 'Tab', 'Enter')
    await expectTexts('.ledger td:last-child', ['"Nurse"', '"cy"', '"FJ"', '"monthly"'])
  },
  async floating() {
    const isUncovered = (row) => {
      const {x, y, width, height} = row.getBoundingClientRect()
      return row.contains(document.elementFromPoint(x + width / 2, y + height / 2))
    }
    for (const [label, next] of [
      ['Chile', ['Tab', 'Enter']],
      ['Nepal', []],
    ]) {
      await type(label)
      await expectOpenOn(label)
      expect(await gallery.example.locator(highlighted).evaluate(isUncovered)).toBe(true)
      await press('Enter', ...next)
    }
    await press('ArrowDown', 'Escape')
    await expectTexts(toggle, ['Chile', 'Nepal'])
  },
  async cities() {
    await expectTexts('.heading .detail', ['135,233 on offer'])
    await press('ArrowDown', 'Control+End')
    await expect.poll(() => gallery.example.locator(highlighted).getAttribute('aria-posinset')).toBe('135233')
    expect(await gallery.example.getByRole('option').count()).toBeLessThan(40)
    await type('sao paulo')
    await press('Control+Home')
    await expectOpenOn('São Paulo Brazil')
    await press('Enter')
    await expectText('São Paulo')
  },
  async remote() {
    await type('reykjav')
    await expectTexts('[role=option]', ['Reykjavík Iceland'])
    await press('ArrowDown')
    await expectOpenOn('Reykjavík Iceland')
    await press('Enter')
    await expectText('Reykjavík')
  },
  async tree() {
    await press('ArrowDown', 'ArrowRight', 'ArrowRight', 'Enter')
    await expectOpenOn('Northern Africa')
    await expectTexts('[aria-checked=mixed]', ['Africa'])
    await expectTexts('.note', ['7 countries'])
    await press('Enter')
    await type('portu')
    await press('ArrowUp')
    await expectOpenOn('Portugal')
    await expectTexts('[role=treeitem]', ['Europe', 'Southern Europe', 'Portugal'])
    await press('Enter', 'Escape')
    await expectTexts('.note', ['Portugal'])
  },
  async grid() {
    await press('ArrowDown', 'ArrowRight', 'ArrowDown')
    await expectOpenOn('🙃 upside-down face')
    expect(await gallery.example.getByRole('gridcell').count()).toBeLessThan(120)
    await type('heart red')
    await press('Control+Home')
    await expectOpenOn('❤️ red heart')
    await press('Enter')
    await expectTexts('.note', ['You chose ❤️'])
  },
  async mentions() {
    await type('Off to #reykjav')
    await expectOpenOn('Reykjavík Iceland')
    await press('Enter')
    await type('in @icel')
    await expectOpenOn('Iceland')
    await press('Tab')
    await expectText('Off to #Reykjavík in @Iceland ')
  },
  async 'filter-menu'() {
    await press('Enter')
    await type('guinea')
    await press('ArrowDown', 'Enter')
    await expectOpenOn('Africa 3 of 3')
    expect(await gallery.example.getByRole('checkbox', {name: 'Select all'}).getAttribute('aria-checked')).toBe('mixed')
    await press('ArrowLeft')
    await expectTexts('[role=treeitem]', ['Africa 3 of 3', 'Oceania 0 of 1', 'Papua New Guinea'])
    await expectTexts(toggle, ['All countries'])
    await press('Control+Enter')
    await expectCapitals(['Malabo', 'Conakry', 'Bissau'])

    // Select-all, and then Cancel, by Tab alone.
    await press('Enter', 'Tab', 'Space')
    await expectTexts('[data-part=group]:not([aria-checked=true])', [])
    await press('Tab', 'Enter')
    await expectTexts(`${toggle}:focus`, ['3 selected'])
    await expectCapitals(['Malabo', 'Conakry', 'Bissau'])
  },
  async compound() {
    await press('ArrowDown', 'ArrowDown')
    await expectOpenOn('Swiss franc')
    await expectTexts('[data-part=group]', ['Europe', 'Asia'])
    await press('End')
    await expectTexts(highlighted, ['Japanese yen no decimals'])
    await press('Enter', 'Tab')
    await type('wel')
    await press('Enter')
    await expectTexts(toggle, ['Japanese yen', 'Welsh'])
    await expectTexts('output', ['{"currency":"JPY","language":"cy"}'])
  },
  async 'enhance-select'() {
    await type('bogota')
    await expectOpenOn('Bogotá')
    await press('Enter')
    await expectTexts('output', ['select.value is "CO"'])
  },
  async 'design-system'() {
    await press('Enter')
    await expectTexts('[data-part=tag]', ['Istanbul', 'Seoul'])
    await expect.poll(() => gallery.example.getByRole('combobox', {name: 'Origin'}).inputValue()).toBe('Lisbon')
    await expectAccessible()
    await press('Control+a')
    await type('reykjav')
    await expectTexts('[role=option]', ['Reykjavík Iceland'])
    await press('ArrowDown')
    await expectOpenOn('Reykjavík Iceland')
    await press('Enter', 'Tab', 'Backspace')
    await type('mumb')
    await press('ArrowDown')
    await expectOpenOn('Mumbai')
    await press('Enter', 'Escape', 'Tab', 'Tab', 'Enter')
    await expectTexts('.record dd', ['3413829', '[745044, 1275339]'])
    await expectTexts('button:focus', ['Edit the shipment'])
  },
  async palette() {
    await press('Enter')
    await expectOpenOn('New document')
    await type('out')
    await expectTexts('[data-part=group]', ['View', 'Account'])
    await press('ArrowDown')
    await expectOpenOn('Zoom out')
    await press('Enter')
    await expectTexts('.note', ['Ran “Zoom out”.'])
    await expectTexts('button:focus', ['Open the command palette'])
  },
  async 'site-search'() {
    await type('group')
    await expectTexts('a[role=option]', ['Groups', 'Tag group'])
    await expectAccessible()
    await press('Enter')
    await expectTexts('.note', ['4 pages mention “group”.'])
    await expectTexts('.results a', ['Tag group', 'Groups', 'Table filter menu', 'Compound component'])
    await expectText('group')
  },
  async emails() {
    await gallery.example.getByRole('combobox').focus()
    await type('legal@example.com, support@example.com')
    await expectOpenOn('Add “support@example.com”')
    await press('Tab', 'Enter')
    await expectTexts('.note', [
      'Sent to billing@example.com, sales@example.com, legal@example.com, support@example.com.',
    ])
  },
  async 'server-form'() {
    await type('reykjav')
    await expectOpenOn('Reykjavík Iceland')
    await press('Enter', 'Tab')
    await type('tr')
    await press('Enter', 'Tab')
    await type('wel')
    await expectOpenOn('Welsh')
    await press('Enter', 'Tab', 'Space', 'Tab')
    await expectTexts('[data-more]', ['+5'])
    await type('Sauna;')
    await press('Tab')
    await type('ferry,north')
    await press('Tab', 'Tab', 'Enter')
    await expectTexts('output', [
      'city=3413829 travel=train language=en language=fr language=de language=pl language=pt language=es language=cy wish=Quiet room wish=Sauna tags=work,ferry,north',
    ])
  },
}

const shownIn = {
  select: allAdapters,
  combobox: allAdapters,
  listbox: allAdapters,
  'tag-group': allAdapters,
  'server-form': ['Plain HTML'],
  compound: ['React', 'Preact'],
  'enhance-select': ['Plain HTML'],
  'design-system': ['React'],
}

describe.each(examples)('$title', ({slug}) => {
  test.each(shownIn[slug] ?? adapters)('works by keyboard in %s, and axe finds nothing', async (adapter) => {
    await gallery.start(slug, adapter)
    await uses[slug]()
    await expectTexts('[role=combobox][aria-expanded=true]', [])
    await expectAccessible()
    // The panels are drawn once a frame, and a busy machine can answer every key before its next frame.
    await expect.poll(() => gallery.page.locator('.events li').count()).toBeGreaterThan(0)
  })
})
