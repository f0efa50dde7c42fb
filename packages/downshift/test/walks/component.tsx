import {countClicks, someFruit, someStart} from './fruit'
import {anOpenState, aSelection, aText, labels, orLoose, someLabels} from './loose'
import {answer, parentChange, someControl} from './parent'
import {print} from './stage'

const texts = ['', 'a', 'ap', 'Apple']
const values = {
  highlightedIndex: (random) => random.pick([null, 0, 1, 2, 4]),
  isOpen: anOpenState,
  selectedItem: aSelection,
  inputValue: (random) => aText(random, texts),
}
const stateKeys = Object.keys(values)
const stateOf = (helpers) => stateKeys.map((key) => helpers[key])

const reducers = {
  watch: (_, changes) => changes,
  stayOpen: (state, changes) =>
    /click_item|keydown_enter/.test(changes.type)
      ? {...changes, isOpen: state.isOpen, highlightedIndex: state.highlightedIndex, inputValue: ''}
      : changes,
  refuse: (_, changes) => (/blur|mouse/.test(changes.type) ? {} : changes),
  countClicks: (state, changes) => countClicks(state, {type: changes.type, changes}),
  untyped: (_, {type, ...changes}) => changes,
}

function action(random) {
  const other = () => random.pick([undefined, undefined, {type: 'mine', stray: 1}, {isOpen: true}, {inputValue: 'x'}])
  return random.pick([
    ['openMenu', 'done'],
    ['closeMenu', 'done'],
    ['toggleMenu', other(), 'done'],
    ['reset', other(), 'done'],
    ['clearSelection', 'done'],
    ['selectItem', values.selectedItem(random), other(), 'done'],
    ['selectItemAtIndex', random.int(0, 5), other(), 'done'],
    ['selectHighlightedItem', other(), 'done'],
    ['setHighlightedIndex', random.pick([undefined, null, 0, 2, 6]), other()],
    ['setState', {inputValue: aText(random, texts)}, 'done'],
    ['setState', ({isOpen}) => ({isOpen: !isOpen, inputValue: 'fn'}), 'done'],
  ])
}

function listeners(stage) {
  const {reducer} = stage.setup
  const note = (name) => (value, helpers) => stage.log('callbacks', [name, value, stateOf(helpers)])
  return {
    onChange: note('onChange'),
    onSelect: note('onSelect'),
    onUserAction: note('onUserAction'),
    onInputValueChange: note('onInputValueChange'),
    onOuterClick: (helpers) => note('onOuterClick')(undefined, helpers),
    onStateChange(changes, helpers) {
      note('onStateChange')(changes, helpers)
      for (const key of stateKeys) if (key in changes) answer(stage, key, changes[key])
    },
    scrollIntoView: (...nodes) => stage.log('scrolls', nodes),
    getA11yStatusMessage: print,
    ...(reducer && {
      stateReducer(state, changes) {
        stage.log('reducer', [state, changes])
        return reducers[reducer](state, changes)
      },
    }),
  }
}

export const component = {
  name: 'Downshift',
  stateKeys,
  setup(random) {
    const control = someControl(random, values)
    const {highlightedIndex, isOpen} = values
    return {
      ...control,
      reducer: random.chance(0.3) ? undefined : random.pick(['watch', 'watch', ...Object.keys(reducers)]),
      labels: someLabels(random),
      props: {
        items: someFruit(random),
        disabledIds: random.pick([[], [], [0], [1, 2], [0, 1, 2, 3, 4, 5]]),
        ...someStart(random, values, ['initial']),
        ...someStart(random, {highlightedIndex, isOpen}, ['default']),
        ...random.maybe(0.2, {itemCount: orLoose(random, 7, Infinity, Number.NaN, 5_000_000, -1, '3')}),
        ...control.props,
      },
    }
  },
  step(random, setup) {
    const keys = [
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
      'ArrowUp',
      'Enter',
      'Enter',
      'Escape',
      'Home',
      'End',
      ' ',
      'PageUp',
    ]
    const item = () => `w-item-${random.int(0, 4)}`
    const control = () => random.pick(['w-input', 'w-input', 'w-toggle'])
    const modifier = () => random.pick([{}, {}, {}, {}, {}, {altKey: true}, {shiftKey: true}])
    return random.weighted([
      [35, () => ({do: 'key', on: control(), key: random.pick(keys), ...modifier()})],
      [10, () => ({do: 'type', on: 'w-input', text: random.pick(texts)})],
      [8, () => ({do: 'click', on: random.pick(['w-toggle', 'w-toggle', 'w-input', 'w-menu'])})],
      [6, () => ({do: 'click', on: item()})],
      [3, () => ({do: 'click', on: random.pick(['page', 'elsewhere'])})],
      [8, () => ({do: 'hover', on: item()})],
      [4, () => random.pick([{do: 'focus', on: 'elsewhere'}, {do: 'blur'}, {do: 'switchWindow'}])],
      [2, () => ({do: 'mouse', on: random.pick(['page', 'w-menu']), type: random.pick(['mousedown', 'mouseup'])})],
      [2, () => ({do: 'touch', on: random.pick(['page', 'w-menu']), drag: random.chance(0.4)})],
      [12, () => ({do: 'call', calls: [action(random)]})],
      [2, () => ({do: 'call', calls: [action(random), action(random)]})],
      [3, () => ({do: 'props', props: {items: someFruit(random)}})],
      [4, () => parentChange(random, values, setup)],
      [10, () => ({do: 'wait', ms: random.pick([0, 0, 200, 300])})],
    ])
  },
  Widget({stage, props: {items, disabledIds, ...props}}) {
    const Downshift = stage.library.default
    const draw = (helpers) => {
      stage.beginRender(helpers)
      return (
        <div {...stage.part('root', helpers.getRootProps({}, {suppressRefError: true}))}>
          <span {...stage.part('label', helpers.getLabelProps())} />
          <input {...stage.part('input', helpers.getInputProps())} />
          <button {...stage.part('toggle', helpers.getToggleButtonProps({id: 'w-toggle'}))} />
          <ul {...stage.part('menu', helpers.getMenuProps())}>
            {helpers.isOpen &&
              items.map((item, index) => {
                const itemProps = helpers.getItemProps({item, index, disabled: disabledIds.includes(item.id)})
                return <li key={item.id} {...stage.part(`item${index}`, itemProps)} />
              })}
          </ul>
        </div>
      )
    }
    return (
      <Downshift id="w" itemToString={labels[stage.setup.labels]} {...listeners(stage)} {...props}>
        {draw}
      </Downshift>
    )
  },
}
