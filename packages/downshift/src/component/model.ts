import {withControlled} from '../controlled'
import {scrollIntoView} from '../page/scroll'
import type {WithRequired} from '../types/common'
import type {A11yStatusMessageOptions, DownshiftProps, DownshiftState} from '../types/component'

export type State = DownshiftState<unknown>
/** The keys that a change asks for. */
export type Request = Partial<State> & {type?: string}
export type Props = WithRequired<DownshiftProps<unknown>, keyof typeof componentDefaults>

export const stateKeys = ['highlightedIndex', 'isOpen', 'inputValue', 'selectedItem'] as const

function itemToString(item: unknown): string {
  if (process.env.NODE_ENV !== 'production' && Object.prototype.toString.call(item) === '[object Object]') {
    if (item?.toString === Object.prototype.toString) {
      console.warn(
        'downshift: an object has no text of its own. Pass an itemToString prop for items like this one:',
        item,
      )
    }
  }
  return String(item ?? '')
}

function getA11yStatusMessage({isOpen, resultCount, previousResultCount}: A11yStatusMessageOptions<unknown>): string {
  if (!isOpen) return ''
  if (resultCount === 0) return 'No results.'
  if (resultCount === previousResultCount) return ''
  return `${resultCount} ${resultCount === 1 ? 'result' : 'results'}. The up and down arrows move, and Enter selects.`
}

export const componentDefaults = {
  defaultHighlightedIndex: null,
  defaultIsOpen: false,
  itemToString,
  getA11yStatusMessage,
  scrollIntoView,
  selectedItemChanged: (previous: unknown, next: unknown): boolean => previous !== next,
  stateReducer: <Changes>(_: State, changes: Changes): Changes => changes,
}

export function startingState(props: Props): State {
  const {initialHighlightedIndex = props.defaultHighlightedIndex, initialIsOpen = props.defaultIsOpen} = props
  const {initialSelectedItem = null, initialInputValue = ''} = props
  const state = withControlled(
    {
      highlightedIndex: initialHighlightedIndex,
      isOpen: initialIsOpen,
      inputValue: initialInputValue,
      selectedItem: initialSelectedItem,
    },
    props,
  )
  const namesSelection = state.selectedItem != null && props.initialInputValue === undefined
  return namesSelection ? {...state, inputValue: props.itemToString(state.selectedItem)} : state
}
