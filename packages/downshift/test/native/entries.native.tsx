import * as detent from '@detent/downshift/react-native'
import * as hooks from '@detent/react/native'
import {act, fireEvent, render, renderHook, screen} from '@testing-library/react-native'
import * as downshift from 'downshift/react-native'
import {Pressable, Text, TextInput, View} from 'react-native'

const items = ['Apple', 'Apricot', 'Banana']
const matching = (text: string) => items.filter((item) => item.toLowerCase().startsWith(text.toLowerCase()))
const shown = () => screen.queryAllByTestId('row').map((row) => row.findByType(Text).props.children)
const input = () => screen.getByTestId('input')
const pressText = (text: string) => fireEvent.press(screen.getByText(text), {})

const Button = ({children, ...props}) => (
  <Pressable {...props}>
    <Text>{children}</Text>
  </Pressable>
)
const rows = (list, {getItemProps}) =>
  list.map((item, index) => (
    <Button key={item} testID="row" {...getItemProps({item, index})}>
      {item}
    </Button>
  ))

beforeEach(() => {
  jest.useFakeTimers()
  jest.spyOn(console, 'error')
})
afterEach(() => {
  expect(console.error).not.toHaveBeenCalled()
  jest.restoreAllMocks()
})

describe.each([
  ['downshift/react-native', downshift],
  ['@detent/downshift/react-native', detent],
])('%s', (_, library) => {
  test('useSelect opens and picks by press, after the caller’s handler', () => {
    const onPress = jest.fn()
    function Select() {
      const select = library.useSelect({items})
      return (
        <View>
          <Button
            {...select.getToggleButtonProps({onPress}, {suppressRefError: true})}
          >{`Fruit: ${select.selectedItem}`}</Button>
          <View {...select.getMenuProps()}>{select.isOpen && rows(items, select)}</View>
        </View>
      )
    }
    render(<Select />)
    pressText('Fruit: null')
    pressText('Banana')
    expect([screen.queryAllByText('Fruit: Banana').length, shown(), onPress.mock.calls.length]).toEqual([1, [], 1])
  })

  test('useCombobox keeps text of any type', () => {
    const {result} = renderHook(() => library.useCombobox({items: [1999], itemToString: (year) => year}))
    // The hook reports the parts that this test leaves out.
    console.error.mockClear()
    act(() => result.current.selectItem(1999))
    expect(result.current.inputValue).toBe(1999)
    act(() => result.current.setInputValue(null))
    expect(result.current.inputValue).toBeNull()
  })

  test('useCombobox reads both of a text input’s events', () => {
    const onChangeText = jest.fn()
    function Combobox() {
      const box = library.useCombobox({items})
      return (
        <View>
          <TextInput testID="input" {...box.getInputProps({onChangeText})} />
          <View {...box.getMenuProps()}>{box.isOpen && rows(matching(box.inputValue), box)}</View>
        </View>
      )
    }
    render(<Combobox />)
    fireEvent.changeText(input(), 'ap')
    expect([shown(), onChangeText.mock.calls]).toEqual([['Apple', 'Apricot'], [['ap']]])
    fireEvent(input(), 'change', {nativeEvent: {text: 'a'}})
    expect(input().props.value).toBe('a')
    pressText('Apricot')
    expect([input().props.value, shown()]).toEqual(['Apricot', []])
  })

  test('<Downshift> filters and picks, and neither scrolls nor speaks', () => {
    const [scrollIntoView, getA11yStatusMessage] = [jest.fn(), jest.fn()]
    render(
      <library.default
        {...{scrollIntoView, getA11yStatusMessage}}
        defaultHighlightedIndex={1}
        initialHighlightedIndex={0}
      >
        {(helpers) => (
          <View {...helpers.getRootProps({}, {suppressRefError: true})}>
            <TextInput testID="input" {...helpers.getInputProps()} />
            {helpers.isOpen && rows(matching(helpers.inputValue), helpers)}
          </View>
        )}
      </library.default>,
    )
    fireEvent.changeText(input(), 'b')
    pressText('Banana')
    act(() => jest.runAllTimers())
    expect([input().props.value, scrollIntoView.mock.calls, getA11yStatusMessage.mock.calls]).toEqual([
      'Banana',
      [],
      [],
    ])
  })
})

test.each(['useSelect', 'useCombobox', 'useMultipleSelection', 'useTagGroup', 'default'])(
  'the getters of %s give Downshift’s props',
  (name) => {
    const given = {onClick() {}, onPress() {}, onKeyDown() {}, onChangeText() {}, onInput() {}}
    const shapeOf = (library) => {
      let result
      const options = {id: 'w', items, selectedItems: items}
      const keep = (helpers) => {
        result = helpers
      }
      const Hook = () => keep(library[name](options))
      jest.mocked(console.error).mockImplementation(() => {})
      render(name === 'default' ? <library.default id="w">{keep}</library.default> : <Hook />)
      jest.mocked(console.error).mockClear()
      const getters = Object.keys(result).filter((key) => key.startsWith('get'))
      const argumentFor = (getter) =>
        /Item|Tag(Remove)?Props/.test(getter) ? {index: 0, ...(getter === 'getItemProps' && {item: 'Apple'})} : {}
      const keysOf = (getter, more) => Object.keys(result[getter]({...argumentFor(getter), ...more})).sort()
      return Object.fromEntries(getters.map((getter) => [getter, [keysOf(getter), keysOf(getter, given)]]))
    }
    expect(shapeOf(detent)).toEqual(shapeOf(downshift))
  },
)

describe('@detent/react/native', () => {
  const drawRows = (picker) =>
    picker.rows.map((row) => (
      <Button key={row.key} testID="row" {...picker.getRowProps(row)}>
        {row.label}
      </Button>
    ))

  test('useCombobox filters, picks, and restores its text on blur', () => {
    function Combobox() {
      const box = hooks.useCombobox({items, filter: hooks.matchText()})
      return (
        <View>
          <TextInput testID="input" {...box.getInputProps()} />
          <View {...box.getMenuProps()}>{drawRows(box)}</View>
        </View>
      )
    }
    render(<Combobox />)
    fireEvent.changeText(input(), 'ap')
    expect(shown()).toEqual(['Apple', 'Apricot'])
    pressText('Apricot')
    fireEvent.changeText(input(), 'zzz')
    fireEvent(input(), 'blur')
    act(() => jest.runAllTimers())
    expect([input().props.value, shown()]).toEqual(['Apricot', []])
  })

  test('useSelect opens and picks by press', () => {
    function Select() {
      const select = hooks.useSelect({items})
      return (
        <View>
          <Button {...select.getToggleButtonProps()}>{`Fruit: ${select.selectedItem}`}</Button>
          <View {...select.getMenuProps()}>{drawRows(select)}</View>
        </View>
      )
    }
    render(<Select />)
    pressText('Fruit: null')
    expect(screen.getByRole('combobox')).toBeExpanded()
    pressText('Banana')
    expect(screen.getByRole('combobox', {name: 'Fruit: Banana'})).toBeCollapsed()
  })

  test('useListbox selects several items', () => {
    function Listbox() {
      const list = hooks.useListbox({items, multiple: true})
      return <View {...list.getMenuProps()}>{drawRows(list)}</View>
    }
    render(<Listbox />)
    for (const item of ['Apple', 'Banana']) pressText(item)
    expect(screen.getAllByRole('option', {selected: true})).toHaveLength(2)
  })

  test('useTagGroup removes a tag by press', () => {
    const {result} = renderHook(() => hooks.useTagGroup({initialItems: items}))
    act(() => result.current.getTagRemoveProps({item: 'Apple', index: 0}).onPress())
    expect(result.current.items).toEqual(['Apricot', 'Banana'])
  })
})
