// What the adapters for Vue and Svelte do with their frameworks' own state.
import {animated, creatable, formField, groupBy, matchText, remote, tree, windowed} from '@detent/dom'
import {recorder, replay, stately} from '@detent/inspect'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {click, isRealBrowser, press} from '#person'
import {fruit, mountWith, takeWarnings} from '../support/mount'
import {reactivity} from '../support/reactivity'
import {settle} from '../support/settle'
import {valuesIn} from '../support/walk/checks'

const withIds = () => fruit.map((label, id) => ({id, label}))
const withoutIds = () => fruit.map((label) => ({label}))
const form = formField({name: 'fruit'})

describe.each(Object.keys(reactivity))('With the reactive state of %s', (adapter) => {
  const {deep, shallow, effect, tick} = reactivity[adapter]

  async function start(kind, getOptions, markup) {
    const widget = mountWith(adapter, kind, getOptions, markup)
    await widget.focus()
    return widget
  }

  const boundTo = (state, name) => ({
    [name]: state[name],
    [`on${name[0].toUpperCase()}${name.slice(1)}Change`]: (change) => {
      state[name] = change[name]
    },
  })

  describe.each([
    ['have ids', withIds],
    ['are their own keys', withoutIds],
  ])('items that %s', (_, makeItems) => {
    test('are the very proxies that their owner holds', async () => {
      const state = deep({items: makeItems(), selectedItem: null})
      const list = await start('listbox', () => ({items: state.items, ...boundTo(state, 'selectedItem')}))
      await click(list.row('Banana'))
      expect(list.api.rows.map(({item}) => state.items.indexOf(item))).toEqual([0, 1, 2, 3])
      expect(list.api.rows[2].item).toBe(state.items[2])
      expect(state.selectedItem).toBe(state.items[2])
      expect(list.api.selectedItem).toBe(state.items[2])
      expect(list.selected()).toEqual(['Banana'])
    })

    test('stay selected when only the selection is a proxy', async () => {
      const items = makeItems()
      const state = deep({selectedItem: items[1]})
      const list = await start('listbox', () => ({items, form, ...boundTo(state, 'selectedItem')}))
      expect(list.selected()).toEqual(['Apricot'])
      await click(list.row('Cherry'))
      expect([list.selected(), list.api.isSelected(state.selectedItem)]).toEqual([['Cherry'], true])
      expect(valuesIn(list)).toEqual([String(items[3].id ?? 'Cherry')])
      state.selectedItem = items[0]
      await settle()
      expect(list.selected()).toEqual(['Apple'])
    })

    test('toggle in a selection of proxies, which can be changed in place', async () => {
      const items = makeItems()
      const state = deep({selectedItems: []})
      const list = await start('listbox', () => ({items, multiple: true, ...boundTo(state, 'selectedItems')}), {
        tags: true,
      })
      for (const label of ['Apple', 'Banana', 'Cherry', 'Banana']) await click(list.row(label))
      expect(list.selected()).toEqual(['Apple', 'Cherry'])
      state.selectedItems.push(items[1])
      await settle()
      expect(list.selected()).toEqual(['Apple', 'Apricot', 'Cherry'])
      state.selectedItems.splice(0, 1, items[2])
      await settle()
      await click(list.row('Apricot'))
      expect([list.selected(), list.tagLabels()]).toEqual([
        ['Banana', 'Cherry'],
        ['Banana', 'Cherry'],
      ])
    })

    test('are followed as their array is changed in place, with the selection and the highlight', async () => {
      const state = deep({items: makeItems()})
      const list = await start('listbox', () => ({items: state.items}))
      await click(list.row('Banana'))
      state.items.reverse()
      await settle()
      expect(list.labels()).toEqual(fruit.toReversed())
      state.items.unshift({label: 'Fig'})
      state.items[4] = {label: 'Kiwi'}
      await settle()
      expect(list.labels()).toEqual(['Fig', 'Cherry', 'Banana', 'Apricot', 'Kiwi'])
      expect([list.selected(), list.highlighted()]).toEqual([['Banana'], 'Banana'])
    })
  })

  test.each(['selectedItems', 'selectedKeys'])(
    'an array from a callback can be changed in place as %s',
    async (name) => {
      const state = deep({[name]: []})
      const list = await start('listbox', () => ({items: fruit, multiple: true, form, ...boundTo(state, name)}), {
        tags: true,
      })
      const look = () => [list.selected(), list.tagLabels().sort(), valuesIn(list)]
      await click(list.row('Apple'))
      state[name].push('Cherry')
      await settle()
      expect(look()).toEqual(Array(3).fill(['Apple', 'Cherry']))
      await click(list.row('Banana'))
      state[name][0] = 'Apricot'
      await settle()
      expect(look()).toEqual(Array(3).fill(['Apricot', 'Banana', 'Cherry']))
      state[name] = list.api[name]
      await settle()
      state[name].pop()
      await settle()
      expect(look()).toEqual(Array(3).fill(['Apricot', 'Cherry']))
    },
  )

  test('an array that an action was given is not followed', async () => {
    const chosen = deep(['Apple'])
    const list = await start('listbox', () => ({items: fruit, multiple: true, form}), {tags: true})
    await list.call((api) => api.setSelectedItems(chosen))
    chosen.push('Cherry')
    await press('{ArrowDown}')
    expect([list.selected(), list.tagLabels(), valuesIn(list)]).toEqual([['Apple'], ['Apple'], ['Apple']])
  })

  test("the inspector's messages can be posted to another window, though the items are proxies", async () => {
    const messages = []
    const inspect = stately({send: (message) => messages.push(structuredClone(message))})
    const state = deep({items: withIds()})
    const list = await start('listbox', () => ({items: state.items, inspect}))
    await list.call((api) => api.selectItem(state.items[2]))
    await expect.poll(() => messages.at(-1).event).toEqual({type: 'call.selectItem', item: 'Banana'})
  })

  test('a tag group takes strings that are pushed on the array from its callback', async () => {
    const state = deep({items: [...fruit]})
    const tags = await start('tagGroup', () => boundTo(state, 'items'))
    await click(tags.tags()[1])
    await press('{Delete}')
    state.items.push('Fig')
    await settle()
    await press('{End}')
    expect([tags.tagLabels().length, document.activeElement.getAttribute('aria-label')]).toEqual([4, 'Fig'])
  })

  test('the whole of the options may be deep state, features included', async () => {
    const options = deep({
      items: [...fruit],
      multiple: true,
      form,
      filter: matchText(),
      groups: groupBy((item) => item[0], {collapsible: true}),
      features: [creatable((text) => text), animated()],
    })
    const box = await start('combobox', () => options)
    await press('Fig{Enter}ban{ArrowDown}{ArrowDown}{Enter}')
    options.disabled = true
    await settle()
    expect([box.api.selectedItems, box.control.disabled]).toEqual([['Fig', 'Banana'], true])
  })

  test('of two items that look alike, the one that is picked is the one selected', async () => {
    const items = [{label: 'Kim'}, {label: 'Kim'}]
    const state = deep({selectedItems: []})
    const list = await start('listbox', () => ({items, multiple: true, ...boundTo(state, 'selectedItems')}))
    const selected = () => list.rows().map((row) => row.getAttribute('aria-selected'))
    await click(list.rows()[1])
    expect(selected()).toEqual(['false', 'true'])
    await click(list.rows()[0])
    await click(list.rows()[1])
    expect(selected()).toEqual(['true', 'false'])
  })

  test('an item that was loaded, and is its own key, stays selected as a proxy that comes late', async () => {
    const items = withoutIds()
    const state = deep({selectedItem: null})
    const source = remote(async () => ({items}))
    const onSelectedItemChange = vi.fn()
    const box = await start('combobox', () => ({source, selectedItem: state.selectedItem, onSelectedItemChange}))
    await press('{ArrowDown}')
    await expect.poll(box.labels).toEqual(fruit)
    await click(box.row('Banana'))
    await press('{ArrowDown}')
    state.selectedItem = onSelectedItemChange.mock.lastCall[0].selectedItem
    await expect.poll(box.selected).toEqual(['Banana'])
  })

  test('a proxy whose id is null is sent as no value', async () => {
    const state = deep({items: [{id: null, label: 'None'}, ...withIds()]})
    const select = await start('select', () => ({items: state.items, selectedItem: state.items[0], form}))
    expect([select.control.textContent, select.part('hidden-select').value]).toEqual(['None', ''])
  })

  test('an item whose id is null, and whose key is another object, is sent as its label', async () => {
    const items = [{id: null, label: 'Today', date: new Date(0)}]
    const itemToKey = (item) => item.date
    const select = await start('select', () => ({items, itemToKey, selectedItem: items[0], form}))
    expect(valuesIn(select)).toEqual(['Today'])
  })

  test('drawing the same items again and again is not taken for a long list', async () => {
    const items = Array.from({length: 2000}, (_, index) => index)
    const {api} = await start('combobox', () => ({items}))
    for (let render = 0; render < 3; render++) {
      for (const index of items) api.getItemProps({index})
      await tick()
    }
    expect(takeWarnings()).toEqual([])
  })

  test('a label that is changed in place is shown, searched and sent', async () => {
    const state = deep({items: withoutIds()})
    const filter = matchText()
    const box = await start('combobox', () => ({items: state.items, filter, form}))
    await press('ban{ArrowDown}{Enter}')
    state.items[2].label = 'Plantain'
    await settle()
    expect([box.control.value, valuesIn(box)]).toEqual(['Plantain', ['Plantain']])
    state.items[0].label = 'Quince'
    await settle()
    box.control.select()
    await press('qui')
    expect(box.labels()).toEqual(['Quince'])
  })

  test('state that only a function in the options reads is followed', async () => {
    const state = deep({suffix: '', without: '', off: '', group: 'All'})
    const options = {
      items: fruit,
      initialSelectedItem: 'Apple',
      itemToString: (item) => item + state.suffix,
      isItemDisabled: (item) => item === state.off,
      filter: (item, query) => item.includes(query) && item !== state.without,
      groups: groupBy(() => state.group),
    }
    const box = await start('combobox', () => options, {memoRows: true})
    async function change(changes) {
      Object.assign(state, changes)
      await settle()
    }
    await change({suffix: '!'})
    expect(box.control.value).toBe('Apple!')
    box.control.select()
    await press('Ap{ArrowDown}')
    expect(box.labels()).toEqual(['All', 'Apple!', 'Apricot!'])
    await change({without: 'Apple'})
    await change({group: 'Some'})
    await change({off: 'Apricot'})
    expect([box.labels(), box.row('Apricot!').getAttribute('aria-disabled')]).toEqual([['Some', 'Apricot!'], 'true'])
  })

  test('children that are added in place join their tree', async () => {
    const state = deep({items: [{label: 'Europe', children: [{label: 'France'}]}]})
    const features = [tree({children: (item) => item.children, expanded: true})]
    const list = await start('listbox', () => ({items: state.items, features}))
    state.items[0].children.push({label: 'Italy'})
    await settle()
    state.items[0].children[0].children = [{label: 'Paris'}]
    await settle()
    expect(list.labels()).toEqual(['Europe', 'France', 'Paris', 'Italy'])
  })

  test('an item whose field is new on every read lets the page come to rest', async () => {
    const withGetter = (label) => ({
      label,
      get tags() {
        return {}
      },
    })
    const items = fruit.map(withGetter)
    const getOptions = vi.fn(() => ({items}))
    const list = await start('listbox', getOptions)
    await click(list.row('Apple'))
    expect([list.selected(), getOptions.mock.calls.length < 5]).toEqual([['Apple'], true])
  })

  test('the tags of a tag group follow their array', async () => {
    const state = deep({items: withoutIds()})
    const tags = await start('tagGroup', () => boundTo(state, 'items'))
    await click(tags.tags()[1])
    await press('{Delete}')
    state.items.push({label: 'Fig'})
    await settle()
    expect(tags.tagLabels()).toEqual(['Apple', 'Banana', 'Cherry', 'Fig'])
  })

  test('a long list is handed back as it is, and only what is drawn is read', async () => {
    const read = new Set()
    const watched = {get: (item, name) => read.add(item.id) && item[name]}
    const items = shallow(Array.from({length: 100_000}, (_, id) => new Proxy({id, label: `Row ${id}`}, watched)))
    const list = await start('listbox', () => ({items: items.value, virtual: windowed({rowHeight: 20})}), {
      content: true,
    })
    // In development every key is checked once.
    read.clear()
    await press('{ArrowDown}{Enter}')
    expect(list.api.rows[3].item).toBe(items.value[3])
    expect(list.api.selectedItem).toBe(items.value[list.api.highlightedIndex])
    expect(read.size).toBeLessThan(100)
  })

  test('the options are read again only when their state changes', async () => {
    const state = deep({disabled: false})
    const getOptions = vi.fn(() => ({items: withIds(), filter: matchText(), disabled: state.disabled}))
    const box = await start('combobox', getOptions)
    await press('a{ArrowDown}{ArrowDown}{Enter}')
    expect(getOptions).toHaveBeenCalledTimes(1)
    state.disabled = true
    await settle()
    expect([getOptions.mock.calls.length, box.control.disabled]).toEqual([2, true])
  })

  test('members and actions follow the state at once, before any render', async () => {
    const items = shallow(['Fig'])
    const {api} = await start('listbox', () => ({items: items.value}))
    items.value = fruit
    expect(api.rowCount).toBe(4)
    items.value = [...fruit, 'Kiwi']
    api.setHighlightedIndex(4)
    api.selectItem('Kiwi')
    expect([api.highlightedIndex, api.selectedItem]).toEqual([4, 'Kiwi'])
  })

  test('focus and scrolling are done by the next tick', async () => {
    const select = await start('select', () => ({items: fruit, filter: matchText()}), {
      popup: true,
      search: true,
      lazy: true,
    })
    select.api.openMenu()
    await tick()
    expect(document.activeElement).toBe(select.part('input'))
  })

  test('an effect runs again for the members that it reads, and for no action that it calls', async () => {
    const items = shallow(fruit)
    const box = await start('combobox', () => ({items: items.value}))
    const seen = []
    const opens = vi.fn(() => box.api.openMenu())
    onTestFinished(effect(() => void seen.push([box.api.selectedItem, box.api.selectedKey])))
    onTestFinished(effect(opens))
    await settle()
    await press('{ArrowDown}{ArrowDown}{Enter}')
    items.value = [...fruit, 'Fig']
    await settle()
    expect(seen).toEqual([
      [null, null],
      ['Apricot', 'Apricot'],
    ])
    expect([opens.mock.calls.length, box.isOpen]).toEqual([1, false])
  })

  test('the result is one object, which gains the members of `multiple` and refuses assignment', async () => {
    const state = deep({multiple: false})
    const list = await start('listbox', () => ({items: fruit, multiple: state.multiple}))
    const {api} = list
    const {getMenuProps} = api
    expect(Object.keys(api).sort()).toEqual(Object.keys(mountWith('react', 'listbox').api).sort())
    state.multiple = true
    await settle()
    await click(list.row('Banana'))
    expect([api.selectedItems, 'selectedItem' in api]).toEqual([['Banana'], false])
    expect(getMenuProps()['aria-multiselectable']).toBe(true)
    expect(() => Object.assign(api, {isOpen: true})).toThrow(/`isOpen` cannot be assigned/)
  })

  test.each([
    ['in one template', {}],
    ['with `useRow`', {memoRows: true}],
  ])('a move of the highlight among 1,000 rows writes to two, %s', async (_, markup) => {
    const onRowRender = vi.fn()
    const items = Array.from({length: 1000}, (_, index) => index)
    // A tree gives each row a style. Vue sets that again, which only happy-dom takes for a change.
    const features = isRealBrowser ? [tree({children: () => undefined})] : []
    const box = await start('combobox', () => ({items, features}), {...markup, onRowRender})
    await press('{ArrowDown}')
    const written = new Set()
    const observer = new MutationObserver((records) => records.map(({target}) => written.add(target.textContent)))
    observer.observe(box.part('menu'), {subtree: true, attributes: true, childList: true, characterData: true})
    onRowRender.mockClear()
    await press('{ArrowDown}')
    observer.disconnect()
    expect([...written].sort()).toEqual(['0', '1'])
    expect(onRowRender.mock.calls.map(([row]) => row.item).sort()).toEqual(markup.memoRows ? [0, 1] : [])
  })

  test('two apps on one page have different ids', async () => {
    const boxes = [await start('combobox', () => ({items: fruit})), await start('combobox', () => ({items: fruit}))]
    const ids = boxes.flatMap((box) => box.all('[id]').map(({id}) => id))
    expect([ids.length, new Set(ids).size]).toEqual([6, 6])
  })

  test('a recording that is made with proxies replays with plain items', async () => {
    const tape = recorder()
    const state = deep({items: withIds(), selectedItems: []})
    const box = await start('combobox', () => ({
      items: state.items,
      multiple: true,
      ...boundTo(state, 'selectedItems'),
      inspect: tape,
    }))
    await press('{ArrowDown}{Enter}{ArrowDown}{Enter}')
    expect(box.selected()).toEqual(['Apple', 'Apricot'])
    expect(replay(JSON.stringify(tape), {items: withIds()}).state.selectedItems).toEqual(withIds().slice(0, 2))
  })

  test('unmounting while the person types calls nothing back, and a late action does no harm', async () => {
    const onStateChange = vi.fn()
    const box = await start('combobox', () => ({items: fruit, onStateChange, onLeave: onStateChange}))
    const {closeMenu} = box.api
    await press('banana')
    onStateChange.mockClear()
    box.unmount()
    await settle()
    expect(onStateChange).not.toHaveBeenCalled()
    closeMenu()
  })
})
