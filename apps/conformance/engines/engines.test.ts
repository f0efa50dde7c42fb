import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {openFirefox} from './firefox'
import {serve} from './serve'
import {openWebKit} from './webkit'

const apple = {initialSelectedItem: 'Apple'}
const row = (index) => `#fruit-item-${index}`
const toggle = '[data-part=toggle-button]'

// Each case starts with focus just before the widget. A step presses keys, clicks or hovers, and then names what shows.
const cases = [
  [
    'a select opens, moves and picks by key',
    'select',
    {},
    [
      {press: 'Tab ArrowDown ArrowDown', open: true, highlighted: 'Apricot'},
      {press: 'Enter', open: false, value: ['Apricot'], focus: 'toggle-button', submits: 0},
    ],
  ],
  [
    'Space opens a select and picks, once each',
    'select',
    {},
    [
      {press: 'Tab Space', open: true},
      {press: 'b Home Space', open: false, value: ['Apple']},
    ],
  ],
  [
    'Tab commits a highlight of the keyboard and goes on',
    'select',
    {},
    [{press: 'Tab c Tab', open: false, value: ['Cherry'], focus: 'after'}],
  ],
  [
    'End scrolls the last row into view',
    'select',
    {items: [...'abcdefghijklmnop']},
    [{press: 'Tab End', highlighted: 'p', highlightInView: true}],
  ],
  [
    'a select is opened and picked from by clicks',
    'select',
    {},
    [
      {click: toggle, open: true, focus: 'toggle-button'},
      {click: row(2), open: false, value: ['Banana'], focus: 'toggle-button'},
    ],
  ],
  [
    'neither Tab nor a click outside picks what the pointer is on',
    'select',
    {},
    [
      {click: toggle, open: true},
      {hover: row(2), highlighted: 'Banana'},
      {press: 'Tab', open: false, value: [], focus: 'after'},
      {click: toggle, open: true},
      {click: '#outside', open: false, value: []},
    ],
  ],
  [
    'a combobox filters, keeps Home for the caret, and keeps focus through a click',
    'combobox',
    {filter: true},
    [
      {press: 'Tab a p', rows: ['Apple', 'Apricot']},
      {press: 'Home', caret: [0, 0], highlighted: null},
      {click: row(1), text: 'Apricot', open: false, focus: 'input'},
    ],
  ],
  [
    'Escape and leaving restore the text',
    'combobox',
    {filter: true, ...apple},
    [
      {press: 'Tab z Escape', text: 'Apple', open: false},
      {press: 'z Shift+Tab', text: 'Apple', value: ['Apple'], focus: 'before'},
    ],
  ],
  [
    'a completion is selected and typed over',
    'combobox',
    {filter: true, autocomplete: 'both'},
    [
      {press: 'Tab a', text: 'apple', caret: [1, 5]},
      {press: 'p r', text: 'apricot', caret: [3, 7]},
    ],
  ],
  [
    'the search field of a select takes focus and hands it back',
    'select',
    {filter: true},
    [
      {press: 'Tab Enter', focus: 'input'},
      {press: 'c h ArrowDown Enter', value: ['Cherry'], focus: 'toggle-button', open: false},
    ],
    {search: true, popup: true},
  ],
  [
    'a listbox extends a range',
    'listbox',
    {multiple: true},
    [
      {click: '[data-part=label]', focus: 'menu', highlighted: 'Apple'},
      {press: 'Shift+ArrowDown Shift+ArrowDown', value: ['Apple', 'Apricot', 'Banana']},
    ],
  ],
  [
    'focus goes from a removed tag to its neighbour, and then to the input',
    'combobox',
    {multiple: true, initialSelectedItems: ['Apple', 'Cherry']},
    [
      {press: 'Tab ArrowLeft', focus: 'tag'},
      {press: 'Delete', focus: 'tag', value: ['Apple']},
      {press: 'Backspace', focus: 'input', value: []},
    ],
    {tags: true},
  ],
  [
    'Enter picks while open and submits while closed, and reset restores',
    'combobox',
    apple,
    [
      {press: 'Tab ArrowDown ArrowDown Enter', value: ['Apricot'], submits: 0},
      {press: 'Enter', submits: 1},
      {click: '#restore', value: ['Apple'], text: 'Apple'},
    ],
  ],
  [
    'an empty required field blocks the form and takes focus',
    'combobox',
    {required: true},
    [{click: '#send', submits: 0, focus: 'input'}],
  ],
  ...[{}, {rowHeight: 40}].map((windowed) => [
    `a million rows in windowed(${JSON.stringify(windowed)}) are reached and searched`,
    'combobox',
    {filter: true, rowCount: 1_000_000, windowed},
    [
      {press: 'Tab ArrowUp', highlighted: 'Row 999999', highlightInView: true},
      {press: 'ArrowDown', highlighted: 'Row 0', highlightInView: true},
      {press: '9 9 9 9 9 ArrowUp', highlighted: 'Row 999999', highlightInView: true},
      {press: '9', rows: ['Row 999999']},
    ],
    {content: true},
  ]),
  ...['floating', 'anchored'].map((position) => [
    `a menu with ${position}() is in the top layer under its control`,
    'select',
    {position},
    [
      {press: 'Tab Enter', floatsUnderControl: true},
      {click: row(1), value: ['Apricot'], floatsUnderControl: false},
    ],
  ]),
  [
    'a frame opens a select, which is left only by Tab or a click outside its search field',
    'select',
    {filter: true},
    [
      {click: '[data-part=anchor]', open: true, focus: 'input', leaves: 0},
      {press: 'Escape Enter Tab', open: false, focus: 'after', leaves: 1},
      {click: toggle, focus: 'input'},
      {click: '#outside', open: false, leaves: 2},
    ],
    {search: true, popup: true, anchor: {paddingTop: '60px'}},
  ],
  [
    'a separator and a click on Send each end a tag',
    'combobox',
    {items: [], multiple: true, tags: {separators: [','], onLeave: true}},
    [
      {press: 'Tab a , b', value: ['a'], text: 'b'},
      {click: '#send', value: ['a', 'b'], submits: 1, leaves: 1},
    ],
    {tags: true},
  ],
  [
    'Enter submits a search, or follows the link that is highlighted',
    'combobox',
    {filter: true, commands: true, submitOnEnter: true, allowCustomText: true},
    [
      {press: 'Tab a p Enter', open: false, value: ['ap'], submits: 1, ran: []},
      {press: 'ArrowDown Enter', hash: '#Apple', submits: 1, ran: ['Apple']},
    ],
    {links: true},
  ],
]

const chordsIn = (keys) => keys.split(' ').map((chord) => chord.replace('Space', ' ').split('+'))

let server
beforeAll(async () => {
  server = await serve()
})
afterAll(() => server?.close())

describe.each([
  ['Firefox', openFirefox],
  ['WebKit', openWebKit],
])('In %s', (_, open) => {
  let browser
  beforeAll(async () => {
    browser = await open(server.url)
  })
  afterAll(() => browser?.close())

  describe.each(['react', 'preact', 'vanilla', 'vue', 'svelte'])('with %s', (adapter) => {
    for (const [title, kind, options, steps, markup = {}] of cases) {
      test(title, async () => {
        await browser.moveTo({x: 500, y: 2})
        await browser.call('mount', adapter, kind, options, markup)
        for (const {press, click, hover, ...shown} of steps) {
          if (press) await browser.press(chordsIn(press))
          else await browser[click ? 'clickAt' : 'moveTo'](await browser.call('centreOf', click ?? hover))
          // The driver may answer before the page has rendered.
          await expect.poll(() => browser.call('look')).toMatchObject({...shown, errors: []})
        }
      })
    }
  })
})
