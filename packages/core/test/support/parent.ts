import {pool} from './random-setups'
import {shapeOptions} from './shapes'

const pageSize = 3
const plainOptions = [
  'multiple',
  'confirm',
  'loop',
  'selectOnBlur',
  'allowCustomText',
  'clearOnEscape',
  'openOnFocus',
  'defaultHighlightedIndex',
  'disabled',
  'readOnly',
]

export const contains = ({label}, query) => label.toLowerCase().includes(query.toLowerCase())
export const callbackOf = (key) => `on${key[0].toUpperCase()}${key.slice(1)}Change`

/**
 * Plays the program around a picker: it owns the controlled values, writes its options inline as a render does, and
 * answers for the server. `features` is the package that they come from.
 */
export function createParent(firstSetup, features) {
  let setup = firstSetup
  const {selection: controlsSelection, ...others} = setup.controls
  const selectionKey = setup.multiple ? 'selectedItems' : 'selectedItem'
  const controls = {...others, [selectionKey]: controlsSelection}
  if (setup.kind === 'listbox') controls.isOpen = undefined
  const itemsAt = (indices) => indices.map((index) => (setup.copiesItems ? {...pool[index]} : pool[index]))
  const selectionOf = (indices) => (setup.multiple ? itemsAt(indices) : (itemsAt(indices)[0] ?? null))
  const values = {
    [selectionKey]: selectionOf(setup.selected),
    inputValue: '',
    isOpen: false,
    highlightedIndex: -1,
    ...setup.startsWith,
  }
  let owed = {}
  const waiting = []
  const calls = []

  const later = (result) =>
    new Promise((resolve, reject) => waiting.push({answer: () => resolve(result), fail: () => reject('No')}))

  function load({query, cursor = 0}) {
    const found = itemsAt(setup.items).filter((item) => contains(item, query))
    const next = cursor + pageSize
    return later({items: found.slice(cursor, next), cursor: next < found.length ? next : undefined})
  }

  function toItem(text) {
    const item = {id: `new ${text}`, label: text, groups: []}
    return setup.create === 'later' ? later(item) : item
  }

  const hearOf = (key) => (change) => {
    calls.push({key, type: change.type, value: change[key]})
    if (controls[key] === 'accepts') values[key] = change[key]
    if (controls[key] === 'is late') owed[key] = change[key]
  }

  function options() {
    const filter = setup.source ? undefined : setup.filter
    const {groups, create, source, multiple, maxSelected, disabledItems} = setup
    const keys = Object.keys(values)
    const ids = [values[selectionKey] ?? []].flat().map(({id}) => id)
    const byKey = {[selectionKey]: undefined, ...(multiple ? {selectedKeys: ids} : {selectedKey: ids[0] ?? null})}
    return {
      id: 'walk',
      ...Object.fromEntries(plainOptions.map((name) => [name, setup[name]])),
      ...Object.fromEntries(keys.map((key) => [callbackOf(key), hearOf(key)])),
      ...Object.fromEntries(keys.flatMap((key) => (controls[key] ? [[key, values[key]]] : []))),
      ...(setup.byKey && byKey),
      [multiple ? 'initialSelectedItems' : 'initialSelectedItem']: selectionOf(setup.selected),
      autocomplete: setup.kind === 'combobox' ? setup.autocomplete : undefined,
      maxSelected: multiple ? maxSelected : undefined,
      items: source ? undefined : itemsAt(setup.items),
      isItemDisabled: (item) => disabledItems.some((index) => pool[index].id === item.id),
      filter:
        filter === 'function' ? (item, query) => contains(item, query) : filter && features.matchText({mode: filter}),
      groups: groups && features.groupBy((item) => item.groups, {...groups, selectable: multiple && groups.selectable}),
      create: create && features.creatable(toItem),
      source: source && features.remote(load, {debounce: 0}),
      ...shapeOptions(setup, features, itemsAt, load),
    }
  }

  const acts = {
    change({to}) {
      setup = {...setup, ...to}
    },
    dictate({values: {selection, ...rest}}) {
      Object.assign(values, rest, selection && {[selectionKey]: selectionOf(selection)})
    },
    'catch up'() {
      Object.assign(values, owed)
      owed = {}
    },
    // The newest first, so that older answers arrive out of order.
    answer: () => waiting.pop()?.answer(),
    'answer the oldest': () => waiting.shift()?.answer(),
    fail: () => waiting.pop()?.fail(),
  }

  return {
    selectionKey,
    controls,
    values,
    calls,
    options,
    setup: () => setup,
    owesAnswers: () => waiting.length > 0,
    perform: (step) => acts[step.act](step),
  }
}
