import {isOpen, type PickerOptions, type PickerState} from '@detent/core'
import {listen, type Stop} from '@detent/dom'
import {type BindSingleOptions, bindCombobox, bindSelect} from '../../bind-picker'
import type {OptionItem} from '../field/types'
import type {Box} from '../options'
import {createSkeleton, type Skeleton} from './skeleton'

type Listener = (state: PickerState<OptionItem>) => void

/** A skeleton and the picker that is bound to it. Both are made anew when the search is turned on or off. */
export interface View {
  skeleton(): Skeleton
  box(): Box
  /** Makes sure of a whole skeleton of this kind. It returns whether that took a new one. */
  prepare(isSearchable: boolean): boolean
  bind(options: PickerOptions<OptionItem>): void
  subscribe(listener: Listener): Stop
  /** Ends the editing without a pick, and lets go of all that it has in the page outside the root. */
  suspend(): void
  resume(): void
  /** The root has been put back in the page, which closes a popover and forgets how far a list was scrolled. */
  restorePopup(): void
  destroy(): void
}

export function createView(root: HTMLElement): View {
  const listeners = new Set<Listener>()
  // `prepare` and `bind` run before anything asks for these.
  let skeleton: Skeleton
  let box: Box
  let isBound = false
  let scrollTop = 0

  function destroy(): void {
    if (isBound) box.destroy()
    isBound = false
  }

  function tell(state: PickerState<OptionItem>): void {
    for (const listener of [...listeners]) listener(state)
  }

  return {
    skeleton: () => skeleton,
    box: () => box,
    prepare(isSearchable) {
      if (isBound && !!skeleton.input === isSearchable && root.contains(skeleton.control)) return false
      destroy()
      skeleton = createSkeleton(root, isSearchable)
      listen(skeleton.retry, 'click', () => box.retry())
      listen(skeleton.menu, 'scroll', () => (scrollTop = skeleton.menu.scrollTop))
      return true
    },
    bind(options) {
      // Whether they are those of a single picker is the field's to say, and may change.
      box = (skeleton.input ? bindCombobox : bindSelect)(root, options as BindSingleOptions<OptionItem>)
      if (!isBound) box.subscribe(tell)
      isBound = true
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    suspend() {
      const {store} = box
      if (isOpen(store.getSnapshot()) || store.getSnapshot().context.query) box.cancel()
      store.hide()
      store.unmountIfHidden()
    },
    resume: () => void box.store.mount(),
    restorePopup() {
      if (!isBound || !root.isConnected || !isOpen(box.store.getSnapshot())) return
      if (skeleton.popup.popover && !skeleton.popup.matches(':popover-open')) skeleton.popup.showPopover()
      skeleton.menu.scrollTop = scrollTop
    },
    destroy,
  }
}
