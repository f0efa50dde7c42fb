import fc from 'fast-check'

/** Labels that repeat, share a start or carry an accent, and keys that are falsy or live on `Object.prototype`. */
export const pool = [
  {id: 0, label: 'Apple', groups: ['Pome']},
  {id: 'apricot', label: 'Apricot', groups: ['Stone']},
  {id: 'banana', label: 'Banana', groups: []},
  {id: '__proto__', label: 'Cherry', groups: ['Stone', 'Red']},
  {id: 'twin', label: 'Apple', groups: ['Red']},
  {id: 'edam', label: 'Édam', groups: ['Other']},
  {id: 'pear', label: 'Pear', groups: ['Pome']},
]

export const anItem = fc.nat(pool.length - 1)
export const someItems = fc.uniqueArray(anItem, {maxLength: pool.length, size: 'max'})
export const aText = fc.constantFrom('', 'a', 'ap', 'Apple', 'e', ' ', 'zz', 'cherry ', 'edam', 'Kiwi')
export const aPaste = fc.constantFrom(['Kiwi'], ['apple', 'Fig', 'fig'], ['Lime', 'pear'])

/** Mostly absent, so that a walk has a few of the options and a failure shrinks to those that matter. */
const sometimes = (...values) =>
  fc.oneof(
    {withCrossShrink: true},
    {weight: 2, arbitrary: fc.constant(undefined)},
    {weight: 1, arbitrary: fc.constantFrom(...values)},
  )

const aParent = sometimes('accepts', 'accepts', 'refuses', 'is late')

/** A picker's options, features and parent, as plain data that prints well when a walk fails. */
export const aSetup = fc.record({
  kind: fc.constantFrom('combobox', 'select', 'listbox'),
  items: someItems,
  disabledItems: fc.uniqueArray(anItem, {maxLength: 3}),
  multiple: fc.boolean(),
  selected: fc.uniqueArray(anItem, {maxLength: 2}),
  maxSelected: sometimes(2, 3),
  confirm: sometimes(true),
  loop: sometimes(true, false),
  selectOnBlur: sometimes('always', 'never'),
  allowCustomText: sometimes(true),
  clearOnEscape: sometimes(true),
  openOnFocus: sometimes(true),
  autocomplete: sometimes('both'),
  defaultHighlightedIndex: sometimes(0, 2),
  filter: fc.constantFrom(undefined, 'contains', 'fuzzy', 'function'),
  groups: sometimes(
    {},
    {collapsible: true},
    {selectable: true},
    {collapsible: true, selectable: true, collapsed: true},
  ),
  create: sometimes('at once', 'later'),
  source: sometimes(undefined, 'remote'),
  rendersOften: sometimes(true),
  copiesItems: sometimes(true),
  controls: fc.record({selection: aParent, inputValue: aParent, isOpen: aParent, highlightedIndex: aParent}),
})

/** What a parent or a server does on its own account. */
export const anOutsideAct = fc.oneof(
  fc.record({act: fc.constant('change'), to: fc.record({items: someItems})}),
  fc.record({act: fc.constant('change'), to: fc.record({disabledItems: someItems})}),
  fc.record({act: fc.constant('change'), to: fc.constantFrom({}, {disabled: true}, {readOnly: true})}),
  fc.record({act: fc.constant('change'), to: fc.constant({disabled: false, readOnly: false})}),
  fc.record({
    act: fc.constant('dictate'),
    values: fc.record(
      {selection: fc.uniqueArray(anItem, {maxLength: 2}), inputValue: aText, isOpen: fc.boolean()},
      {requiredKeys: []},
    ),
  }),
  fc.record({act: fc.constantFrom('answer', 'answer', 'answer', 'answer the oldest', 'fail', 'catch up')}),
)

/** Leaves out what is absent or empty, so that a failing walk reads at a glance. */
export const printed = (walk) =>
  JSON.stringify(walk, (key, value) => (key === 'controls' && !Object.values(value).some(Boolean) ? undefined : value))
