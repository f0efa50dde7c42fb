import * as core from '@detent/core'
import fc from 'fast-check'
import {vi} from 'vitest'
import {createParent} from './parent'
import {allDifferent, checkRest, checkStep, idsIn, meaningOf, must} from './picker-invariants'
import {anItem, anOutsideAct, aPaste, aText, pool, someItems} from './random-setups'
import {aMention} from './shapes'
import {watchShownAndSent} from './shown-and-sent'

const charts = {select: core.selectChart, combobox: core.comboboxChart, listbox: core.listboxChart}
const event = (types, fields = {}) => fc.record({type: fc.constantFrom(...types.split(' ')), ...fields})
const aPosition = fc.nat(8)
const poolItem = anItem.map((index) => pool[index])
const often = (weight, arbitrary) => ({weight, arbitrary})

export const aStep = fc.oneof(
  often(
    5,
    event('key.down key.down key.up key.home key.end key.pageDown key.pageUp', {
      extend: fc.constantFrom(false, false, true),
    }),
  ),
  often(4, event('key.enter key.enter key.space key.escape key.altDown key.altUp key.selectAll key.confirm')),
  often(1, event('key.character', {key: fc.constantFrom('a', 'p', 'e', 'z')})),
  often(
    3,
    event('input.change', {inputValue: aText, appended: fc.boolean(), composing: fc.constantFrom(false, false, true)}),
  ),
  often(1, event('input.paste', {texts: aPaste})),
  often(1, event('input.commit input.commit input.acceptCompletion')),
  often(1, event('input.fill', {inputValue: aText})),
  often(2, event('focus input.click input.compositionEnd toggle.click toggle.click menu.leave source.nearEnd')),
  often(2, event('blur', {cause: fc.constantFrom(undefined, 'tab', 'outside')})),
  often(
    3,
    event('item.hover item.click item.click group.toggle', {
      position: aPosition,
      extend: fc.constantFrom(false, false, true),
    }),
  ),
  often(1, event('clear.click selectAll.click confirm.click cancel.click')),
  often(
    1,
    event('tag.enter tag.leave tag.previous tag.next tag.delete tag.deleteLast tag.removeClick', {index: fc.nat(2)}),
  ),
  often(1, event('call.openMenu call.closeMenu call.toggleMenu call.reset call.retry')),
  often(1, event('call.setHighlightedIndex', {index: fc.integer({min: -1, max: 8})})),
  often(1, event('call.setInputValue', {inputValue: aText})),
  often(1, event('call.selectItem call.removeSelectedItem', {item: poolItem})),
  often(
    1,
    event('call.setSelectedItems form.change', {
      items: someItems.map((indices) => indices.map((index) => pool[index])),
    }),
  ),
  often(1, fc.constant({act: 'wait'})),
  often(6, anOutsideAct),
)

const ownKey = (types) => event(types, {origin: fc.constant('key')})

export const aTreeStep = fc.oneof(
  often(4, aStep),
  often(1, ownKey('tree:forward tree:forward tree:back tree:openSiblings')),
)
export const aGridStep = fc.oneof(
  often(4, aStep),
  often(1, ownKey('grid:forward grid:back grid:lineStart grid:lineEnd')),
)
export const aMentionsStep = fc.oneof(
  often(6, aStep),
  often(
    3,
    aMention.chain((inputValue) =>
      event('input.change', {
        inputValue: fc.constant(inputValue),
        caret: fc.constantFrom(undefined, inputValue.length, Math.min(inputValue.length, 5)),
      }),
    ),
  ),
  often(
    1,
    fc.nat(6).map((to) => ({type: 'mentions:caret', from: to, to})),
  ),
)

/** A picker without a text input or tags gets none of their events. */
function canHappen({type = ''}, {kind, multiple, filter, source, create}) {
  if (type === 'input.paste') return multiple && create
  if (/^input\.(commit|fill)/.test(type)) return kind === 'combobox'
  if (/^(input\.|call\.setInputValue)/.test(type)) return kind === 'combobox' || filter || source || create
  return multiple || !type.startsWith('tag.')
}

const rendersToSettle = 3

/** All that a person could tell apart. */
function sightOf(snapshot) {
  const {highlight, list, completion, draft, selection, inputValue} = snapshot.context
  const labels = Array.from({length: list.rowCount}, (_, position) => list.rowAt(position).label)
  const open = core.isOpen(snapshot)
  const items = [selection, draft].map((set) => idsIn(set?.items()))
  return JSON.stringify([open, inputValue, completion, open && [highlight.position, labels], items])
}

/** Checks that a parent which only listens to the callbacks knows the state. */
function listenToCallbacks(store, {calls, controls}) {
  const heard = {...store.getState()}
  const isKnown = (key, value) => meaningOf(key, value) === meaningOf(key, heard[key])

  function hear() {
    must(allDifferent(calls.map(({key}) => key)), 'one event calls each callback once at most')
    for (const {key, value} of calls.splice(0)) {
      must(value !== undefined, 'a callback carries its value')
      must(controls[key] || !isKnown(key, value), `${key} is reported only when it changes`)
      heard[key] = value
    }
  }

  // A step's listeners run before its callbacks, so this is where those of the step before are complete.
  store.onStep(hear)
  return () => {
    hear()
    for (const [key, value] of Object.entries(store.getState())) {
      must(controls[key] || isKnown(key, value), `each change of ${key} is reported`)
    }
  }
}

/**
 * Takes the steps on a store under a parent, and checks every invariant after each. It needs fake timers, and
 * returns what was to be seen along the way.
 */
export async function walk(setup, steps) {
  const parent = createParent(setup, core)
  const store = core.createStore(charts[setup.kind], parent.options())
  const checkCallbacks = listenToCallbacks(store, parent)
  const sights = []
  let renderedValues
  store.onStep((step) => checkStep(step, parent))
  const checkNothingIsLost = watchShownAndSent(store, parent)

  function render() {
    for (let renders = 0; renderedValues !== JSON.stringify(parent.values); renders++) {
      must(renders <= rendersToSettle, 'renders come to an end')
      renderedValues = JSON.stringify(parent.values)
      const options = parent.options()
      const previewed = sightOf(store.preview(options))
      store.setOptions(options)
      // A remote source may answer the new options at once, from its cache.
      must(
        setup.source || core.answerOf(store.getSnapshot().context) || previewed === sightOf(store.getSnapshot()),
        'a preview is what follows',
      )
    }
  }

  const disconnect = store.connect()
  try {
    for (const step of [{}, ...steps.filter((each) => canHappen(each, setup))]) {
      const before = store.getSnapshot()
      if (step.type) store.send(step)
      else if (step.act === 'wait') vi.advanceTimersByTime(500)
      else if (step.act) parent.perform(step)
      if (/^(answer|fail)/.test(step.act)) await new Promise(process.nextTick)
      if (step.act || (setup.rendersOften && store.getSnapshot() !== before)) renderedValues = undefined
      render()
      checkCallbacks()
      checkRest(store.getSnapshot(), parent)
      sights.push(sightOf(store.getSnapshot()))
    }
    while (parent.owesAnswers()) {
      parent.perform({act: 'answer'})
      await new Promise(process.nextTick)
      render()
    }
    checkNothingIsLost()
  } finally {
    disconnect()
  }
  must(!vi.getTimerCount(), 'no timer outlives the picker')
  return sights
}

/** Takes the steps twice: with no controlled value, and under a parent that accepts every change. */
export async function walkBothWays(setup, steps) {
  const controls = {...setup.controls}
  for (const key in controls) controls[key] &&= 'accepts'
  // A leaf that gains children becomes its leaves only in a selection that no owner holds.
  const mayReshape = setup.shape !== 'tree' || !setup.multiple || !controls.selection
  const ownSteps = steps.filter(({act, to}) => act !== 'dictate' && (mayReshape || !to?.items))
  const uncontrolled = {...setup, controls: {}}
  const startsWith = core.createStore(charts[setup.kind], createParent(uncontrolled, core).options()).getState()
  const alone = await walk(uncontrolled, ownSteps)
  const controlled = await walk({...setup, controls, startsWith}, ownSteps)
  const at = alone.findIndex((sight, index) => sight !== controlled[index])
  must(at < 0, `a parent that accepts everything changes nothing\n${alone[at]} became ${controlled[at]}`)
  return alone
}

/** Takes the steps twice: under a parent that holds the selected items, and under one that holds only their keys. */
export async function walkByKey(given, steps) {
  // The picker has to have met an item to find it by its key.
  const controls = {...given.controls, selection: given.controls.selection ?? 'accepts'}
  const setup = {...given, controls, source: undefined, items: pool.map((_, index) => index)}
  const ownSteps = steps.filter(({to}) => !to?.items)
  const byItem = await walk(setup, ownSteps)
  const byKey = await walk({...setup, byKey: true}, ownSteps)
  const at = byItem.findIndex((sight, index) => sight !== byKey[index])
  must(at < 0, `keys do what their items do\n${byItem[at]} became ${byKey[at]}`)
  return byItem
}
