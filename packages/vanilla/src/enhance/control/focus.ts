import {activeElementOf, listen, passFocusOn, rootOf, type Stop, stopAll} from '@detent/dom'
import {withMember} from '../field/own-members'
import type {FieldElement} from '../field/types'

/** Gives a field's focus to its control, and sends the field the focus events that it would have had. */
export interface FocusRelay {
  /** Whether focus is in the root, or was until a script took the root out of the page. */
  isHeld(): boolean
  /** Runs what follows from a blur, once that is known not to come from the root's being moved or removed. */
  afterLeaving(work: () => void): void
  /** Takes the focus that the field has. */
  takeOver(): void
  /** Puts focus back where it was before the root was moved or filled anew. */
  regain(): void
  /** Notices that focus has gone with no `blur`, as it does in Firefox from an element that is moved. */
  verify(): void
  forget(): void
  /** For a focus event of the browser's that is on its way to the field. */
  hear(event: FocusEvent): void
  stop: Stop
}

interface Owner {
  control(): HTMLElement
  /** Brings the root up to date, so that it is in its place and can take focus. */
  prepare(): void
  /** Puts the root back by its field, or notes that the field has gone. */
  keepPlace(): void
  /** The browser has focused the field. It returns whether that is to show why the field is invalid. */
  isReport(from: EventTarget | null): boolean
  onEnter(): void
  onLost(): void
}

export function relayFocus(field: FieldElement, root: HTMLElement, owner: Owner): FocusRelay {
  let holder: HTMLElement | undefined
  /** Whether the last event that the field had was `focus`. */
  let isTold = false
  let isPassing = false
  /** Chromium blurs an element as it is removed, and what that blur is can be told only a moment later. */
  let inDoubt: (() => void)[] | undefined

  const active = (): Element | null => activeElementOf(rootOf(field))
  const hasFocus = (): boolean => root.contains(activeElementOf(rootOf(root)))
  const isNowhere = (): boolean =>
    (field.ownerDocument.activeElement ?? field.ownerDocument.body) === field.ownerDocument.body
  // What gets focus is a node.
  const isOurs = (target: EventTarget | null): boolean => target === field || root.contains(target as Node | null)

  function tell(isFocused: boolean, other: EventTarget | null): void {
    if (isTold === isFocused) return
    isTold = isFocused
    const {FocusEvent} = field.ownerDocument.defaultView ?? globalThis
    const init = {composed: true, relatedTarget: isOurs(other) ? null : other}
    field.dispatchEvent(new FocusEvent(isFocused ? 'focus' : 'blur', init))
    field.dispatchEvent(new FocusEvent(isFocused ? 'focusin' : 'focusout', {...init, bubbles: true}))
  }

  function afterLeaving(work: () => void): void {
    if (inDoubt) inDoubt.push(work)
    else work()
  }

  function settleDoubt(): void {
    if (inDoubt) owner.keepPlace()
    const works = inDoubt
    inDoubt = undefined
    // When the whole window loses focus, its element stays the active one.
    if (works && !hasFocus()) holder = undefined
    for (const work of works ?? []) work()
  }

  function onBlur({relatedTarget}: FocusEvent): void {
    if (relatedTarget) holder = undefined
    else if (!inDoubt) {
      inDoubt = []
      queueMicrotask(settleDoubt)
    }
  }

  function onFocusIn(event: FocusEvent): void {
    event.stopPropagation()
    // What gets focus in the root is an HTML element.
    holder = event.target as HTMLElement
    inDoubt = undefined
    if (isPassing) return
    tell(true, event.relatedTarget)
    owner.onEnter()
  }

  function onFocusOut(event: FocusEvent): void {
    event.stopPropagation()
    if (!isOurs(event.relatedTarget)) afterLeaving(() => tell(false, event.relatedTarget))
  }

  function passOn(from: EventTarget | null): void {
    const isReport = owner.isReport(from)
    owner.prepare()
    isPassing = true
    if (isReport) passFocusOn(field, owner.control())
    else owner.control().focus()
    isPassing = false
    if (!hasFocus()) return
    tell(true, from)
    owner.onEnter()
  }

  // Each of these is heard as a focus event.
  const hearing = (type: string, listener: (event: FocusEvent) => void, capture?: boolean): Stop =>
    listen(root, type, (event) => listener(event as FocusEvent), capture)

  return {
    isHeld: () => !!holder && (hasFocus() || isNowhere()),
    afterLeaving,
    takeOver() {
      if (active() !== field) return
      isTold = true
      passOn(null)
    },
    regain() {
      if (holder && isNowhere()) (root.contains(holder) ? holder : owner.control()).focus({preventScroll: true})
    },
    verify() {
      if (!holder || inDoubt || hasFocus()) return
      holder = undefined
      owner.onLost()
      tell(false, null)
    },
    forget() {
      holder = inDoubt = undefined
      isTold = false
    },
    hear(event) {
      // Autofill sends the event without giving focus.
      const arrives = event.type === 'focus' && active() === field
      const isOverdue = event.type === 'focusin' && event.isTrusted && hasFocus()
      if (arrives || isPassing || isOverdue) event.stopImmediatePropagation()
      if (arrives) passOn(event.relatedTarget)
    },
    stop: stopAll([
      hearing('blur', onBlur, true),
      hearing('focusin', onFocusIn),
      hearing('focusout', onFocusOut),
      withMember(field, 'focus', (options?: FocusOptions): void => {
        owner.prepare()
        if (!hasFocus()) owner.control().focus(options)
      }),
      withMember(field, 'blur', (): void => {
        holder?.blur()
        settleDoubt()
      }),
    ]),
  }
}
