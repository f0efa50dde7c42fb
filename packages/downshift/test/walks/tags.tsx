import {aFruit, countClicks, fruit, hookListeners, keyOf, someStart} from './fruit'
import {orLoose} from './loose'
import {parentChange, someControl} from './parent'
import {print} from './stage'

const someTags = (random) => fruit.slice(0, random.pick([0, 1, 2, 3, 3, 4, 5]))
const someTagsOrNone = (random) => orLoose(random, someTags(random), null, null, undefined, '', false)
const aTag = (random) => orLoose(random, aFruit(random), '', 0, false, null)
const activeIndex = (random) => orLoose(random, random.int(-1, 2), null, undefined)
const tag = (random) => `w-tag-${random.int(0, 3)}`

const reducers = {
  watch: (_, {changes}) => changes,
  refuse: (state, {type, changes}) => (/backspace|click/.test(type) ? state : changes),
  countClicks,
  partial: (_, {changes: {activeIndex, ...list}}) => list,
}

function setup(random, values, prefixes, extra) {
  const control = someControl(random, values)
  return {
    ...control,
    reducer: random.chance(0.3) ? undefined : random.pick(['watch', 'watch', ...Object.keys(reducers)]),
    props: {...extra, ...someStart(random, values, prefixes), ...control.props},
  }
}

const selectionValues = {activeIndex, selectedItems: someTagsOrNone}

function selectionAction(random) {
  return random.pick([
    ['addSelectedItem', aTag(random)],
    ['addSelectedItem', aFruit(random)],
    ['removeSelectedItem', aTag(random)],
    ['removeSelectedItem', {...aFruit(random)}],
    ['setSelectedItems', someTagsOrNone(random)],
    ['setActiveIndex', orLoose(random, random.int(-1, 4), null, undefined)],
    ['reset'],
  ])
}

export const multipleSelection = {
  name: 'useMultipleSelection',
  stateKeys: Object.keys(selectionValues),
  setup: (random) =>
    setup(random, selectionValues, undefined, {
      ...random.maybe(0.7, {initialSelectedItems: someTags(random)}),
      ...random.maybe(0.3, {itemToKey: keyOf}),
      ...random.maybe(0.3, {getA11yStatusMessage: print}),
      ...random.maybe(0.2, {keyNavigationPrevious: 'ArrowUp', keyNavigationNext: 'ArrowDown'}),
    }),
  step(random, walkSetup) {
    const keys = ['ArrowLeft', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Backspace', 'Delete', 'Home', 'a']
    const key = () => ({key: random.pick(keys), ...random.maybe(0.1, {[random.pick(['shiftKey', 'metaKey'])]: true})})
    return random.weighted([
      [30, () => ({do: 'key', ...key()})],
      [12, () => ({do: 'key', on: random.pick(['w-input', 'w-input', tag(random)]), ...key()})],
      [15, () => ({do: 'click', on: random.pick([tag(random), tag(random), 'w-input', 'elsewhere'])})],
      [3, () => ({do: 'type', on: 'w-input', text: random.pick(['', '', 'a'])})],
      [20, () => ({do: 'call', calls: [selectionAction(random)]})],
      [2, () => ({do: 'call', calls: [selectionAction(random), selectionAction(random)]})],
      [2, () => ({do: 'props', props: {preventKeyAction: random.chance(0.4)}})],
      [5, () => parentChange(random, selectionValues, walkSetup)],
      [4, () => ({do: 'wait', ms: random.pick([100, 200, 500])})],
    ])
  },
  Widget({stage, props: {preventKeyAction, ...props}}) {
    const listeners = hookListeners(stage, multipleSelection.stateKeys, reducers)
    const selection = stage.library.useMultipleSelection({...listeners, ...props})
    stage.beginRender(selection)
    return (
      <>
        {(selection.selectedItems || []).map((selectedItem, index) => {
          const id = `w-tag-${index}`
          return <span key={id} {...stage.part(id, selection.getSelectedItemProps({selectedItem, index, id}))} />
        })}
        <input {...stage.part('dropdown', selection.getDropdownProps({id: 'w-input', preventKeyAction}))} />
      </>
    )
  },
}

const groupValues = {activeIndex, items: someTagsOrNone}
const addItem = (random) => ['addItem', aTag(random), ...(random.chance(0.4) ? [random.int(0, 5)] : [])]

export const tagGroup = {
  name: 'useTagGroup',
  stateKeys: Object.keys(groupValues),
  setup: (random) => setup(random, groupValues, ['initial'], random.maybe(0.8, {initialItems: someTags(random)})),
  step(random, walkSetup) {
    const key = () => random.pick(['ArrowLeft', 'ArrowLeft', 'ArrowRight', 'ArrowRight', 'Backspace', 'Delete', 'End'])
    return random.weighted([
      [25, () => ({do: 'key', key: key(), ...random.maybe(0.1, {shiftKey: true})})],
      [15, () => ({do: 'key', on: random.pick([tag(random), tag(random), 'w-input']), key: key()})],
      [15, () => ({do: 'click', on: random.pick([tag(random), tag(random), 'elsewhere'])})],
      [8, () => ({do: 'click', on: `${tag(random)}-remove`})],
      [18, () => ({do: 'call', calls: [addItem(random)]})],
      [2, () => ({do: 'call', calls: [addItem(random), addItem(random)]})],
      [5, () => parentChange(random, groupValues, walkSetup)],
    ])
  },
  Widget({stage, props}) {
    const group = stage.library.useTagGroup({id: 'w', ...hookListeners(stage, tagGroup.stateKeys, reducers), ...props})
    stage.beginRender(group)
    return (
      <div {...stage.part('group', group.getTagGroupProps())}>
        {(group.items || []).map((_, index) => {
          const tagProps = stage.part(`tag${index}`, group.getTagProps({index}))
          return (
            <span key={tagProps.id} {...tagProps}>
              <button {...stage.part(`remove${index}`, group.getTagRemoveProps({index}))} />
            </span>
          )
        })}
        <input id="w-input" />
      </div>
    )
  },
}
