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
const tagsOf = ({state}) => state.items ?? state.selectedItems
const refuses = ({setup}, key) => setup.controlled.includes(key) && !setup.adopted.includes(key)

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
    return (
      taken.length > 0 &&
      roundsAddUp(moment) &&
      taken.every((key) => print(moment.ours.state[key]) === print(told[key]))
    )
  },
}

const highlightFollowsItem = {
  name: 'highlight-follows-item',
  partsWays({step, before, theirs, ours, setup, subject}) {
    if (!step?.props?.items || subject.match(/Tag|Multiple/) || setup.controlled.includes('highlightedIndex'))
      return false
    const {items, disabledIds} = ours.props
    const from = before.state.highlightedIndex
    const found = items.indexOf(before.props.items[from])
    const index = found >= 0 ? found : from
    const none = subject === 'Downshift' ? null : -1
    const highlightedIndex = isWithin(items, index) && !disabledIds.includes(items[index].id) ? index : none
    return from >= 0 && highlightedIndex !== from && hasState(ours, {...theirs.state, highlightedIndex})
  },
}

const noDanglingDescendant = {
  name: 'no-dangling-descendant',
  explains: (field, moment) =>
    isPicker(moment) &&
    field.endsWith('.aria-activedescendant') &&
    moment.ours.rendered[field] === '""' &&
    moment.ours.state.highlightedIndex >= moment.ours.props.items.length,
}

const neverPicksUndefined = {
  name: 'never-picks-undefined',
  partsWays(moment) {
    const {before, theirs, ours} = moment
    if (!isPicker(moment) || !before || before.state.highlightedIndex < before.props.items.length) return false
    const [theyDo, weDo] = [theirs, ours].map((observation) => mentions(observation, 'selectedItem:undefined'))
    return theyDo && !weDo && ours.state.selectedItem === before.state.selectedItem
  },
}

const refusedPickRestoresText = {
  name: 'refused-pick-restores-text',
  // The render that waits for the parent's answer, where the text then needs no restoring.
  explains: (field, moment) =>
    field === 'renders' &&
    !isHook(moment) &&
    refuses(moment, 'selectedItem') &&
    reports(moment.ours).some((changes) => 'selectedItem' in changes) &&
    moment.ours.seen.renders === moment.theirs.seen.renders + 1,
  partsWays(moment) {
    const {subject, theirs, ours, setup} = moment
    if (subject === 'useSelect' || !refuses(moment, 'selectedItem')) return false
    if (!reports(ours).some((changes) => 'selectedItem' in changes)) return false
    const textIsElsewhere =
      refuses(moment, 'inputValue') ||
      setup.reducer === 'partial' ||
      (setup.reducer === 'stayOpen' && !isHook(moment) && /click_item|keydown_enter/.test(ours.seen.callbacks))
    const inputValue = textIsElsewhere ? theirs.state.inputValue : (ours.props.selectedItem?.name ?? '')
    return hasState(ours, {...theirs.state, inputValue})
  },
}

const caretStays = {
  name: 'caret-stays',
  explains: (field, moment) =>
    field === 'renders' &&
    moment.step?.do === 'type' &&
    refuses(moment, 'inputValue') &&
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
      items
        .at(-1)
        ?.name.toLowerCase()
        .startsWith((before.state.inputValue + step.key).toLowerCase())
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
    const {activeIndex, selectedItems} = before.state
    const namesNoItem = activeIndex >= selectedItems.length && mentions(theirs, '__selected_item_keydown')
    return (isCopy || namesNoItem) && reports(ours).length === 0 && hasState(ours, before.state)
  },
}

const keysWithoutActiveTag = {
  name: 'keys-without-active-tag',
  partsWays({subject, step, before, ours}) {
    if (subject !== 'useTagGroup' || step?.do !== 'key' || isWithin(before.state.items, before.state.activeIndex))
      return false
    const {items, activeIndex} = ours.state
    const isSane =
      activeIndex === before.state.activeIndex || (activeIndex >= -1 && activeIndex < Math.max(1, items.length))
    return isSane && items.length <= before.state.items.length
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
  refusedPickRestoresText,
  shortcutsDoNotType,
  typeaheadReachesLastItem,
  focusSurvivesRemoval,
  keysWithoutActiveTag,
  escapeReadsTheProp,
]
