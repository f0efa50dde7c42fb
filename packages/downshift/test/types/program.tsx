// A program as Downshift's users write it. It must compile against both packages, mistakes included.
import Downshift, {
  type ControllerStateAndHelpers,
  type DownshiftProps,
  type DownshiftState,
  resetIdCounter,
  type StateChangeOptions,
  type UseComboboxProps,
  type UseComboboxStateChangeTypes,
  type UseSelectState,
  type UseSelectStateChangeOptions,
  useCombobox,
  useMultipleSelection,
  useSelect,
  useTagGroup,
} from 'downshift'
import {type ComponentProps, useRef} from 'react'

interface Book {
  title: string
}
declare const books: Book[]
const titleOf = (book: Book | null) => book?.title ?? ''

function keepOpen(state: UseSelectState<Book>, {type, changes, props}: UseSelectStateChangeOptions<Book>) {
  props.itemToString(props.items[0] ?? null).toUpperCase()
  props.itemToKey(null).anything
  return type === useSelect.stateChangeTypes.ItemClick ? {...changes, isOpen: state.isOpen} : changes
}

export function Select() {
  const button = useRef<HTMLButtonElement>(null)
  const select = useSelect({
    items: books,
    itemToString: titleOf,
    stateReducer: keepOpen,
    onSelectedItemChange: ({selectedItem}) => selectedItem?.title,
  })
  select.getMenuProps({extra: 1}, {suppressRefError: true}).extra.toFixed()
  // @ts-expect-error: the getter keeps the item to itself.
  select.getItemProps({item: books[0], index: 0}).item
  // @ts-expect-error: a string is no book.
  select.selectItem('Emma')
  return (
    <div>
      <span {...select.getLabelProps()} />
      <button {...select.getToggleButtonProps({ref: button, onClick: (event) => event.clientX})} />
      <ul {...select.getMenuProps()}>
        {books.map((item, index) => (
          <li key={item.title} {...select.getItemProps({item, index})} />
        ))}
      </ul>
    </div>
  )
}

interface PickerProps<Item> extends Omit<UseComboboxProps<Item>, 'id'> {
  closesOn?: UseComboboxStateChangeTypes.InputBlur | UseComboboxStateChangeTypes.ItemClick
}

export function MultiCombobox<Item>(props: PickerProps<Item>) {
  const list = useMultipleSelection<Item>({onSelectedItemsChange: ({selectedItems}) => selectedItems.length})
  const box = useCombobox({
    ...props,
    onStateChange({type, selectedItem}) {
      if (type === useCombobox.stateChangeTypes.InputKeyDownEnter && selectedItem) list.addSelectedItem(selectedItem)
      // @ts-expect-error: the two hooks' change types never match.
      if (type === useSelect.stateChangeTypes.ToggleButtonBlur) list.reset()
    },
    onInputValueChange: ({inputValue}) => inputValue.trim(),
  })
  return (
    <div>
      {list.selectedItems.map((selectedItem, index) => (
        <span key={String(selectedItem)} {...list.getSelectedItemProps({selectedItem, index})} />
      ))}
      <input {...box.getInputProps(list.getDropdownProps({preventKeyAction: box.isOpen}))} />
      <input {...box.getInputProps({onChange: (event) => event.currentTarget.value, placeholder: 'Book'})} />
      <button {...box.getToggleButtonProps({disabled: true})} />
    </div>
  )
}

export function Tags() {
  const group = useTagGroup({
    initialItems: books,
    stateReducer: (state, action) =>
      action.type === useTagGroup.stateChangeTypes.FunctionAddItem && !action.item.title ? state : action.changes,
  })
  // @ts-expect-error: a tag needs its index.
  group.getTagProps({})
  return (
    <div {...group.getTagGroupProps({className: 'tags'})}>
      <span {...group.getTagProps({index: 0})} />
      <button {...group.getTagRemoveProps({index: 0})} />
    </div>
  )
}

function reducer(state: DownshiftState<Book>, changes: StateChangeOptions<Book>): Partial<StateChangeOptions<Book>> {
  return changes.type === Downshift.stateChangeTypes.clickItem ? {...changes, isOpen: state.isOpen} : changes
}

export function Autocomplete(props: DownshiftProps<Book> & Pick<ComponentProps<typeof Downshift>, 'id'>) {
  const instance = useRef<Downshift<Book>>(null)
  resetIdCounter()
  return (
    <>
      <Downshift {...props} ref={instance} stateReducer={reducer} onChange={(book) => book?.title}>
        {({getRootProps, getInputProps, getItemProps, selectItem}: ControllerStateAndHelpers<Book>) => (
          <div {...getRootProps({}, {suppressRefError: true})}>
            <input {...getInputProps({onFocus: () => selectItem(null, {isOpen: true})})} />
            {books.map((item) => (
              <li key={item.title} {...getItemProps({item, style: {margin: 0}})} />
            ))}
          </div>
        )}
      </Downshift>
      <Downshift itemToString={(item) => item.anything}>{({selectedItem}) => selectedItem.anything}</Downshift>
      <Downshift<Book> initialSelectedItem={books[0]} />
    </>
  )
}

export class Extended extends Downshift<Book> {}
