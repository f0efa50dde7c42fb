import {commands, creatable, grid, groupBy, matchText, remote, tree} from '@detent/dom'
import {expect, test, vi} from 'vitest'
import {click, press} from '#person'
import {formsOf} from '../support/in-form'
import {expectSpoken, inEveryAdapter, takeWarnings} from '../support/mount'
import {childrenOf, placeNamed, places} from '../support/places'

const nested = (settings, options) => ({
  items: places,
  features: [tree({children: childrenOf, ...settings})],
  ...options,
})
const labelsOf = (items) => items.map(({label}) => label)
const attributes = (element, ...names) => names.map((name) => element.getAttribute(`aria-${name}`))
const disabling = (...labels) => ({isItemDisabled: ({label}) => labels.includes(label)})
const top = ['Europe', 'Asia', 'Antarctica']

inEveryAdapter('A tree', ({start, mount}) => {
  test.each(['select', 'combobox', 'listbox'])(
    'in a %s, Right opens and enters, and Left leaves and closes',
    async (kind) => {
      const box = await start(kind, nested())
      if (kind !== 'listbox') await press('{ArrowDown}')
      expect([box.labels(), box.highlighted()]).toEqual([top, 'Europe'])
      await press('{ArrowRight}')
      expect([box.labels(), box.highlighted()]).toEqual([
        ['Europe', 'France', 'Italy', 'Monaco', 'Asia', 'Antarctica'],
        'Europe',
      ])
      await press('{ArrowRight}{ArrowRight}{ArrowRight}{ArrowDown}{ArrowRight}')
      expect(box.highlighted()).toBe('Lyon')
      await press('{ArrowLeft}')
      expect(box.highlighted()).toBe('France')
      await press('{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowLeft}')
      expect([box.labels(), box.highlighted()]).toEqual([top, 'Europe'])
    },
  )

  test('each row says its level, its place among its siblings, and whether it is open', async () => {
    const select = await start('select', nested({expanded: ['europe']}))
    await press('{ArrowDown}')
    expect([select.part('menu').getAttribute('role'), select.control.getAttribute('aria-haspopup')]).toEqual([
      'tree',
      'tree',
    ])
    expect(select.rows().map((row) => row.getAttribute('role'))).toEqual(Array(6).fill('treeitem'))
    const described = (label) => attributes(select.row(label), 'level', 'posinset', 'setsize', 'expanded')
    expect(['Europe', 'Italy', 'Monaco', 'Asia'].map(described)).toEqual([
      ['1', '1', '3', 'true'],
      ['2', '2', '3', 'false'],
      ['2', '3', '3', null],
      ['1', '2', '3', 'false'],
    ])
    expect(select.api.rows.slice(0, 4).map(({level, expanded}) => [level, expanded])).toEqual([
      [1, true],
      [2, false],
      [2, false],
      [2, undefined],
    ])
    expect(select.row('Italy').style.getPropertyValue('--detent-level')).toBe('2')
  })

  test('right to left, the two arrows change places', async () => {
    const within = document.body.appendChild(Object.assign(document.createElement('div'), {dir: 'rtl'}))
    const list = await start('listbox', nested(), {within})
    await press('{ArrowLeft}{ArrowLeft}')
    expect(list.highlighted()).toBe('France')
    await press('{ArrowRight}{ArrowRight}')
    expect(list.labels()).toEqual(top)
  })

  test('typeahead finds the rows that show, and * opens every branch of a level', async () => {
    const list = await start('listbox', nested())
    await press('j')
    expect(list.highlighted()).toBe('Europe')
    await press('*{Home}j')
    expect([list.highlighted(), list.row('Paris')]).toEqual(['Japan', undefined])
  })

  test('a chevron opens and closes its branch, and picks nothing', async () => {
    const select = await start('select', nested(), {chevrons: 'on items'})
    await click(select.control)
    await click(select.row('▸Asia').firstElementChild)
    expect([select.labels(), select.state.selectedItem]).toEqual([['▸Europe', '▸Asia', '▸Japan', '▸Antarctica'], null])
    await press('{ArrowDown}')
    await click(select.row('▸Asia').firstElementChild)
    expect([select.labels().length, select.highlighted()]).toEqual([3, '▸Asia'])
  })

  test('a single picker picks a branch like any item', async () => {
    const select = await start('select', nested())
    await press('{ArrowDown}{Enter}')
    expect([select.state.selectedItem.label, select.isOpen]).toEqual(['Europe', false])
  })

  test('with leavesOnly a branch opens instead, and its name picks nothing', async () => {
    const box = await start('combobox', nested({leavesOnly: true}, {filter: matchText()}))
    await press('{ArrowDown}{Enter}')
    await click(box.row('Italy'))
    expect([box.state.selectedItem, box.row('Italy').getAttribute('aria-selected')]).toEqual([null, null])
    await click(box.row('Rome'))
    await press('{Control>}a{/Control}asia{Enter}{Tab}')
    expect([box.state.selectedItem.label, box.control.value]).toEqual(['Rome', 'Rome'])
  })

  test.each(['first', 'last'])(
    'with leavesOnly, `creatable` listed %s does not pick a branch by name',
    async (place) => {
      const features = [creatable((label) => ({value: label, label}), {onLeave: true, separators: [',']})]
      features.splice(place === 'first' ? 1 : 0, 0, tree({children: childrenOf, leavesOnly: true}))
      const box = await start('combobox', {items: places, features, filter: matchText(), initialSelectedKey: 'rome'})
      await press('{Control>}a{/Control}asia,')
      expect(box.state.selectedItem?.label).not.toBe('Asia')
      await press('{Control>}a{/Control}osaka,')
      expect(box.state.selectedItem.label).toBe('Osaka')
      await press('{Control>}a{/Control}europe{Tab}')
      expect([box.state.selectedItem.label, box.control.value]).toEqual(['Osaka', 'Osaka'])
    },
  )

  test.each(['select', 'combobox'])('a %s opens on its selection, each time', async (kind) => {
    const box = await start(kind, nested({}, {initialSelectedKey: 'osaka'}))
    await press('{ArrowDown}')
    expect([box.labels(), box.highlighted()]).toEqual([
      ['Europe', 'Asia', 'Japan', 'Tokyo', 'Osaka', 'Antarctica'],
      'Osaka',
    ])
    await press('{ArrowLeft}{ArrowLeft}{Escape}{ArrowDown}')
    expect(box.highlighted()).toBe('Osaka')
  })

  test('a listbox shows a selection whose items arrive late, and one that a program makes', async () => {
    const list = mount('listbox', nested({}, {items: [], selectedKey: 'rome'}))
    await list.set({items: places})
    expect(list.selected()).toEqual(['Rome'])
    await list.set({selectedKey: 'tokyo'})
    expect(list.selected()).toEqual(['Tokyo'])
  })

  test('branches stay open when the items come again as copies, with or without ids', async () => {
    for (const copy of [structuredClone, (items) => JSON.parse(JSON.stringify(items, ['label', 'children']))]) {
      const list = await start('listbox', nested({}, {items: copy(places)}))
      await press('{ArrowDown}{ArrowRight}{ArrowRight}')
      await list.set({items: copy(places).slice(1)})
      expect(list.labels()).toEqual(['Asia', 'Japan', 'Antarctica'])
    }
  })

  test('children that are looked up elsewhere are read again when the function is new', async () => {
    const under = (known) => [tree({children: (name) => known[name], expanded: true})]
    const list = mount('listbox', {items: ['a'], features: under({a: ['b', 'c']})})
    await list.set({features: under({a: ['b'], b: ['c']})})
    expect(list.rows().map((row) => row.getAttribute('aria-level'))).toEqual(['1', '2', '3'])
  })

  test('a search shows its matches under their ancestors, counts the matches, and leaves the tree as it was', async () => {
    const box = await start('combobox', nested({expanded: ['asia']}, {filter: matchText()}))
    await press('yo')
    expect(box.labels()).toEqual(['Europe', 'France', 'Lyon', 'Asia', 'Japan', 'Tokyo'])
    expect(attributes(box.row('Lyon'), 'posinset', 'setsize')).toEqual(['1', '1'])
    await expectSpoken('2 results')
    await press('{ArrowDown}{ArrowLeft}')
    expect(box.labels()).toEqual(['Europe', 'Asia', 'Japan', 'Tokyo'])
    await press('{Backspace}{Backspace}')
    expect(box.labels()).toEqual(['Europe', 'Asia', 'Japan', 'Antarctica'])
  })

  test('a branch that matches can be opened, and the default highlight is on the match', async () => {
    const box = await start('combobox', nested({}, {filter: matchText(), defaultHighlightedIndex: 0}))
    await press('fra')
    expect([box.labels(), box.highlighted()]).toEqual([['Europe', 'France'], 'France'])
    await press('{ArrowRight}{ArrowRight}{Enter}')
    expect(box.control.value).toBe('Paris')
  })

  test('with nothing highlighted, the arrows move the caret', async () => {
    const box = await start('combobox', nested({}, {filter: matchText()}))
    await press('lon{ArrowLeft}{ArrowLeft}y')
    expect(box.control.value).toBe('lyon')
  })

  test('a disabled branch disables what it holds, in a search too', async () => {
    const box = await start('combobox', nested({}, {filter: matchText(), ...disabling('France')}))
    await press('{ArrowDown}{ArrowRight}{ArrowRight}')
    expect(box.highlighted()).toBe('Italy')
    await press('paris')
    expect(box.row('Paris').getAttribute('aria-disabled')).toBe('true')
    await click(box.row('Paris'))
    await press('{Enter}')
    expect(box.state.selectedItem).toBe(null)
  })

  test('with multiple a branch stands for its leaves, and is mixed while it has only some', async () => {
    const list = await start('listbox', nested({expanded: true}, {multiple: true}), {selectAll: true})
    const checked = () =>
      [list.row('Europe'), list.row('France'), list.row('Asia'), list.part('select-all')].map((each) =>
        each.getAttribute('aria-checked'),
      )
    await press(' ')
    expect(labelsOf(list.state.selectedItems)).toEqual(['Paris', 'Lyon', 'Rome', 'Monaco'])
    expect(checked()).toEqual(['true', 'true', 'false', 'mixed'])
    await click(list.row('Lyon'))
    expect(checked()).toEqual(['mixed', 'mixed', 'false', 'mixed'])
    expect(attributes(list.row('Europe'), 'description', 'selected')).toEqual(['3 of 4 selected', null])
    await click(list.part('select-all'))
    expect([list.state.selectedItems.length, checked()]).toEqual([7, Array(4).fill('true')])
    await click(list.row('Europe'))
    expect(labelsOf(list.state.selectedItems)).toEqual(['Tokyo', 'Osaka', 'Antarctica'])
  })

  test('choosing a branch skips what is disabled, keeps what is locked, and opens nothing', async () => {
    const options = {multiple: true, isItemLocked: ({id}) => id === 'rome', ...disabling('France')}
    const list = await start('listbox', nested({}, options))
    await press(' ')
    expect([labelsOf(list.state.selectedItems), list.labels()]).toEqual([['Rome', 'Monaco'], top])
    expect(list.row('Europe').getAttribute('aria-checked')).toBe('true')
    await press(' ')
    expect(labelsOf(list.state.selectedItems)).toEqual(['Rome'])
  })

  test('in a search a branch stands for the leaves on offer, and the pick stays in sight', async () => {
    const box = await start('combobox', nested({}, {multiple: true, filter: matchText()}))
    await press('yo{ArrowDown}{ArrowDown}{Enter}')
    expect([labelsOf(box.state.selectedItems), box.control.value, box.highlighted()]).toEqual([['Lyon'], '', 'France'])
  })

  test('a branch becomes its leaves however it is selected', async () => {
    const box = await start(
      'combobox',
      nested({}, {multiple: true, filter: matchText(), initialSelectedKeys: ['italy']}),
    )
    expect(box.api.selectedKeys).toEqual(['rome'])
    await press('asia{Enter}')
    expect(box.api.selectedKeys).toEqual(['rome', 'tokyo', 'osaka'])
    await box.call((api) => api.selectItem(placeNamed('France')))
    await box.call((api) => api.removeSelectedItem(placeNamed('Asia')))
    expect(box.api.selectedKeys).toEqual(['rome', 'paris', 'lyon'])
  })

  test('a range takes the leaves of a closed branch, within maxSelected', async () => {
    const list = await start('listbox', nested({}, {multiple: true, maxSelected: 5}))
    await press('{Shift>}{ArrowDown}{/Shift}')
    expect(labelsOf(list.state.selectedItems)).toEqual(['Paris', 'Lyon', 'Rome', 'Monaco', 'Tokyo'])
  })

  test('an owner is told of leaves, and warned of a branch of its own', async () => {
    const onSelectedKeysChange = vi.fn()
    await start('listbox', nested({}, {multiple: true, selectedKeys: ['italy'], onSelectedKeysChange}))
    expect(takeWarnings()).toEqual([expect.stringContaining('the branch “Italy”')])
    await press('{ArrowDown}{ArrowDown} ')
    expect(onSelectedKeysChange.mock.calls.map(([{selectedKeys}]) => selectedKeys)).toEqual([
      ['tokyo', 'osaka', 'rome'],
    ])
  })

  test('a form is sent the leaves, and a draft only once it is confirmed', async () => {
    const {picker, values} = await formsOf(start)(
      'select',
      nested({}, {multiple: true, confirm: true}),
      {},
      {popup: true, confirm: true},
    )
    await press('{ArrowDown}{ArrowDown} ')
    expect([picker.row('Asia').getAttribute('aria-checked'), values()]).toEqual(['true', []])
    await press('{Escape}{ArrowDown}')
    expect(picker.row('Asia').getAttribute('aria-checked')).toBe('false')
    await press('{ArrowDown} {Control>}{Enter}{/Control}')
    expect(values()).toEqual(['tokyo', 'osaka'])
  })

  test('one leaf may be in two branches', async () => {
    const turkey = {id: 'tr', label: 'Türkiye'}
    const items = ['Europe', 'Asia'].map((label) => ({id: label, label, children: [turkey]}))
    const list = await start('listbox', nested({expanded: true}, {items, multiple: true}))
    await press('{End} ')
    expect([list.selected(), list.api.selectedKeys]).toEqual([['Türkiye', 'Türkiye'], ['tr']])
  })

  test('memoised rows follow what opens and what is selected', async () => {
    const list = await start('listbox', nested({}, {multiple: true}), {memoRows: true})
    await press('{ArrowRight}{ArrowRight} ')
    expect(attributes(list.row('Europe'), 'expanded', 'checked')).toEqual(['true', 'mixed'])
  })

  test('it goes with a create row, a remote source and commands', async () => {
    const box = await start(
      'combobox',
      nested({}, {filter: matchText(), create: creatable((label) => ({id: label, label}))}),
    )
    await press('ly')
    expect(box.labels()).toEqual(['Europe', 'France', 'Lyon', 'Italy', 'Create “ly”'])
    await press('{ArrowUp}{Enter}')
    expect(box.state.selectedItem.id).toBe('ly')

    const run = vi.fn()
    const source = remote(async ({query}) => ({items: query ? places.slice(1, 2) : places}), {debounce: 0})
    const searched = await start('combobox', {source, features: [tree({children: childrenOf}), commands(run)]})
    await press('o')
    await expect.poll(searched.labels).toEqual(['Asia', 'Japan', 'Tokyo', 'Osaka'])
    await press('{ArrowUp}{Enter}')
    expect(run.mock.calls).toEqual([[placeNamed('Osaka')]])
  })

  test.each([
    [
      'a grid',
      {features: [tree({children: childrenOf}), grid({columns: 2})]},
      '`tree` and `grid` both decide',
      {lines: true},
    ],
    [
      'a grid before it',
      {features: [grid({columns: 2}), tree({children: childrenOf})]},
      '`grid` and `tree` both decide',
      {},
    ],
    ['groups', {groups: groupBy(({label}) => label[0])}, '`groups` does not go with `tree`', {}],
  ])('beside %s it warns once, and still picks', async (_, options, warning, markup) => {
    const select = await start('select', nested({}, options), markup)
    await press('{ArrowDown}{Enter}')
    expect(select.state.selectedItem.label).toBe('Europe')
    expect(takeWarnings()).toEqual([expect.stringContaining(warning)])
  })
})
