import {assertArray} from '../list/items'
import type {PickerStore} from './snapshot'

export interface PickerActions<Item> {
  /** Opens the popup, and moves focus to the control. */
  openMenu(): void
  /** Closes the popup, and discards any draft. */
  closeMenu(): void
  /** Opens or closes the popup. */
  toggleMenu(): void
  /** An index that is out of range or disabled clears the highlight. */
  setHighlightedIndex(index: number): void
  /** Sets the text, which filters the list as typed text does. */
  setInputValue(inputValue: string): void
  /** Selects the item, beside the others in a multiple picker. `null` clears the selection. */
  selectItem(item: Item | null): void
  /** The same as `selectItem`, under the name that reads better in a multiple picker. */
  addSelectedItem(item: Item): void
  /** Deselects the item that has this key. */
  removeSelectedItem(item: Item): void
  /** Replaces the selection, up to `maxSelected`. */
  setSelectedItems(items: readonly Item[]): void
  /** Selects all that is on offer, or deselects it if it is all selected. */
  toggleAll(): void
  /** Commits the draft and closes. */
  confirm(): void
  /** Discards the draft and closes. */
  cancel(): void
  /** Returns each key to its `defaultX` option, or to nothing. */
  reset(): void
  /** Asks a remote source again for what failed. */
  retry(): void
}

export function pickerActions<Item>({send}: PickerStore<Item>): PickerActions<Item> {
  const selectItem = (item: Item | null): void => send({type: 'call.selectItem', item})
  return {
    openMenu: () => send({type: 'call.openMenu'}),
    closeMenu: () => send({type: 'call.closeMenu'}),
    toggleMenu: () => send({type: 'call.toggleMenu'}),
    setHighlightedIndex: (index) => send({type: 'call.setHighlightedIndex', index}),
    setInputValue: (inputValue) => send({type: 'call.setInputValue', inputValue: String(inputValue ?? '')}),
    selectItem,
    addSelectedItem: selectItem,
    removeSelectedItem: (item) => send({type: 'call.removeSelectedItem', item}),
    setSelectedItems(items) {
      assertArray(items, 'setSelectedItems(items)')
      send({type: 'call.setSelectedItems', items})
    },
    toggleAll: () => send({type: 'selectAll.click', isCall: true}),
    confirm: () => send({type: 'confirm.click', isCall: true}),
    cancel: () => send({type: 'cancel.click', isCall: true}),
    reset: () => send({type: 'call.reset'}),
    retry: () => send({type: 'call.retry'}),
  }
}
