import {componentTypes} from '../change-types'
import {withControlled} from '../controlled'
import type {Host} from '../host'
import {reportControlSwitches, reportMissingRef} from '../mistakes'
import {statusDelay, writeStatus} from '../page/status'
import type {Callback} from '../types/common'
import type {DownshiftClass, DownshiftProps} from '../types/component'
import {createInstance, type Instance} from './instance'
import {type State, startingState, stateKeys} from './model'
import {renderRoot} from './root'

type GivenProps = DownshiftProps<unknown>

function checkMenuRef({host, calls: {menu}, nodes, state}: Instance): void {
  // A menu may mount only while it is open.
  const mayComeLater = !state().isOpen && menu?.refKey === 'ref'
  if (menu && !menu.suppressRefError && !nodes.menu && !mayComeLater && host.platform !== 'native') {
    reportMissingRef('getMenuProps', menu.refKey)
  }
}

function scrollToHighlight(instance: Instance, before: State): void {
  const {highlightedIndex, isOpen} = instance.state()
  const hasMoved = highlightedIndex !== before.highlightedIndex || (isOpen && !before.isOpen && !!highlightedIndex)
  if (!hasMoved || instance.isHovering || instance.host.platform === 'native') return
  // Downshift calls this with whatever it has, though its type promises a number and two elements.
  const node = instance.page.elementById(instance.ids.getItemId(highlightedIndex as number))
  instance.props().scrollIntoView(node as HTMLElement, instance.nodes.menu as HTMLElement)
}

/** Returns what restarts the wait before the status is spoken. */
function createStatus(instance: Instance): Callback {
  let previousResultCount = 0
  let cancel: Callback | undefined
  function speak(): void {
    const {environment, itemToString, getA11yStatusMessage} = instance.props()
    if (!environment?.document) return
    const state = instance.state()
    const resultCount = instance.count()
    const highlightedItem = instance.items[state.highlightedIndex ?? -1]
    const facts = {itemToString, highlightedItem, resultCount, previousResultCount, ...state}
    // The public type rules out a `null` text, which only a controlled prop can bring.
    const text = getA11yStatusMessage(facts as typeof facts & {inputValue: string})
    previousResultCount = resultCount
    writeStatus(text, environment.document)
  }
  return () => {
    cancel?.()
    if (instance.host.platform !== 'native') cancel = instance.after(statusDelay, speak)
  }
}

export function createDownshift(host: Host): DownshiftClass {
  class Downshift extends host.Component<GivenProps, State> {
    static displayName = 'Downshift'
    static stateChangeTypes = componentTypes

    private readonly instance: Instance
    private readonly restartStatus: Callback

    constructor(props: GivenProps) {
      super(props)
      this.instance = createInstance(host, this)
      this.restartStatus = createStatus(this.instance)
      this.state = startingState(this.instance.props())
      const {setState: _, ...actions} = this.instance.actions
      Object.assign(this, this.instance.getters, actions)
    }

    get items(): unknown[] {
      return this.instance.items
    }

    componentDidMount(): void {
      this.afterCommit()
    }

    componentDidUpdate(previousProps: GivenProps, previousState: State): void {
      const {instance} = this
      const {selectedItem, selectedItemChanged} = instance.props()
      if (process.env.NODE_ENV !== 'production') reportControlSwitches(stateKeys, previousProps, this.props)
      this.afterCommit()
      if (selectedItem !== undefined && selectedItemChanged(previousProps.selectedItem, selectedItem))
        instance.showSelection()
      scrollToHighlight(instance, withControlled(previousState, previousProps))
      this.restartStatus()
    }

    componentWillUnmount(): void {
      const {instance} = this
      instance.cancelTimers()
      instance.isHovering = false
      instance.page.stop()
      instance.changes.stop()
    }

    private afterCommit(): void {
      if (process.env.NODE_ENV !== 'production') checkMenuRef(this.instance)
      this.instance.page.listen()
      this.instance.changes.sync()
    }

    render(): unknown {
      return renderRoot(this.instance)
    }
  }
  // The class extends the host's `Component`, of which `Host` describes only a few members.
  return Downshift as unknown as DownshiftClass
}
