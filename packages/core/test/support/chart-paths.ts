import * as core from '@detent/core'
import {explore} from './chart-graph'

export const charts = {
  select: core.selectChart,
  combobox: core.comboboxChart,
  listbox: core.listboxChart,
  tagGroup: core.tagGroupChart,
}

/** These have the states of every named feature, where a widget runs only those of its own. */
export const machines = {
  select: core.selectMachine,
  combobox: core.comboboxMachine,
  listbox: core.listboxMachine,
  tagGroup: core.tagGroupMachine,
}

const items = ['Apple', 'Apricot', 'Banana']
const events = (types, fields) => types.split(' ').map((type) => ({type, ...fields}))
const type = (inputValue, fields) => ({type: 'input.change', inputValue, ...fields})
/** The parent passes the scenario's options with these beside them. */
const pass = (...each) => each.map((passed) => ({type: 'options.change', passed}))
const moves = events('key.down key.up key.home key.end key.pageDown key.pageUp')
const tagEvents = [
  ...events(
    'tag.enter tag.leave tag.blur tag.previous tag.next tag.first tag.last tag.delete tag.backspace tag.deleteLast',
  ),
  ...events('tag.click tag.focus tag.removeClick call.setActiveIndex', {index: 0}),
]

const endsOfEditing = [
  ...['banana', 'zz', ''].flatMap((text) => [type(text), type(text, {composing: true})]),
  ...events('key.enter blur input.commit'),
  {type: 'input.fill', inputValue: 'banana'},
  ...pass({disabled: true}),
]

export const endOfTypeahead = (kind) => `xstate.after.500.${kind}.typeahead.buffering`

/** Options, and the events that matter under them. `features` is the package that they come from. */
const pickerScenarios = (kind) => [
  {
    name: 'keys and pointer',
    options: () => ({openOnFocus: true}),
    events: [
      ...moves,
      ...events('key.altDown key.altUp key.enter key.space key.escape toggle.click focus blur menu.leave unmount'),
      ...events('call.openMenu call.closeMenu call.toggleMenu clear.click search.progress'),
      ...events('item.hover item.click call.setHighlightedIndex', {index: 1}),
      {type: 'blur', cause: 'tab'},
      {type: 'key.character', key: 'b'},
      {type: endOfTypeahead(kind)},
    ],
  },
  {
    name: 'text',
    options: ({matchText}) => ({
      filter: matchText(),
      autocomplete: kind === 'combobox' ? 'both' : undefined,
      initialSelectedItem: 'Apple',
    }),
    events: [
      ...[type('ap', {appended: true}), type('ap', {composing: true}), type('')],
      ...events('input.compositionEnd input.click key.down key.enter key.escape blur call.closeMenu call.reset'),
      ...events('call.selectItem call.removeSelectedItem', {item: 'Banana'}),
      ...events('call.setSelectedItems form.change', {items: ['Apricot']}),
      ...[
        {type: 'call.setInputValue', inputValue: 'b'},
        {type: 'call.setInputValue', inputValue: ''},
      ],
      {type: 'item.hover', index: 1},
    ],
    keyOf: ({context}) => !context.inputValue,
  },
  {
    name: 'the other defaults',
    options: ({matchText}) => ({
      filter: matchText(),
      selectOnBlur: 'always',
      clearOnEscape: true,
      initialSelectedItem: 'Apple',
    }),
    events: [type('ap'), type('ap', {composing: true}), ...events('key.down key.escape blur call.closeMenu')],
  },
  {
    name: 'the end of editing',
    options: ({matchText}) => ({filter: matchText(), initialSelectedItem: 'Apple'}),
    events: endsOfEditing,
    keyOf: ({context}) => context.inputValue,
  },
  {
    name: 'custom text',
    options: ({matchText}) => ({filter: matchText(), initialSelectedItem: 'Apple', allowCustomText: true}),
    events: [...endsOfEditing, {type: 'form.change', items: [], inputValue: 'zz'}],
    keyOf: ({context}) => context.inputValue,
  },
  {
    name: 'a named item in a draft',
    options: ({matchText}) => ({filter: matchText(), confirm: true}),
    events: [type('banana'), {type: 'key.enter'}],
  },
  {
    name: 'a completion',
    options: ({matchText}) => ({filter: matchText(), autocomplete: kind === 'combobox' ? 'both' : undefined}),
    events: [
      type('ap', {appended: true}),
      ...events('input.acceptCompletion call.setHighlightedIndex item.click group.toggle group.enterHeader', {
        index: 1,
      }),
      ...pass({items: ['Fig']}),
    ],
    keyOf: ({context}) => context.completion,
  },
  {
    name: 'leaving by Tab',
    options: () => ({selectOnBlur: 'tab'}),
    events: [{type: 'key.down'}, {type: 'blur', cause: 'tab'}],
  },
  {
    name: 'a draft of several',
    options: () => ({multiple: true, maxSelected: 2, confirm: true}),
    events: [
      ...events('key.down key.enter key.selectAll key.confirm key.escape blur call.openMenu call.closeMenu call.reset'),
      ...events('selectAll.click clear.click confirm.click cancel.click'),
      ...events('key.down item.click', {index: 1, extend: true}),
    ],
  },
  {
    name: 'tags',
    options: () => ({multiple: true, initialSelectedItems: ['Apple', 'Banana']}),
    events: tagEvents,
  },
  {
    name: 'groups that collapse',
    options: ({groupBy}) => ({groups: groupBy((item) => item[0], {collapsible: true})}),
    events: [
      ...events('key.down key.enter'),
      ...events('group.toggle group.enterHeader', {position: 0}),
      {type: 'call.openMenu'},
    ],
  },
  {
    name: 'groups that are selected',
    options: ({groupBy}) => ({multiple: true, groups: groupBy((item) => item[0], {selectable: true})}),
    events: events('key.down key.enter'),
  },
  {
    name: 'new items',
    options: ({creatable, matchText}) => ({filter: matchText(), create: creatable(() => new Promise(() => {}))}),
    events: [
      type('Kiwi'),
      ...events('key.enter unmount'),
      {type: 'input.paste', texts: ['Fig']},
      {type: 'item.click', index: 0},
      ...[false, true].map((keepText) => ({type: 'create.done', items: ['Kiwi'], keepText})),
      {type: 'create.fail', error: 'No', texts: ['Kiwi'], items: ['Fig']},
    ],
  },
  {
    name: 'several new items at once',
    options: ({creatable, matchText}) => ({filter: matchText(), create: creatable(() => new Promise(() => {}))}),
    events: [
      type('Kiwi'),
      {type: 'key.enter'},
      {type: 'input.paste', texts: ['Fig']},
      {type: 'create.done', items: ['Kiwi'], keepText: true, finished: ['Kiwi']},
      {type: 'create.fail', error: 'No', texts: ['Kiwi'], items: [], finished: ['Kiwi']},
    ],
    keyOf: ({context}) => context.creation?.texts,
  },
  {
    name: 'new items alone',
    options: ({creatable}) => ({items: [], create: creatable(() => new Promise(() => {}))}),
    events: [type('Kiwi'), type('')],
  },
  {
    name: 'a key that cannot be resolved',
    options: ({remote}) => ({initialSelectedKey: 'Fig', source: remote(() => new Promise(() => {}))}),
    events: [{type: 'source.resolve', keys: ['Fig'], items: [], error: 'No'}, ...events('call.retry call.openMenu')],
    keyOf: ({context}) => context.resolution?.error,
  },
  {
    name: 'changes of options',
    options: () => ({defaultHighlightedIndex: 0}),
    events: [
      ...events('key.down call.openMenu focus'),
      {type: 'item.hover', index: 1},
      {type: 'source.report', report: {status: 'idle', query: undefined, items: () => undefined, hasMore: false}},
      ...pass(
        {},
        {items: []},
        {items: ['Fig', ...items]},
        {disabled: true},
        {multiple: true},
        {isItemDisabled: () => true},
      ),
    ],
  },
  {
    name: 'controlled popup and highlight',
    options: () => ({}),
    events: [
      ...events('key.down key.escape'),
      {type: 'item.hover', index: 1},
      ...pass({isOpen: true}, {isOpen: false}, {highlightedIndex: 2}),
    ],
  },
  {
    name: 'controlled text and selection',
    options: ({matchText}) => ({filter: matchText()}),
    events: [
      ...[
        type('ap'),
        type('ap', {composing: true}),
        {type: 'call.closeMenu'},
        {type: 'call.setInputValue', inputValue: 'b'},
      ],
      {type: 'clear.click'},
      ...pass({inputValue: 'a'}, {inputValue: ''}, {selectedItem: 'Banana'}),
    ],
  },
  {
    name: 'a popup that is kept closed',
    options: ({matchText}) => ({
      filter: matchText(),
      clearOnEscape: true,
      isOpen: kind === 'listbox' ? undefined : false,
    }),
    events: [type('ap'), type('ap', {composing: true}), {type: 'key.escape'}, ...pass({selectedItem: 'Banana'})],
  },
]

const tagGroupScenarios = [
  {
    name: 'tags',
    options: () => ({initialItems: ['Apple']}),
    events: [
      ...tagEvents,
      ...events('call.addItem call.removeItem', {item: 'Banana'}),
      ...[{type: 'call.setItems', items: ['Fig']}, {type: 'call.reset'}],
    ],
  },
]

export const optionsOf = (kind, scenario, features, passed) => ({
  id: 'path',
  ...(kind !== 'tagGroup' && {items}),
  ...scenario.options(features),
  ...passed,
})

/** For each state and transition of a widget's chart that can be reached, a shortest path that takes it. */
export function pathsThrough(kind) {
  const [machine, {resolve}] = [machines[kind], charts[kind]]
  const found = new Map()
  for (const scenario of kind === 'tagGroup' ? tagGroupScenarios : pickerScenarios(kind)) {
    function prepare(snapshot, {passed}) {
      if (!passed) return snapshot
      const options = resolve({...optionsOf(kind, scenario, core, passed), variant: Object.entries(passed).join()})
      return {...snapshot, context: {...snapshot.context, options: () => options}}
    }
    const keyOf = (snapshot) => [snapshot.context.options().variant, scenario.keyOf?.(snapshot)]
    explore(machine, {input: optionsOf(kind, scenario, core), events: scenario.events, keyOf, prepare}, found, scenario)
  }
  return found
}

export const remoteSettings = {debounce: 100, minLength: 2}

/** The same for a remote source. The graph cannot wait for a request, so it sends the events that would end one. */
export function pathsThroughRemote() {
  const settings = () => ({...remoteSettings, load: () => new Promise(() => {}), itemToKey: (item) => item})
  const pages = [{items: ['Apple']}, {items: ['Apricot'], cursor: 1}, {items: [], cursor: 2}]
  const eventsIn = ({value, context}) => [
    ...['a', 'ap', 'ba'].flatMap((query) =>
      query === context.query ? [] : [true, false].map((typed) => ({type: 'query.change', query, typed})),
    ),
    ...events('query.drop cache.drop list.nearEnd retry xstate.after.debounce.remote.waiting'),
    ...pages.map((output) => ({type: `xstate.done.actor.0.remote.${value}`, output})),
    {type: `xstate.error.actor.0.remote.${value}`, error: 'No'},
  ]
  // The cache is one Map that all branches of the walk would share.
  function prepare(snapshot) {
    const cache = new Map(snapshot.context.cache())
    return {...snapshot, context: {...snapshot.context, cache: () => cache}}
  }
  const keyOf = ({context: {query, answer}}) => [query, answer?.query, answer?.cursor]
  const found = new Map()
  explore(core.remoteMachine, {input: {settings}, events: eventsIn, keyOf, prepare}, found, {name: 'remote'})
  return found
}
