import {componentTypes as types} from '../change-types'
import type {Event} from '../picker/props'
import type {Callback} from '../types/common'
import type {Instance} from './instance'
import {type Request, type State, stateKeys} from './model'

export interface Actions {
  openMenu(done?: Callback): void
  closeMenu(done?: Callback): void
  toggleMenu(other?: Request, done?: Callback): void
  setHighlightedIndex(index?: number | null, other?: Request, done?: Callback): void
  selectItem(item: unknown, other?: Request, done?: Callback): void
  selectItemAtIndex(index: number | null, other?: Request, done?: Callback): void
  selectHighlightedItem(other?: Request, done?: Callback): void
  clearSelection(done?: Callback): void
  reset(other?: Request, done?: Callback): void
  setState(changes: Request | ((state: State) => Request), done?: Callback): void
  clearItems(): void
  setItemCount(count: number): void
  unsetItemCount(): void
}

/** An action is often passed straight to `onClick`, and is then given an event here. */
function stateKeysOf(other?: Request): Request {
  const given = [...stateKeys, 'type' as const].filter((key) => other && Object.hasOwn(other, key))
  return Object.fromEntries(given.map((key) => [key, other?.[key]]))
}

/** The chart hears what the person did, where the change's `type` tells. */
function eventFor({type}: Request, called: Event, index = -1): Event {
  const byType: Record<string, Event> = {
    [types.mouseUp]: {type: 'blur', cause: 'outside'},
    [types.touchEnd]: {type: 'blur', cause: 'outside'},
    [types.blurInput]: {type: 'blur'},
    [types.blurButton]: {type: 'blur'},
    [types.keyDownEscape]: {type: 'key.escape'},
    [types.keyDownEnter]: {type: 'key.enter'},
    [types.clickItem]: {type: 'item.click', index},
    [types.itemMouseEnter]: {type: 'item.hover', index},
  }
  return (type !== undefined && Object.hasOwn(byType, type) && byType[type]) || called
}

export function createActions(instance: Instance): Actions {
  const {make} = instance.changes
  const defaults = (): Request => {
    const {defaultIsOpen, defaultHighlightedIndex} = instance.props()
    return {isOpen: defaultIsOpen, highlightedIndex: defaultHighlightedIndex}
  }

  function select(item: unknown, other?: Request, done?: Callback, index?: number): void {
    const request = {
      ...defaults(),
      selectedItem: item,
      inputValue: instance.props().itemToString(item),
      ...stateKeysOf(other),
    }
    make(eventFor(request, {type: 'call.selectItem', item}, index), request, done)
  }

  const actions: Actions = {
    openMenu: (done) => make({type: 'call.openMenu'}, (_, {isOpen}) => ({isOpen}), done),
    closeMenu: (done) => make({type: 'call.closeMenu'}, (_, {isOpen}) => ({isOpen}), done),
    toggleMenu(other, done) {
      const more = stateKeysOf(other)
      make(
        {type: 'call.toggleMenu'},
        (_, {isOpen}) => ({isOpen, ...(!isOpen && {highlightedIndex: defaults().highlightedIndex}), ...more}),
        () => {
          const {isOpen, highlightedIndex} = instance.state()
          if (isOpen && instance.count() > 0 && typeof highlightedIndex === 'number') {
            actions.setHighlightedIndex(highlightedIndex, more)
          }
          if (typeof done === 'function') done()
        },
      )
    },
    setHighlightedIndex(highlightedIndex = instance.props().defaultHighlightedIndex, other, done) {
      const request = {highlightedIndex, ...stateKeysOf(other)}
      const index = highlightedIndex ?? -1
      make(eventFor(request, {type: 'call.setHighlightedIndex', index}, index), request, done)
    },
    selectItem: (item, other, done) => select(item, other, done),
    selectItemAtIndex(index, other, done) {
      if (index !== null && instance.items[index] != null) select(instance.items[index], other, done, index)
    },
    selectHighlightedItem: (other, done) => actions.selectItemAtIndex(instance.state().highlightedIndex, other, done),
    clearSelection: (done) => make({type: 'clear.click'}, {...defaults(), selectedItem: null, inputValue: ''}, done),
    reset(other, done) {
      const more = stateKeysOf(other)
      const ask = ({selectedItem}: State): Request => ({
        ...defaults(),
        inputValue: instance.props().itemToString(selectedItem),
        ...more,
      })
      make(eventFor(more, {type: 'call.closeMenu'}), ask, done)
    },
    setState: (changes, done) =>
      make({type: 'override', state: {}}, typeof changes === 'function' ? (state) => changes(state) : changes, done),
    clearItems() {
      instance.items = []
    },
    setItemCount(count) {
      instance.givenCount = count
    },
    unsetItemCount() {
      instance.givenCount = undefined
    },
  }
  return actions
}
