import {comboboxMachine, matchText, tree} from '@detent/core'
import {describe, expect, test, vi} from 'vitest'
import {createActor} from 'xstate'
import {combobox, listbox} from './support/drive'

const children = (item) => item.children
const features = [tree({children})]
const node = (label, ...inner) => ({id: label, label, children: inner})
const chain = (depth) => Array.from({length: depth - 1}).reduce((inner, _, at) => node(`n${at}`, inner), node('leaf'))
const range = (length, make) => Array.from({length}, (_, index) => make(index))
const forest = (branches, leaves) => range(branches, (b) => node(`b${b}`, ...range(leaves, (l) => node(`l${b}.${l}`))))

describe('bad input', () => {
  test('an item that contains itself is named, with the way back to it', () => {
    const europe = node('Europe', node('France'))
    europe.children[0].children.push(europe)
    expect(() => listbox({items: [node('World', europe)], features})).toThrow(
      '“Europe” contains itself (Europe > France > Europe)',
    )
  })

  test('so is one that comes back as a copy', () => {
    const again = tree({children: (item) => [{...item}]})
    expect(() => listbox({items: [node('Echo')], features: [again]})).toThrow('“Echo” contains itself (Echo > Echo)')
  })

  test('1,000 levels work, and one more is refused', () => {
    const list = listbox({items: [chain(1000)], features, multiple: true, initialSelectedKeys: ['leaf']})
    expect([list.row(999)['aria-level'], list.row(0)['aria-checked']]).toEqual([1000, true])
    expect(() => listbox({items: [chain(1001)], features})).toThrow('deeper than the limit of 1,000 levels')
    expect(() => listbox({items: [1], features: [tree({children: (n) => [n + 1, -n]})]})).toThrow('1,000 levels')
  })

  test('a tree that is refused leaves the one before it working', () => {
    const list = listbox({items: forest(2, 2), features, initialSelectedKey: 'l1.0'})
    expect(() => list.store.setOptions({items: [chain(2000)], features})).toThrow(RangeError)
    expect(list.send('focus key.down key.enter').state().selectedItem.label).toBe('l1.1')
  })

  test.each([
    [() => tree(), '`tree` needs `children`'],
    [() => tree({children: 'children'}), '`tree` needs `children`'],
    [() => tree({children, expanded: 'all'}), '`expanded` must be true, false or an array'],
    [() => listbox({items: [{label: 'A', children: 'b'}], features}), 'must give an array or nothing for “A”'],
  ])('is refused with its cause (%#)', (act, cause) => {
    expect(act).toThrow(cause)
  })
})

test('a leaf that shares its key with a branch stays a leaf', () => {
  const items = [node('Singapore', node('Singapore'), node('Jurong'))]
  const list = listbox({items, features, multiple: true}).send('focus key.space')
  expect(list.selected().map(({label}) => label)).toEqual(['Singapore', 'Jurong'])
})

test('a selected leaf that gains children becomes them', () => {
  const list = listbox({items: [node('a'), node('b')], features, multiple: true, initialSelectedKeys: ['a']})
  expect(
    list
      .set({items: [node('a', node('x'), node('y'))]})
      .selected()
      .map(({id}) => id),
  ).toEqual(['x', 'y'])
})

test('opening reveals the first 100 selected leaves, and the one that was selected first', () => {
  const initialSelectedKeys = ['l4.0', ...range(240, (at) => `l${Math.floor(at / 60)}.${at % 60}`)]
  const box = combobox({items: forest(5, 60), features, multiple: true, initialSelectedKeys}).send('key.down')
  expect(box.rows().flatMap(({expanded, label}) => (expanded ? label : []))).toEqual(['b0', 'b1', 'b4'])
  expect(box.highlighted()).toBe('l4.0')
})

describe('a large tree', () => {
  const items = forest(20, 999)

  test('reads no leaf again for a key, a render or a branch that opens', () => {
    const read = vi.fn(children)
    const inline = () => ({features: [tree({children: (item) => read(item)})]})
    const list = listbox({items, ...inline()}).send('focus')
    const before = list.context().whole
    read.mockClear()
    list.send('tree:forward').set(inline())
    expect([read.mock.calls.length, list.context().whole === before, list.context().list.rowCount]).toEqual([
      20,
      true,
      1019,
    ])
  })

  test('notices new children in a branch, and in a leaf once its items are a new array', () => {
    const lookingUp = (more) => ({features: [tree({children: (item) => more[item.id] ?? item.children})]})
    const list = listbox({items, ...lookingUp({})})
    expect(list.set(lookingUp({b0: []})).context().whole.itemCount).toBe(19_001)
    const grown = lookingUp({b0: [], 'l1.0': [node('new')]})
    expect(list.set({...grown, items: [...items]}).context().whole.itemCount).toBe(19_002)
  })

  test('selects its root by reading each leaf a fixed number of times', () => {
    const readsFor = (branches) => {
      const itemToKey = vi.fn(({id}) => id)
      const list = listbox({items: [node('root', ...forest(branches, 100))], features, multiple: true, itemToKey})
      itemToKey.mockClear()
      expect(list.send('focus key.space').row(0)['aria-checked']).toBe(true)
      return itemToKey.mock.calls.length / list.selected().length
    }
    expect(readsFor(80)).toBeLessThanOrEqual(readsFor(10))
  })

  test('ends a search in slices with every match, and the best one highlighted', async () => {
    const box = combobox({
      items: forest(150, 999),
      features,
      filter: matchText({rank: true}),
      defaultHighlightedIndex: 0,
    })
    box.type('l14')
    await expect.poll(() => box.context().list.search().done).toBe(true)
    await expect.poll(() => box.context().list.rowCount).toBe(11_000)
    box.type('9.99')
    await expect.poll(() => box.context().list.rowCount).toBe(15 * 11)
    expect(box.highlighted()).toBe('l9.99')
  })
})

test('a persisted snapshot keeps what is open', () => {
  const input = {items: forest(2, 2), features}
  const actor = createActor(comboboxMachine, {input}).start()
  for (const type of ['key.down', 'key.down', 'tree:forward', 'tree:forward']) actor.send({type})
  const snapshot = JSON.parse(JSON.stringify(actor.getPersistedSnapshot()))
  const {list, highlight} = createActor(comboboxMachine, {input, snapshot}).start().getSnapshot().context
  expect([list.rowCount, list.rowAt(highlight.position).label]).toEqual([4, 'l1.0'])
})
