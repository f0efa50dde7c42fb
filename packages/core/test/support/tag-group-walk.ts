import {createStore, describe, tagGroupChart} from '@detent/core'
import fc from 'fast-check'
import {allDifferent, idsIn, must} from './picker-invariants'
import {anItem, pool, someItems} from './random-setups'

const itemsAt = (indices) => indices.map((index) => pool[index])
const event = (types, fields = {}) => fc.record({type: fc.constantFrom(...types.split(' ')), ...fields})

export const aTagGroupSetup = fc.record({
  items: someItems,
  parent: fc.constantFrom(undefined, 'accepts', 'refuses'),
  readOnly: fc.constantFrom(false, false, false, true),
})

export const aTagGroupStep = fc.oneof(
  event('tag.previous tag.next tag.first tag.last tag.enter tag.leave', {wrap: fc.boolean()}),
  event('tag.delete tag.backspace tag.deleteLast call.reset'),
  event('tag.click tag.focus tag.removeClick call.setActiveIndex', {index: fc.integer({min: -1, max: 8})}),
  event('call.addItem call.addItem call.removeItem', {
    item: anItem.map((index) => pool[index]),
    index: fc.option(fc.nat(8), {nil: undefined}),
  }),
  event('call.setItems', {items: fc.array(anItem).map(itemsAt)}),
  fc.record({dictated: someItems.map(itemsAt)}),
)

/** Takes the steps on a tag group's store, and checks every invariant after each. It returns the tags along the way. */
export function walkTagGroup({items, parent, readOnly}, steps) {
  let known = itemsAt(items)
  let calls = 0
  function onItemsChange(change) {
    calls++
    if (parent !== 'refuses') known = change.items
  }
  const options = () => ({[parent ? 'items' : 'initialItems']: known, readOnly, onItemsChange})
  const store = createStore(tagGroupChart, options())

  return steps.map((step) => {
    const before = idsIn(store.getState().items)
    calls = 0
    if (step.type) store.send(step)
    else if (parent) known = step.dictated
    store.setOptions(options())

    const after = idsIn(store.getState().items)
    const changed = before.join() !== after.join()
    must(after.join() === idsIn(known).join(), 'the tags are those that the parent knows of')
    must(allDifferent(after), 'no tag is there twice')
    must(parent === 'refuses' || calls === Number(changed && !!step.type), 'each change is reported once')
    if (step.type?.startsWith('tag.')) {
      const mayRemove = !readOnly && /delete|backspace|remove/.test(step.type)
      must(!changed || (mayRemove && after.length === before.length - 1), 'only a removal changes the tags, by one')
    }
    const stops = describe(store.getSnapshot()).tags.filter(({tag}) => tag.tabIndex === 0)
    must(stops.length === Math.min(1, after.length), 'the tags have one tab stop')
    must(store.getState().activeIndex < after.length, 'the active tag exists')
    return after
  })
}
