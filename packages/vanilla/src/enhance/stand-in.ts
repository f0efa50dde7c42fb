import {activeElementOf, type Props, passFocusOn, rootOf, visuallyHidden} from '@detent/dom'
import {collapseSpaces, textInside} from '../markup-items'
import {createPatches} from '../patches'
import {rootClass, type Skeleton} from './skeleton'

/** Hides a native select, and has the skeleton take its place, its name and its focus. */
export interface StandIn {
  update(records: MutationRecord[]): void
  stop(): void
}

interface Owner {
  refresh(): void
  announce(text: string): void
}

const passedToInput = ['aria-labelledby', 'aria-describedby', 'aria-errormessage', 'title', 'tabindex', 'form']
const passedToRoot = ['dir', 'lang', 'hidden']

/** A copy of an enhanced page, as from Turbo's cache, has a lifeless skeleton and a hidden select. */
function dropCopiedSkeleton(select: HTMLSelectElement): void {
  if (!select.nextElementSibling?.classList.contains(rootClass)) return
  select.nextElementSibling.remove()
  for (const name of ['aria-hidden', 'tabindex']) select.removeAttribute(name)
  Object.assign(select.style, Object.fromEntries(Object.keys(visuallyHidden).map((name) => [name, ''])))
}

export function createStandIn(select: HTMLSelectElement, {root, input}: Skeleton, owner: Owner): StandIn {
  const patches = createPatches((work) => work())
  let wasRejected = false
  let isRepeated = false
  dropCopiedSkeleton(select)

  const authored = (names: string[]): Props =>
    Object.fromEntries(names.map((name) => [name, patches.authored(select, name)]))

  /** A label around the select holds the skeleton too, so it cannot name the input by reference. */
  function name(): string | undefined {
    const labels = [...(select.labels ?? [])].map((label) => textInside(label, `select,.${rootClass}`))
    return select.getAttribute('aria-label') || collapseSpaces(labels.join(' ')) || undefined
  }

  function onInvalid(): void {
    isRepeated = wasRejected
    wasRejected = true
    owner.refresh()
  }

  function onFocus({relatedTarget}: FocusEvent): void {
    if (activeElementOf(rootOf(select)) !== select) return
    passFocusOn(select, input)
    // The reason is in the input's description already, and so would not be read again.
    if (wasRejected && isRepeated && relatedTarget === input) owner.announce(select.validationMessage)
  }

  function update(records: MutationRecord[]): void {
    for (const {target, attributeName} of records) {
      if (target === select && attributeName) patches.adopt(select, attributeName)
    }
    if (!select.parentNode) root.remove()
    else if (!root.parentNode || root.parentNode !== select.parentNode) select.after(root)
    wasRejected &&= !select.validity.valid
    patches.apply(root, authored(passedToRoot))
    patches.apply(input, {
      ...authored(passedToInput),
      'aria-label': name(),
      'aria-required': select.required || undefined,
      'aria-invalid': wasRejected || select.getAttribute('aria-invalid'),
      ...(wasRejected && {'aria-description': select.validationMessage}),
    })
    // It has to stay focusable, or the browser could not report that it is invalid.
    patches.apply(select, {
      'aria-hidden': true,
      tabIndex: -1,
      style: visuallyHidden,
      onFocus,
      onInvalid,
    })
  }

  return {
    update,
    stop() {
      root.remove()
      patches.releaseAll()
    },
  }
}
