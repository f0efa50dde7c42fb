import {highlightedRow, isOpen} from '@detent/core'
import {listen} from '@detent/dom'
import {keyOf} from '../field/option-list'
import type {Box} from '../options'
import type {Scope} from '../page/sheets'
import type {Skeleton} from './skeleton'

// A swap puts a new field in the place of one that has focus. htmx and Turbo then focus the element with the same id,
// which they cannot do for a control that is yet to be made.

/** What a person was in the middle of. */
export interface Visit {
  query: string
  caret: [start: number | null, end: number | null]
  isOpen: boolean
  highlightedKey: unknown
}

const visits = /* @__PURE__ */ new WeakMap<Element, Visit>()

export function visitIn({store}: Box, {input}: Skeleton): Visit {
  const snapshot = store.getSnapshot()
  const row = highlightedRow(snapshot.context)
  return {
    query: snapshot.context.query,
    caret: [input?.selectionStart ?? null, input?.selectionEnd ?? null],
    isOpen: isOpen(snapshot),
    highlightedKey: row?.kind === 'item' ? keyOf(row.item) : undefined,
  }
}

/** Focuses the field that has taken this one's place. Its control goes on with the visit, now or when it is made. */
export function handOver(field: Element, scope: Scope, visit: Visit): void {
  const successor = field.id ? scope.getElementById(field.id) : null
  // Turbo goes to another page by replacing the body.
  if (successor?.localName !== field.localName || field.closest('body')) return
  visits.set(successor, visit)
  const stopListening = listen(successor, 'blur', () => {
    visits.delete(successor)
    stopListening()
  })
  successor.focus({preventScroll: true})
}

/** Goes on with a visit that was handed to this field, if one was. */
export function resumeVisit(field: Element, box: Box, {input}: Skeleton): void {
  const visit = visits.get(field)
  if (!visit) return
  visits.delete(field)
  if (visit.query && input) {
    box.setInputValue(visit.query)
    input.setSelectionRange(...visit.caret)
  }
  if (!visit.isOpen) return
  box.openMenu()
  const index = box.getFacts().items.findIndex((item) => keyOf(item) === visit.highlightedKey)
  if (index >= 0) box.setHighlightedIndex(index)
}
