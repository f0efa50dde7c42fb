import {print} from './stage'

// The differences that a walk may meet. Each rule names when it applies and what Detent must then show, and has a
// test in `differences-*.test.tsx` and a row in `docs/from-downshift.md` under the same name.

const entries = ({logs}, channel) => (logs[channel] ?? []).map(({entry}) => entry)
const lines = ({seen}, channel) => seen[channel]?.split('\n') ?? []
const reports = (observation) =>
  entries(observation, 'callbacks').flatMap(([name, changes]) => (name === 'onStateChange' ? [changes] : []))
const mentions = ({seen}, text) => `${seen.reducer}${seen.callbacks}`.includes(text)
const hasState = ({state}, expected) => print(state) === print(expected)
const isWithin = (list, index) => index >= 0 && index < list.length
const isHook = ({subject}) => subject !== 'Downshift'
const isPicker = ({subject}) => subject === 'useSelect' || subject === 'useCombobox'
const tagsOf = ({state}) => state.items || state.selectedItems || []
const holdsBack = ({setup}, key) => setup.controlled.includes(key) && (!setup.adopted.includes(key) || setup.delay > 0)

/** Whether Detent's rounds come one for each call, and end on every value that Downshift's single round has. */
function roundsAddUp({step, theirs, ours}) {
  const ofCalls = (observation) => reports(observation).filter(({type}) => type.startsWith('__function'))
  const {type: _, ...net} = ofCalls(theirs)[0] ?? {}
  const last = Object.assign({}, ...ofCalls(ours))
  const endsAlike = Object.keys(net).every((key) => print(net[key]) === print(last[key]))
  const firstReductions = (observation) => lines(observation, 'reducer').slice(0, step.calls.length).join()
  return endsAlike && ofCalls(ours).length <= step.calls.length && firstReductions(theirs) === firstReductions(ours)
}

/** Downshift's component reports the text of `reset` after that of a later call. */
function onlyTextsTradePlaces({theirs, ours}) {
  const [a, b] = [theirs, ours].map((observation) => lines(observation, 'callbacks'))
  return (
    a[0]?.includes('onInputValueChange') &&
    print([a[1], a[0], ...a.slice(2)]) === print(b) &&
    b[0].includes('onInputValueChange')
  )
}

const emptiesText = (changes) => 'inputValue' in changes && !changes.inputValue
const isBatch = (moment) => isHook(moment) && moment.step?.calls?.length > 1

const roundForEachEvent = {
  name: 'round-for-each-event',
  explains: (field, moment) =>
    field === 'callbacks' &&
    moment.step?.calls?.length > 1 &&
    (isHook(moment) ? roundsAddUp(moment) : onlyTextsTradePlaces(moment)),
  // A parent that is told of a value which Downshift would have lost goes on from there.
  partsWays(moment) {
    const told = Object.assign({}, ...(isBatch(moment) ? reports(moment.ours) : []))
    const taken = moment.setup.adopted.filter((key) => key in told)
    const shows = (key) => told[key] === undefined || print(moment.ours.state[key]) === print(told[key])
    const {delay, clearsWithText} = moment.setup
    const clears = clearsWithText && isBatch(moment) && reports(moment.ours).some(emptiesText)
    return (clears || (taken.length > 0 && (delay > 0 || taken.every(shows)))) && roundsAddUp(moment)
  },
}

const highlightFollowsItem = {
  name: 'highlight-follows-item',
  partsWays({step, before, theirs, ours, subject}) {
    if (!step?.props?.items || subject.match(/Tag|Multiple/) || before.props.highlightedIndex !== undefined)
      return false
    const {items, disabledIds} = ours.props
    const from = before.state.highlightedIndex
    const found = items.indexOf(before.props.items[from])
    const index = found >= 0 ? found : from
    const none = subject === 'Downshift' ? null : -1
    const highlightedIndex = isWithin(items, index) && !disabledIds.includes(items[index].id) ? index : none
    const isReported = reports(ours).some((changes) => changes.highlightedIndex === highlightedIndex)
    return from >= 0 && highlightedIndex !== from && isReported && hasState(ours, {...theirs.state, highlightedIndex})
  },
}

const noDanglingDescendant = {
  name: 'no-dangling-descendant',
  explains: (field, moment) =>
    isPicker(moment) &&
    field.endsWith('.aria-activedescendant') &&
    moment.ours.rendered[field] === '""' &&
    (moment.ours.state.highlightedIndex ?? Infinity) >= moment.ours.props.items.length,
}

const neverPicksUndefined = {
  name: 'never-picks-undefined',
  partsWays(moment) {
    const {before, theirs, ours} = moment
    if (!isPicker(moment) || !before || before.state.highlightedIndex < before.props.items.length) return false
    const [theyDo, weDo] = [theirs, ours].map((observation) => mentions(observation, 'selectedItem:undefined'))
    return (
      theyDo &&
      (!weDo || before.state.selectedItem === undefined) &&
      ours.state.selectedItem === before.state.selectedItem
    )
  },
}

const caretStays = {
  name: 'caret-stays',
  explains: (field, moment) =>
    field === 'renders' &&
    moment.step?.do === 'type' &&
    holdsBack(moment, 'inputValue') &&
    moment.ours.seen.renders === moment.theirs.seen.renders + 1,
}

const shortcutsDoNotType = {
  name: 'shortcuts-do-not-type',
  partsWays: ({subject, step, before, ours}) =>
    subject === 'useSelect' && step?.ctrlKey && /^\S$/.test(step.key) && hasState(ours, before.state),
}

const typeaheadReachesLastItem = {
  name: 'typeahead-reaches-last-item',
  partsWays({subject, step, before, ours}) {
    if (subject !== 'useSelect' || step?.key?.length !== 1 || !before.state.inputValue) return false
    const {items} = ours.props
    const startsNowhere =
      before.state.isOpen || !before.state.selectedItem
        ? before.state.highlightedIndex < 0
        : !items.includes(before.state.selectedItem)
    return (
      startsNowhere &&
      mentions(ours, `highlightedIndex:${items.length - 1},`) &&
      items.at(-1)?.name.toLowerCase().startsWith(`${before.state.inputValue}${step.key}`.toLowerCase())
    )
  },
}

const focusSurvivesRemoval = {
  name: 'focus-survives-removal',
  partsWays({subject, theirs, ours}) {
    if (!subject.match(/Tag|Multiple/) || theirs.seen.focus !== '' || !hasState(ours, theirs.state)) return false
    const last = tagsOf(ours).length - 1
    if (subject === 'useTagGroup' && ours.state.activeIndex < 0 && last >= 0) return /^w-tag-\d$/.test(ours.seen.focus)
    const index = Math.min(ours.state.activeIndex, last)
    return ours.seen.focus === (index < 0 ? 'w-input' : `w-tag-${index}`)
  },
}

const nothingRemovedNothingSaid = {
  name: 'nothing-removed-nothing-said',
  partsWays({subject, step, before, theirs, ours}) {
    if (subject !== 'useMultipleSelection' || !/^(Backspace|Delete)$/.test(step?.key)) return false
    const isCopy = reports(theirs).some(({selectedItems}) => print(selectedItems) === print(before.state.selectedItems))
    const {activeIndex} = before.state
    const namesNoItem = activeIndex >= tagsOf(before).length && mentions(theirs, '__selected_item_keydown')
    return (isCopy || namesNoItem) && reports(ours).length === 0 && hasState(ours, before.state)
  },
}

const keysWithoutActiveTag = {
  name: 'keys-without-active-tag',
  partsWays({subject, step, before, ours}) {
    if (subject !== 'useTagGroup' || step?.do !== 'key' || isWithin(tagsOf(before), before.state.activeIndex))
      return false
    const [items, {activeIndex}] = [tagsOf(ours), ours.state]
    const isSane =
      activeIndex === before.state.activeIndex || (activeIndex >= -1 && activeIndex < Math.max(1, items.length))
    return isSane && items.length <= tagsOf(before).length
  },
}

const noListIsAnEmptyList = {
  name: 'no-list-is-an-empty-list',
  partsWays({subject, step, before, theirs, ours}) {
    if (!subject.match(/Tag|Multiple/) || !before || before.state.items || before.state.selectedItems) return false
    if (mentions(theirs, 'activeIndex:NaN') || Number.isNaN(theirs.state.activeIndex)) return !mentions(ours, 'NaN')
    const inserted = step.calls?.findLast(([name, _, index]) => name === 'addItem' && index !== undefined)
    return !!inserted && before.state.items === '' && tagsOf(ours).length <= step.calls.length
  },
}

const noIndexIsMinusOne = {
  name: 'no-index-is-minus-one',
  partsWays(moment) {
    const {before, step, theirs, ours} = moment
    const key = isPicker(moment) ? 'highlightedIndex' : 'activeIndex'
    if (!isHook(moment) || !before) return false
    const startsFromNone =
      before.state[key] == null || (isBatch(moment) && (step.calls[0][1] == null || before.props[key] === null))
    if (!startsFromNone || Number.isNaN(ours.state[key])) return false
    // Downshift picks `items[null]`, and removes the tag at 0 or none.
    const keptAlike = (other) => [theirs, before].some(({state}) => print(state[other]) === print(ours.state[other]))
    const closes = (other) => other === 'isOpen' && ours.state.isOpen === false
    return Object.keys(ours.state).every((other) => other === key || keptAlike(other) || closes(other))
  },
}

const onSelectGetsNull = {
  name: 'on-select-gets-null',
  explains: (field, {subject, step, theirs, ours}) =>
    field === 'callbacks' &&
    subject === 'Downshift' &&
    step?.key === 'Escape' &&
    theirs.seen.callbacks?.replace('["onSelect",undefined', '["onSelect",null') === ours.seen.callbacks,
}

const escapeReadsTheProp = {
  name: 'escape-reads-controlled-open',
  partsWays({subject, step, setup, before, ours}) {
    if (subject !== 'Downshift' || step?.key !== 'Escape' || !setup.controlled.includes('isOpen')) return false
    const atMount = setup.props.isOpen
    const clears = entries(ours, 'callbacks').some(([name]) => name === 'onSelect')
    return atMount !== before.state.isOpen && clears === !before.state.isOpen
  },
}

const scrollsOnceOnOpening = {
  name: 'scrolls-once-on-opening',
  explains(field, {subject, setup, before, theirs, ours}) {
    if (field !== 'scrolls' || subject !== 'Downshift' || !setup.controlled.includes('isOpen')) return false
    const [wanted, made] = [theirs, ours].map((observation) => lines(observation, 'scrolls'))
    // Mounted closed, Downshift scrolls on every update while open. Mounted open, it misses each opening.
    if (!setup.props.isOpen) return made.length < wanted.length && made.every((scroll) => wanted.includes(scroll))
    return !before.state.isOpen && made.length === wanted.length + 1
  },
}

export const rules = [
  scrollsOnceOnOpening,
  noDanglingDescendant,
  caretStays,
  onSelectGetsNull,
  nothingRemovedNothingSaid,
  roundForEachEvent,
  highlightFollowsItem,
  neverPicksUndefined,
  shortcutsDoNotType,
  typeaheadReachesLastItem,
  focusSurvivesRemoval,
  keysWithoutActiveTag,
  noListIsAnEmptyList,
  noIndexIsMinusOne,
  escapeReadsTheProp,
]
