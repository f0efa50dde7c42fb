import {countClicks, hookListeners, keyOf, someFruit, someStart} from './fruit'
import {anOpenState, aSelection, aText, labels, orLoose, someLabels} from './loose'
import {parentChange, someControl} from './parent'
import {print} from './stage'

const stateKeys = ['highlightedIndex', 'isOpen', 'selectedItem', 'inputValue']
const texts = ['', 'a', 'ap', 'Apple', 'zz']
const selectValues = {
  highlightedIndex: (random) => orLoose(random, random.int(-1, 4), null, undefined),
  isOpen: anOpenState,
  selectedItem: aSelection,
}
const comboboxValues = {...selectValues, inputValue: (random) => aText(random, texts)}

const reducers = {
  watch: (_, {changes}) => changes,
  stayOpen: (state, {type, changes}) =>
    /item_click|enter/.test(type) ? {...changes, isOpen: true, highlightedIndex: state.highlightedIndex} : changes,
  refuse: (state, {type, changes}) => (/blur|mouse|escape/.test(type) ? state : changes),
  partial: (_, {changes: {isOpen, highlightedIndex}}) => ({isOpen, highlightedIndex}),
  countClicks,
  mutate(_, {type, changes}) {
    if (/change|character|open_menu/.test(type)) changes.highlightedIndex = 1
    return changes
  },
}

function setup(random, values) {
  const control = someControl(random, values)
  return {
    ...control,
    reducer: random.chance(0.3) ? undefined : random.pick(['watch', 'watch', ...Object.keys(reducers)]),
    labels: someLabels(random),
    speaks: random.chance(0.3),
    props: {
      items: someFruit(random),
      disabledIds: random.pick([[], [], [0], [1, 2], [0, 3, 4], [0, 1, 2, 3, 4, 5]]),
      ...random.maybe(0.3, {itemToKey: keyOf}),
      ...someStart(random, values),
      ...control.props,
    },
  }
}

const keys = ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp', 'Enter', 'Enter', 'Escape', 'Home', 'End']
const rareKeys = ['PageUp', 'PageDown', ' ', 'Tab', 'ArrowLeft', 'Backspace']
const letters = ['a', 'a', 'A', 'p', 'b', 'l', 'c', 'z', ' ']

function action(random) {
  return random.pick([
    ['openMenu'],
    ['closeMenu'],
    ['toggleMenu'],
    ['reset'],
    ['setHighlightedIndex', orLoose(random, random.int(-1, 6), null, undefined)],
    ['selectItem', selectValues.selectedItem(random)],
    ['setInputValue', aText(random, texts)],
  ])
}

function step(random, walkSetup, values, on, typing) {
  const item = () => `w-item-${random.int(0, 4)}`
  const modifier = () => random.pick([{}, {}, {}, {}, {}, {altKey: true}, {shiftKey: true}, {ctrlKey: true}])
  return random.weighted([
    [30, () => ({do: 'key', on, key: random.pick(keys), ...modifier()})],
    [6, () => ({do: 'key', on, key: random.pick(rareKeys), ...modifier()})],
    [12, typing],
    [10, () => ({do: 'click', on: random.pick([on, on, 'w-toggle-button', 'w-label', 'w-menu'])})],
    [6, () => ({do: 'click', on: item()})],
    [3, () => ({do: 'click', on: random.pick(['page', 'elsewhere'])})],
    [8, () => ({do: 'hover', on: item()})],
    [2, () => ({do: 'leave', on: 'w-menu'})],
    [4, () => random.pick([{do: 'focus', on: 'elsewhere'}, {do: 'blur'}, {do: 'switchWindow'}])],
    [2, () => ({do: 'mouse', on: random.pick(['page', 'w-menu']), type: random.pick(['mousedown', 'mouseup'])})],
    [2, () => ({do: 'touch', on: random.pick(['page', 'w-menu', on]), drag: random.chance(0.4)})],
    [8, () => ({do: 'call', calls: [action(random)]})],
    [2, () => ({do: 'call', calls: [action(random), action(random)]})],
    [3, () => ({do: 'props', props: {items: someFruit(random)}})],
    [1, () => ({do: 'props', props: {disabledIds: [random.int(0, 4)]}})],
    [4, () => parentChange(random, values, walkSetup)],
    [5, () => ({do: 'wait', ms: random.pick([100, 200, 300, 500])})],
  ])
}

function usePicker(hook, stage, {disabledIds, ...props}) {
  const picker = hook({
    id: 'w',
    itemToString: labels[stage.setup.labels],
    isItemDisabled: (item) => disabledIds.includes(item?.id),
    scrollIntoView: (...nodes) => stage.log('scrolls', nodes),
    ...(stage.setup.speaks && {getA11yStatusMessage: print}),
    ...hookListeners(stage, stateKeys, reducers),
    ...props,
  })
  stage.beginRender(picker)
  return picker
}

function drawList(stage, picker, items) {
  return (
    <>
      <span {...stage.part('label', picker.getLabelProps())} />
      <div {...stage.part('toggle', picker.getToggleButtonProps())} />
      <ul {...stage.part('menu', picker.getMenuProps())}>
        {picker.isOpen &&
          items.map((item, index) => (
            <li key={item.id} {...stage.part(`item${index}`, picker.getItemProps({item, index}))} />
          ))}
      </ul>
    </>
  )
}

export const select = {
  name: 'useSelect',
  stateKeys,
  setup: (random) => setup(random, selectValues),
  step: (random, walkSetup) =>
    step(random, walkSetup, selectValues, 'w-toggle-button', () => ({
      do: 'key',
      on: 'w-toggle-button',
      key: random.pick(letters),
      ...random.maybe(0.05, {ctrlKey: true}),
    })),
  Widget: ({stage, props}) => drawList(stage, usePicker(stage.library.useSelect, stage, props), props.items),
}

export const combobox = {
  name: 'useCombobox',
  stateKeys,
  setup: (random) => setup(random, comboboxValues),
  step: (random, walkSetup) =>
    step(random, walkSetup, comboboxValues, 'w-input', () => ({do: 'type', on: 'w-input', text: random.pick(texts)})),
  Widget({stage, props}) {
    const picker = usePicker(stage.library.useCombobox, stage, props)
    return (
      <>
        <input {...stage.part('input', picker.getInputProps())} />
        {drawList(stage, picker, props.items)}
      </>
    )
  },
}
