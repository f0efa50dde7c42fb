import {type Stop, stopAll} from '@detent/dom'
import {afterSetting} from './own-members'

// Which options of a select are selected, and when a script changes that. Neither costs a closure or a read for each.

let isCollectionLive: boolean | undefined

/** In happy-dom, `selectedOptions` does not follow an assignment to `selected`. */
function followsAssignment(document: Document): boolean {
  const select = Object.assign(document.createElement('select'), {multiple: true})
  const option = select.appendChild(document.createElement('option'))
  const before = select.selectedOptions.length
  option.selected = true
  return select.selectedOptions.length > before
}

export function selectedIn(select: HTMLSelectElement): HTMLOptionElement[] {
  isCollectionLive ??= followsAssignment(select.ownerDocument)
  return isCollectionLive ? [...select.selectedOptions] : [...select.options].filter(({selected}) => selected)
}

const listeners = /* @__PURE__ */ new WeakMap<Element, () => void>()

/** All options share it. It tells the select that the option is in by then, and does nothing more outside one. */
const heardAccessor = {
  configurable: true,
  get(this: Element): unknown {
    return Reflect.get(Object.getPrototypeOf(this), 'selected', this)
  },
  set(this: Element, value: unknown): void {
    Reflect.set(Object.getPrototypeOf(this), 'selected', value, this)
    listeners.get(this.closest('select') ?? this)?.()
  },
}

export interface SelectedWatcher {
  /** Takes in the options that the select has now. */
  renew(): void
  stop: Stop
}

/** Hears of assignments to `selected` on the options of a select. */
export function watchSelected(select: HTMLSelectElement, listener: () => void): SelectedWatcher {
  /** For the options on which someone else has an accessor, which has to keep working. */
  const wrapped: Stop[] = []
  const forEachOption = (visit: (option: Element, own?: PropertyDescriptor) => void): void => {
    const {options} = select
    // By index, since the iterator asks the collection for its length at every step.
    for (let index = 0, option = options.item(0); option; option = options.item(++index)) {
      visit(option, Object.getOwnPropertyDescriptor(option, 'selected'))
    }
  }
  listeners.set(select, listener)

  return {
    renew() {
      stopAll(wrapped.splice(0))()
      forEachOption((option, own) => {
        if (!own) Object.defineProperty(option, 'selected', heardAccessor)
        else if (own.set !== heardAccessor.set) wrapped.push(afterSetting(option, 'selected', listener))
      })
    },
    stop() {
      listeners.delete(select)
      stopAll(wrapped.splice(0))()
      forEachOption((option, own) => own?.set === heardAccessor.set && Reflect.deleteProperty(option, 'selected'))
    },
  }
}
