// A select that is laid out and lists every item costs more than the rest of its picker, and only autofill, Back and
// validation need that. So on a page with many fields, the later ones rest: they are `display: none`, and list only
// what is selected, until the browser may have a use for them.
import {visuallyHidden} from '../../page/elements'
import {listen, type Stop, stopAll} from '../../page/listening'
import type {PickerWidget} from '../../picker/picker-widget'

/** So many fields of a page never rest. */
const mostAwake = 20
/** How many fields away from the one that has focus an address may reach. */
const reachOfAutofill = 15

/** A field that is `focusable` is laid out, and still lists only what is selected. */
export type Wakefulness = 'resting' | 'focusable' | 'awake'

/** By a widget's parts, from when its field is first drawn. */
const states = /* @__PURE__ */ new WeakMap<object, Wakefulness>()
const wakers = /* @__PURE__ */ new WeakMap<Element, () => void>()
/** The fields in the page and those that are being rendered, until the next one mounts. */
let crowd: number | undefined

/** Whether the page has been come back to, or loaded again. */
export function isRevisit({defaultView}: Document): boolean {
  const visits = defaultView?.performance.getEntriesByType?.('navigation') ?? []
  return visits.some((visit) => 'type' in visit && visit.type !== 'navigate')
}

function joinsCrowd(): boolean {
  if (typeof document === 'undefined') return false
  // A browser restores the fields that are there when the page has loaded.
  if (document.readyState !== 'complete' && isRevisit(document)) return false
  crowd ??= document.querySelectorAll('[data-part=hidden-select]').length
  return ++crowd > mostAwake
}

/** The first call decides whether the field rests. One that takes over a server's markup has to match it, and may not. */
export function wakefulnessOf({parts}: Pick<PickerWidget<unknown>, 'parts'>, mayRest = false): Wakefulness {
  const state = states.get(parts) ?? (mayRest && joinsCrowd() ? 'resting' : 'awake')
  states.set(parts, state)
  return state
}

/** Autofill starts from a field that has focus. A picker's own input has it turned off, unless its author says otherwise. */
function wakeNeighbours(event: Event): void {
  // The target of a focus event is an element.
  const target = event.target as HTMLInputElement
  if (
    !target.matches?.('input,select,textarea') ||
    target.matches('[data-part=hidden-select],[data-part=input][autocomplete=off]')
  )
    return
  // It is heard on a document or a shadow root.
  const all = (event.currentTarget as ParentNode).querySelectorAll<HTMLInputElement>('input,select,textarea')
  const fields = [...all].filter(({form}) => form === target.form)
  const at = fields.indexOf(target)
  for (const field of fields.slice(Math.max(0, at - reachOfAutofill), at + reachOfAutofill + 1)) wakers.get(field)?.()
}

/** Wakes a field that rests when it is needed. */
export function watchResting(widget: PickerWidget<unknown>, select: HTMLSelectElement): Stop {
  crowd = undefined
  if (wakefulnessOf(widget) === 'awake') return () => {}

  function wakeTo(state: Wakefulness): void {
    if ([state, 'awake'].includes(wakefulnessOf(widget))) return
    states.set(widget.parts, state)
    // It may have to take focus before the next render.
    if (select.style.display === 'none') Object.assign(select.style, visuallyHidden, {display: ''})
    widget.refresh()
  }

  // All fields share this one listener, which holds on to none of them.
  select.getRootNode().addEventListener('focusin', wakeNeighbours)
  wakers.set(select, () => wakeTo('awake'))
  select.focus = (options) => {
    wakeTo('focusable')
    Object.getPrototypeOf(select).focus.call(select, options)
  }
  return stopAll([listen(select, 'invalid', () => wakeTo('focusable')), () => wakers.delete(select)])
}
