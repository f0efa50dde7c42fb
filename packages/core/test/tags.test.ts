import {describe, expect, test} from 'vitest'
import {combobox, fruit, tagGroup} from './support/drive'

const tags = (options) => tagGroup({initialItems: fruit, ...options})

describe('A tag group', () => {
  test('starts on its first tag, if it has one, and wraps by default', () => {
    expect([tags().state().activeIndex, tagGroup({}).state()]).toEqual([0, {activeIndex: -1, items: []}])
    expect([tags().store.getOptions().loop, tags({loop: false}).store.getOptions().loop]).toEqual([true, false])
    expect([tags().isIn({items: 'some', tags: 'active'}), tagGroup({}).isIn({items: 'empty', tags: 'idle'})]).toEqual([
      true,
      true,
    ])
  })

  test.each([
    ['tag.next', {}, 2],
    ['tag.previous', {}, 0],
    ['tag.previous', {wrap: true}, 0],
    ['tag.first tag.previous', {}, 0],
    ['tag.first tag.previous', {wrap: true}, 3],
    ['tag.last tag.previous', {}, 2],
    ['tag.last tag.next', {}, -1],
    ['tag.last tag.next', {wrap: true}, 0],
    ['tag.enter', {}, 3],
    ['tag.leave', {}, -1],
    ['tag.blur', {}, -1],
    ['tag.click', {index: 2}, 2],
    ['tag.focus', {index: 2}, 2],
    ['call.setActiveIndex', {index: 9}, 3],
    ['call.setActiveIndex', {index: -9}, -1],
  ])('from the second tag, %s with %j activates %i', (types, fields, activeIndex) => {
    const group = tags({initialActiveIndex: 1}).send(types, fields)
    expect([group.state().activeIndex, group.isIn({tags: 'active'})]).toEqual([activeIndex, activeIndex >= 0])
  })

  test('leaves the keys to the page while it has no tags', () => {
    expect(
      ['tag.first', 'tag.last', 'tag.next', 'tag.previous', 'tag.delete', 'tag.deleteLast'].filter(tagGroup({}).can),
    ).toEqual([])
  })

  test.each([
    ['tag.delete', 'Apricot', 1, ['tag']],
    ['tag.backspace', 'Apricot', 1, ['tag']],
    ['tag.removeClick', 'Apple', 0, ['tag']],
    ['tag.deleteLast', 'Cherry', 2, []],
  ])('%s removes %s, says so, and activates a neighbour', (type, removed, activeIndex, focused) => {
    const group = tags({initialActiveIndex: 1}).send(type, {index: 0})
    expect(group.state()).toEqual({activeIndex, items: fruit.filter((item) => item !== removed)})
    expect([group.said(), group.effects('focus').map(({target}) => target)]).toEqual([[`${removed} removed`], focused])
    expect(tags({readOnly: true}).send(type, {index: 0}).state().items).toEqual(fruit)
  })

  test('sends focus to the control after the last tag, and does not move it for a focus or a blur', () => {
    const group = tags({initialItems: ['Fig']})
    expect(group.send('tag.blur tag.focus', {index: 0}).effects('focus')).toEqual([])
    expect(group.send('tag.delete').effects('focus')).toEqual([{type: 'focus', target: 'control'}])
    expect(group.isIn({items: 'empty'})).toBe(true)
  })

  test('follows the actions', () => {
    const group = tagGroup({defaultItems: ['Fig']})
    const after = (action, ...given) => {
      group[action](...given)
      return [group.state().items.join(), group.state().activeIndex]
    }
    expect(after('addItem', 'Kiwi')).toEqual(['Fig,Kiwi', 0])
    expect(after('addItem', 'Lime', 1)).toEqual(['Fig,Lime,Kiwi', 0])
    expect(after('addItem', 'Fig')).toEqual(['Fig,Lime,Kiwi', 0])
    expect(after('setActiveIndex', 2)).toEqual(['Fig,Lime,Kiwi', 2])
    expect(after('removeItem', 'Lime')).toEqual(['Fig,Kiwi', 1])
    expect(after('setItems', ['Yuzu', 'Yuzu'])).toEqual(['Yuzu', 0])
    expect(after('reset')).toEqual(['Fig', 0])
    expect(() => group.setItems()).toThrow('`setItems(items)` must be an array')
  })

  test.each(['items', 'initialItems', 'defaultItems'])('refuses %s that are no array', (name) => {
    expect(() => tagGroup({[name]: 'Fig'})).toThrow(`\`${name}\` must be an array`)
  })

  test('keeps controlled values', () => {
    expect(tagGroup({items: fruit, activeIndex: 1}).send('tag.next tag.delete').state()).toEqual({
      items: fruit,
      activeIndex: 1,
    })
  })

  test('is a labelled toolbar with one tab stop', () => {
    const {
      label,
      tagGroup: toolbar,
      input,
      tags: [first, second],
    } = tags({id: 't'}).parts()
    expect([label, input]).toEqual([{id: 't-label'}, {id: 't-input', 'aria-labelledby': 't-label'}])
    expect(toolbar).toEqual({id: 't-tag-group', role: 'toolbar', tabIndex: -1, 'aria-labelledby': 't-label'})
    const shared = {role: 'group', 'aria-description': 'Press Delete or Backspace to remove'}
    expect(first.tag).toEqual({...shared, id: 't-tag-0', tabIndex: 0, 'aria-label': 'Apple', 'data-highlighted': ''})
    expect(second).toEqual({
      tag: {...shared, id: 't-tag-1', tabIndex: -1, 'aria-label': 'Apricot'},
      tagRemove: {type: 'button', tabIndex: -1, 'aria-label': 'Remove Apricot'},
    })
    expect(tags().send('tag.leave').parts().tags[0].tag.tabIndex).toBe(0)
  })

  test('offers neither removal nor a tab stop while disabled', () => {
    const {
      input,
      tags: [, second],
    } = tags({disabled: true, readOnly: true, getTagId: (index) => `t${index}`}).parts()
    expect(input).toMatchObject({disabled: true, readOnly: true, 'data-disabled': ''})
    expect(second.tag).toEqual({id: 't1', role: 'group', 'aria-label': 'Apricot', 'data-disabled': ''})
    expect(second.tagRemove.disabled).toBe(true)
  })
})

describe('The tags of a picker', () => {
  const box = () => combobox({multiple: true, initialSelectedItems: ['Fig', 'Kiwi']})
  const stops = (picker) => picker.parts().tags.map(({tag}) => tag.tabIndex)

  test('are a tab stop only once they have been entered, and a single picker has none', () => {
    expect([stops(box()), stops(box().send('tag.enter')), stops(combobox({initialSelectedItem: 'Fig'}))]).toEqual([
      [-1, -1],
      [-1, 0],
      [],
    ])
  })

  test('take focus and hand it back', () => {
    const picker = box()
    const focusAfter = (types) => picker.send(types).effects('focus').at(-1).target
    expect(['tag.enter tag.previous', 'tag.leave', 'tag.deleteLast'].map(focusAfter)).toEqual([
      'tag',
      'control',
      'control',
    ])
    expect(picker.selected()).toEqual(['Fig'])
  })
})
