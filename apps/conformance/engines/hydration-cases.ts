import {animated, floating, formField, grid, groupBy, matchText, mentions, tree, windowed} from '@detent/dom'
import {childrenOf, places} from '../support/places'

const items = ['Apple', 'Apricot', 'Banana', 'Cherry']
const form = formField({name: 'fruit'})

/** Server and page both read their widget here. `shown` is a selector and its text, and `sent` the form's values. */
export const cases = {
  'a combobox': {
    kind: 'combobox',
    options: {
      items,
      form,
      filter: matchText(),
      initialSelectedItem: 'Banana',
      position: floating(),
      features: [animated()],
    },
    markup: {toggle: true, clear: true},
    shown: ['input', 'Banana'],
    sent: ['Banana'],
  },
  'a controlled combobox': {
    kind: 'combobox',
    options: {items, selectedItem: 'Cherry'},
    markup: {},
    shown: ['input', 'Cherry'],
  },
  'a select that is empty': {
    kind: 'select',
    options: {items, form},
    markup: {},
    shown: ['[role=combobox]', 'Choose'],
    sent: [''],
  },
  'an open select with groups, tags and a search field': {
    kind: 'select',
    options: {
      items,
      form,
      multiple: true,
      initialSelectedKeys: ['Apple', 'Cherry'],
      initialIsOpen: true,
      groups: groupBy((item) => item[0]),
      filter: matchText(),
    },
    markup: {popup: true, search: true, tags: true, selectAll: true, memoRows: true},
    shown: ['[role=option][aria-selected=true]', 'Apple'],
    sent: ['Apple', 'Cherry'],
  },
  'a windowed listbox': {
    kind: 'listbox',
    options: {items: Array.from({length: 1000}, (_, index) => `Row ${index}`), virtual: windowed({rowHeight: 20})},
    markup: {content: true},
    shown: ['[aria-posinset="2"]', 'Row 1'],
  },
  'a tree': {
    kind: 'combobox',
    options: {items: places, features: [tree({children: childrenOf})], initialSelectedKey: 'rome', initialIsOpen: true},
    markup: {},
    shown: ['[role=treeitem][aria-level="3"][aria-selected=true]', 'Rome'],
  },
  'a grid': {
    kind: 'listbox',
    options: {items, features: [grid({columns: 3})]},
    markup: {lines: true},
    shown: ['[aria-rowindex="2"] [role=gridcell]', 'Cherry'],
  },
  mentions: {
    kind: 'combobox',
    options: {items, features: [mentions({triggers: ['@']})], initialInputValue: 'Hi <b> & all'},
    markup: {textarea: true},
    shown: ['textarea', 'Hi <b> & all'],
  },
  'a tag group': {
    kind: 'tagGroup',
    options: {initialItems: items},
    markup: {input: true},
    shown: ['[data-part=tag]', 'Apple×'],
  },
}
