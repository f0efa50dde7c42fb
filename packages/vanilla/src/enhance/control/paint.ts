import {isOpen, type PickerOptions, type PickerSnapshot} from '@detent/core'
import type {FieldState, OptionItem} from '../field/types'
import {type EnhanceSelectOptions, hasSource} from '../options'
import type {Skeleton} from './skeleton'

// What the binder has no part for. It watches the root, so nothing is written that is there already.

/** More labels than this would make a tooltip too long to read. */
const mostInTooltip = 20

function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text
}

function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name)
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value)
}

function keep(element: Element, isWanted: unknown, insert: (element: Element) => void): void {
  if (!isWanted) element.remove()
  else if (!element.parentNode) insert(element)
}

function paintClear(
  {clear}: Skeleton,
  {canBeEmptied}: FieldState,
  selected: readonly OptionItem[],
  isLocked?: (item: OptionItem) => boolean,
): void {
  setAttribute(clear, 'hidden', canBeEmptied && selected.some((item) => !isLocked?.(item)) ? undefined : '')
}

/**
 * The parts that come and go with the options and the value. It runs before the binder is given those, which would
 * otherwise have to read the markup and paint a second time.
 */
export function paintParts(
  skeleton: Skeleton,
  state: FieldState,
  options: PickerOptions<OptionItem>,
  given: EnhanceSelectOptions,
): void {
  const {multiple, items} = state
  paintClear(skeleton, state, state.selected, options.isItemLocked)
  const isFreeText = multiple && !items.length && !hasSource(given)
  setAttribute(skeleton.chevron, 'hidden', isFreeText ? '' : undefined)
  setAttribute(skeleton.frame, 'data-part', multiple ? 'tag-group' : undefined)
  keep(skeleton.selectAll, multiple && given.selectAll, (element) => skeleton.popup.prepend(element))
}

function paintValue(
  skeleton: Skeleton,
  snapshot: PickerSnapshot<OptionItem>,
  state: FieldState,
  {placeholder = state.prompt, maxTags = Infinity}: EnhanceSelectOptions,
): void {
  const {frame, control, input, icon, more} = skeleton
  const {itemToString, isItemLocked} = snapshot.context.options()
  const selected = snapshot.context.selection.items()
  const only = state.multiple ? undefined : selected[0]
  const prompt = state.multiple && selected.length ? '' : placeholder
  if (input) setAttribute(input, 'placeholder', prompt)
  else setText(control, only ? itemToString(only) : prompt)

  paintClear(skeleton, state, selected, isItemLocked)
  setAttribute(icon, 'src', only?.icon)
  keep(icon, only?.icon && snapshot.matches({text: 'showing'}), (element) => frame.prepend(element))

  const undrawn = state.multiple ? selected.slice(maxTags) : []
  const labels = undrawn.slice(0, mostInTooltip).map((item) => itemToString(item))
  setText(more, `+${undrawn.length}`)
  setAttribute(more, 'title', [...labels, ...(undrawn.length > labels.length ? ['…'] : [])].join(', '))
  keep(more, undrawn.length, (element) => control.before(element))
}

/** What to say while the text is too short for the source to be asked. */
export function tooShortNote<Item>(snapshot: PickerSnapshot<Item>): string | undefined {
  const {messages, source} = snapshot.context.options()
  const isTooShort = source && isOpen(snapshot) && snapshot.context.query.trim().length < source.minLength
  return isTooShort ? messages.tooShort(source.minLength) : undefined
}

function statusOf(snapshot: PickerSnapshot<OptionItem>): {kind: string; text: string} | undefined {
  const {remote, creation, options} = snapshot.context
  const {messages, source} = options()
  const texts = creation?.texts.join(', ') ?? ''
  if (snapshot.matches({rows: 'creating'})) return {kind: 'creating', text: messages.creating(texts)}
  if (snapshot.matches({rows: 'creationFailed'})) return {kind: 'not-created', text: messages.createFailed(texts)}
  if (!source) return undefined
  const tooShort = tooShortNote(snapshot)
  if (tooShort) return {kind: 'too-short', text: tooShort}
  if (remote?.status === 'failed') return {kind: 'failed', text: messages.loadFailed}
  return remote?.status === 'loaded' ? undefined : {kind: 'loading', text: messages.loading}
}

function paintPopup({popup, empty, selectAll, status, retry}: Skeleton, snapshot: PickerSnapshot<OptionItem>): void {
  const {messages} = snapshot.context.options()
  const now = isOpen(snapshot) ? statusOf(snapshot) : undefined
  setText(selectAll, messages.selectAll)
  setText(empty, now ? '' : messages.results(0))
  setText(status, now?.text ?? '')
  setAttribute(status, 'data-status', now?.kind ?? '')
  keep(status, now, (element) => popup.append(element))
  setText(retry, messages.retry)
  keep(retry, now?.kind === 'failed', (element) => popup.append(element))
}

export function paintNotes(
  skeleton: Skeleton,
  snapshot: PickerSnapshot<OptionItem>,
  state: FieldState,
  given: EnhanceSelectOptions,
): void {
  paintValue(skeleton, snapshot, state, given)
  paintPopup(skeleton, snapshot)
}
