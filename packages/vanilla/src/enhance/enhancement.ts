import {isByProgram} from '@detent/core'
import {selectLike, stopAll} from '@detent/dom'
import {createAttributes} from './control/attributes'
import {relayFocus} from './control/focus'
import {handOver, resumeVisit, visitIn} from './control/hand-over'
import {isLongSelect} from './control/measure'
import {paintNotes, paintParts} from './control/paint'
import {createSize} from './control/size'
import {createRoot} from './control/skeleton'
import {createView} from './control/view'
import {labelsOf} from './field/labels'
import {withMember} from './field/own-members'
import {createSelectField} from './field/select'
import {createTextField} from './field/text'
import {type FieldElement, isSelect, type OptionItem} from './field/types'
import {watchValidity} from './field/validity'
import {watchField} from './field/watch'
import {createHandle} from './handle'
import {
  assertOptions,
  type EnhancedSelect,
  type EnhanceSelectOptions,
  hasSource,
  isSearchable,
  separatorsIn,
} from './options'
import {restoreCopy} from './page/copies'
import {live} from './page/marks'
import {keepPlace} from './page/place'
import {standingFor} from './picker-feature'
import {defaultSeparators, pickerOptionsFor} from './picker-options'

/** Ties a native field to the control that stands in for it. The field holds the value, and the control shows it. */
export function enhance(element: FieldElement, first: EnhanceSelectOptions): EnhancedSelect {
  restoreCopy(element)
  let given = first
  let hasLongAnswer = false
  let wasDisabled = false
  let isDestroyed = false
  let afterReset: ReturnType<typeof setTimeout> | undefined

  const field = isSelect(element)
    ? createSelectField(element)
    : createTextField(element, () => separatorsIn(given) ?? defaultSeparators)
  let state = field.read()
  const root = createRoot(element.ownerDocument)
  const view = createView(root)
  const attributes = createAttributes(element, root)
  const watcher = watchField(element, root, () => refresh())
  const validity = watchValidity(element, watcher.soon)
  const size = createSize(element, root, {
    needsRoom: () => state.multiple || hasSource(given) || !!given.create,
    hasIcons: () => !state.multiple && state.items.some(({icon}) => icon),
    onShownOrHidden: () => refresh('size'),
  })

  const focus = relayFocus(element, root, {
    control: () => view.skeleton().control,
    prepare() {
      refresh()
      if (root.hidden) size.updateNow()
    },
    keepPlace: () => place.keep(),
    isReport(from) {
      const report = validity.takeReport()
      // The reason is in the control's description already, and so would not be read again.
      if (report?.isRepeated && from === view.skeleton().control) {
        view.box().store.request({type: 'announce', topic: 'selection', text: element.validationMessage})
      }
      return !!report
    },
    onEnter() {
      // A label may have been added anywhere in the page.
      watcher.soon()
      resumeVisit(element, view.box(), view.skeleton())
    },
    onLost: () => view.box().store.send({type: 'blur'}),
  })

  const place = keepPlace(element, root, {
    onMoved() {
      view.restorePopup()
      focus.regain()
    },
    onGone() {
      const visit = focus.isHeld() && visitIn(view.box(), view.skeleton())
      focus.forget()
      view.suspend()
      refresh()
      if (visit) handOver(element, place.scope(), visit)
    },
    onBack() {
      view.resume()
      refresh('size')
    },
    onChange(isAround) {
      focus.verify()
      const isDisabledAnew = isAround && element.matches(':disabled') !== wasDisabled
      if (isDisabledAnew || watcher.hasLostLabel() || !root.contains(view.skeleton().control)) refresh()
      // To restyle a long select on every change of a class around it would make the whole page slow.
      if (isAround && !isLongSelect(element)) size.update()
    },
    hear,
  })

  const features = [
    selectLike({standsForNone: field.standsForNone}),
    standingFor(element, {
      paint: (snapshot) => paintNotes(view.skeleton(), snapshot, state, given),
      afterLeaving: focus.afterLeaving,
      onOpen() {
        field.relistStyles()
        refresh()
      },
      onLongAnswer() {
        if (hasLongAnswer) return
        hasLongAnswer = true
        refresh()
      },
      tabIndex: attributes.tabIndex,
      needsClearStop: () =>
        !isSearchable(given) && !state.multiple && !state.items.slice(0, 1).some(field.standsForNone),
    }),
  ]

  function hear(event: Event): void {
    const {type, target} = event
    if (type === 'loadingdone') size.forgetContent()
    if (/^(resize|load)/.test(type)) size.update()
    // Going back to a page restores its fields without an event.
    else if (type === 'pageshow') refresh()
    else if (type === 'reset' && target === element.form) followReset(event)
    else if (type === 'submit' && target === element.form) watcher.soon()
    // The page tells of no other events than these and those of focus.
    else if (target === element) focus.hear(event as FocusEvent)
  }

  /** The event comes before the reset, and after a click on a reset button so do microtasks. */
  function followReset(event: Event): void {
    let isDone = false
    function follow(): void {
      if (event.eventPhase || event.defaultPrevented || isDone || isDestroyed) return
      isDone = true
      field.wasReset()
      validity.reset()
      refresh()
      if (view.box().store.getSnapshot().context.query) view.box().cancel()
    }
    queueMicrotask(follow)
    clearTimeout(afterReset)
    afterReset = setTimeout(follow)
  }

  function choose(items: readonly OptionItem[], cause: {type: string}): void {
    watcher.flush()
    if (!field.write(items)) return
    const isByPerson = !isByProgram(cause)
    if (isByPerson) validity.touch()
    refresh()
    const {Event, MouseEvent} = element.ownerDocument.defaultView ?? globalThis
    element.dispatchEvent(new Event('input', {bubbles: true, composed: true}))
    element.dispatchEvent(new Event('change', {bubbles: true}))
    // A browser clicks a select after a pick from its list, and that is when jQuery Validation checks it again.
    if (isByPerson && focus.isHeld() && isSelect(element))
      element.dispatchEvent(new MouseEvent('click', {bubbles: true, composed: true}))
  }

  /** Brings the control up to date with the field. The list and the size are read only if there is cause. */
  function refresh(also?: 'size' | 'all'): void {
    if (isDestroyed) return
    place.keep()
    const changes = watcher.take()
    const hasNewList = changes.list || also === 'all'
    attributes.adopt(changes.attributes)
    if (hasNewList) field.relist()
    if (hasNewList || changes.attributes.includes('size')) size.forgetContent()
    state = field.read()
    wasDisabled = element.matches(':disabled')
    const isNew = view.prepare(isSearchable(given))
    const onLeave = (): void => focus.afterLeaving(() => given.onLeave?.())
    const options = pickerOptionsFor({...given, onLeave}, {field, state, hasLongAnswer, features, choose})
    paintParts(view.skeleton(), state, options, given)
    const labels = labelsOf(element)
    attributes.apply(view.skeleton().control, labels, validity.complaint())
    watcher.renew(hasNewList || isNew, labels)
    if (also || isNew || hasNewList || changes.attributes.length) size.update()
    view.bind(options)
    if (isNew) focus.regain()
  }

  function replaceOptions(options: EnhanceSelectOptions): EnhancedSelect {
    assertOptions(options)
    const before = given
    given = options
    try {
      refresh('size')
    } catch (error) {
      given = before
      refresh()
      throw error
    }
    return handle
  }

  const stopMembers = stopAll([
    withMember(element, live, replaceOptions),
    withMember(element, 'scrollIntoView', (options?: ScrollIntoViewOptions) => root.scrollIntoView(options)),
    withMember(element, 'showPicker', () => view.box().openMenu()),
  ])

  function destroy(): void {
    if (isDestroyed) return
    place.keep()
    isDestroyed = true
    const hadFocus = focus.isHeld()
    attributes.adopt(watcher.take().attributes)
    clearTimeout(afterReset)
    focus.forget()
    stopAll([
      view.destroy,
      focus.stop,
      place.stop,
      size.stop,
      watcher.stop,
      validity.stop,
      attributes.stop,
      stopMembers,
    ])()
    if (hadFocus) element.focus()
  }

  element.after(root)
  try {
    refresh()
  } catch (error) {
    destroy()
    throw error
  }
  const handle = createHandle(view, {
    root,
    refresh() {
      refresh('all')
      if (!isDestroyed) size.updateNow()
    },
    setOptions: (changes) => void replaceOptions({...given, ...changes}),
    destroy,
  })
  focus.takeOver()
  return handle
}
