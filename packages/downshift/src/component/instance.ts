import {componentTypes as types} from '../change-types'
import {overDefaults, withControlled} from '../controlled'
import type {Host, HostComponent} from '../host'
import {countedId, type PickerIds, pickerIds} from '../ids'
import {createSurroundings, defaultEnvironment, type Surroundings} from '../page/surroundings'
import type {Callback} from '../types/common'
import type {DownshiftProps} from '../types/component'
import {type Actions, createActions} from './actions'
import {type Changes, createChanges} from './changes'
import {createGetters, type GetterCall, type Getters} from './getters'
import {componentDefaults, type Props, type State} from './model'

/** One mounted `<Downshift>`, apart from its life cycle. */
export interface Instance {
  host: Host
  component: HostComponent<DownshiftProps<unknown>, State>
  id: string
  ids: PickerIds
  /** The props over their defaults. */
  props(): Props
  /** The rendered state, with controlled props applied. */
  state(): State
  helpers(): object

  /** What `getItemProps` has registered since the last render began. */
  items: unknown[]
  givenCount?: number | null
  count(): number
  isWindowed(): boolean
  isDisabled(index: number): boolean

  nodes: Partial<Record<'root' | 'menu', HTMLElement | null>>
  /** The calls of this render. */
  calls: Partial<Record<'root' | 'menu', GetterCall>>
  page: Surroundings
  /** The pointer has just placed the highlight, and the list must not scroll under it. */
  isHovering: boolean
  /** Starts a timer that unmounting cancels, and returns what cancels it earlier. */
  after(milliseconds: number, work: Callback): Callback
  cancelTimers(): void

  changes: Changes
  actions: Actions
  getters: Getters
  /** Sets the text to that of the `selectedItem` prop. */
  showSelection(): void
}

function createTimers(): Pick<Instance, 'after' | 'cancelTimers'> {
  const cancels = new Set<Callback>()
  return {
    after(milliseconds, work) {
      const timer = setTimeout(() => {
        cancel()
        work()
      }, milliseconds)
      const cancel = (): void => {
        clearTimeout(timer)
        cancels.delete(cancel)
      }
      cancels.add(cancel)
      return cancel
    },
    cancelTimers() {
      for (const cancel of cancels) cancel()
    },
  }
}

export function createInstance(host: Host, component: Instance['component']): Instance {
  const defaults = {...componentDefaults, environment: defaultEnvironment(host.platform)}
  const props = (): Props => overDefaults(defaults, component.props)
  const state = (): State => withControlled(component.state, component.props)
  const id = component.props.id ?? countedId()
  const explicitCount = (): number | undefined => instance.givenCount ?? component.props.itemCount

  const parts: Omit<Instance, 'changes' | 'actions' | 'getters'> = {
    host,
    component,
    id,
    ids: pickerIds(id, component.props),
    props,
    state,
    helpers() {
      const {highlightedIndex, isOpen, inputValue, selectedItem} = state()
      const {getters, actions} = instance
      return {
        ...getters,
        ...actions,
        highlightedIndex,
        isOpen,
        inputValue,
        selectedItem,
        id,
        itemToString: props().itemToString,
      }
    },
    items: [],
    count: () => explicitCount() ?? instance.items.length,
    isWindowed: () => explicitCount() !== undefined,
    isDisabled: (index) => !!instance.page.elementById(instance.ids.getItemId(index))?.hasAttribute('disabled'),
    nodes: {},
    calls: {},
    page: createSurroundings({
      environment: () => (host.platform === 'native' ? undefined : props().environment),
      parts: () => Object.values(instance.nodes),
      onOutsideRelease(by) {
        if (!state().isOpen) return
        const type = by === 'mouse' ? types.mouseUp : types.touchEnd
        instance.actions.reset({type}, () => props().onOuterClick?.(instance.helpers() as never))
      },
    }),
    isHovering: false,
    ...createTimers(),
    showSelection() {
      const inputValue = props().itemToString(props().selectedItem)
      instance.changes.make(
        {type: 'call.setInputValue', inputValue},
        {type: types.controlledPropUpdatedSelectedItem, inputValue},
      )
    },
  }
  // These three close over the instance, and read its other members only when they are called.
  const instance = parts as Instance
  instance.changes = createChanges(instance)
  instance.actions = createActions(instance)
  instance.getters = createGetters(instance)
  return instance
}
