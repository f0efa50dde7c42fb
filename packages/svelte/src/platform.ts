import {mergeProps, type Platform, withHtmlNames} from '@detent/dom'
import {createAttachmentKey} from 'svelte/attachments'
import type {HTMLAttributes, HTMLButtonAttributes, HTMLInputAttributes, HTMLLabelAttributes} from 'svelte/elements'

declare global {
  interface Event {
    /** Set it in a handler that you pass to a getter, to skip Detent's own. */
    preventDetentDefault?: boolean
  }
}

/** What the getters take. */
export interface SvelteAttributes {
  element: HTMLAttributes<HTMLElement>
  label: HTMLLabelAttributes
  button: HTMLButtonAttributes
  input: HTMLInputAttributes
  handlers: 'onkeydown'
}

const deliversElement = /* @__PURE__ */ createAttachmentKey()
const keepsDefault = /* @__PURE__ */ createAttachmentKey()
const restoresText = /* @__PURE__ */ createAttachmentKey()

/** Svelte writes a `value` only when that changes, so text that the owner has refused would stay in the input. */
const restoring = (text: string) => (input: HTMLInputElement) => {
  if (input.value !== text) input.value = text
}

/** Just after hydration Svelte removes the `value` attribute, and a form's reset would then empty the input. */
const keepDefault = (input: HTMLInputElement): void => queueMicrotask(() => input.setAttribute('value', input.value))

/**
 * Svelte removes a component's elements before it tells the component, and Chromium blurs an element as it is removed.
 * A moment later the widget can tell that from the person's leaving.
 */
const afterAnyRemoval = (onBlur: (event: FocusEvent) => void) => (event: FocusEvent) => {
  if (event.relatedTarget) onBlur(event)
  // What is blurred is an element, and a script may have focused it again.
  else queueMicrotask(() => (event.target as Element).matches(':focus') || onBlur(event))
}

export const platform: Platform = {
  rename: /* @__PURE__ */ withHtmlNames((type) => `on${type}`),
  merge(ours, theirs) {
    const {ref, onblur} = ours
    delete ours.ref
    if (typeof onblur === 'function') ours.onblur = afterAnyRemoval((event) => onblur(event))
    const merged: Record<PropertyKey, unknown> = mergeProps(ours, theirs)
    if (ref) merged[deliversElement] = ref
    if ('value' in ours)
      Object.assign(merged, {[restoresText]: restoring(String(merged.value)), [keepsDefault]: keepDefault})
    if (!theirs) return merged
    if (ours.style && theirs.style) merged.style = `${ours.style} ${theirs.style}`
    // The caller's own attachments are under symbols, which only a spread copies.
    return {...theirs, ...merged}
  },
}
