import type {Step} from '../../engine/chart'
import {same} from '../../list/items'
import {queryToSend} from '../../list/query'
import type {Row} from '../../list/rows'
import {type Effect, selectionNews} from '../../widget/effects'
import {isLockedItem} from '../../widget/options'
import {isFull} from '../choices'
import {becomesLocked, type PickerContext, shownSelection} from '../context'
import type {PickerEventType} from '../events'
import {highlightedRow} from '../navigation'
import {wantedSelectionOf} from '../selected-keys'
import {isOpen, isPending, type PickerTypes} from '../snapshot'
import {textNamesSelection} from '../typed-text'

type PickerStep<Item> = Step<PickerTypes<Item>>

const endsEditing: PickerEventType[] = ['blur', 'key.enter', 'input.commit']
const choosesRow: PickerEventType[] = ['item.click', 'key.enter', 'key.space']
const confirms = ['key.confirm', 'confirm.click', 'key.enter']

/** Whether typed text gives way to the selection, though the person neither picked anything nor asked for that. */
function discardsText<Item>(step: PickerStep<Item>): boolean {
  const {event, before, after, wanted} = step
  const {kind, query, inputValue, selection} = before.context
  const ends = endsEditing.includes(event.type) || becomesLocked(before.context)
  const isTypedName = kind === 'combobox' && query === inputValue && query.trim()
  if (!ends || !isTypedName || wanted.inputValue === inputValue) return false
  const picks = !same(selection.keys(), wantedSelectionOf(step).keys())
  return !picks && !isPending(after) && !textNamesSelection(before.context)
}

/** The type of the event behind a step. A controlled value changes a step later, when its owner agrees. */
const causeOf = <Item>({event, before}: PickerStep<Item>): string =>
  (event.type === 'options.change' && before.context.proposal?.().cause) || event.type

/** A screen reader says for itself that Space has selected or deselected the row that it is on. */
function togglesRow<Item>(step: PickerStep<Item>): boolean {
  const {context} = step.after
  const [old, now] = [shownSelection(step.before.context), shownSelection(context)]
  const row =
    causeOf(step) === 'key.space' && context.options().ariaSelected !== 'highlighted' && highlightedRow(context)
  return !!row && row.kind === 'item' && old.has(row.item) !== now.has(row.item) && Math.abs(now.size - old.size) < 2
}

/** Whether the row has been toggled, and the highlight has stayed on it since. */
export const isJustToggled = <Item>({highlight, anchor}: PickerContext<Item>, row: Row<Item>): boolean =>
  highlight.position === row.position && anchor?.().toggledUnder === highlight

/**
 * Orca reads the selected items of a tree or a grid just as it reads the others. It reads a new description at once,
 * though, so an item that has just been heard to be selected gets its own only when the highlight moves on.
 */
export function needsSelectedState<Item>(context: PickerContext<Item>, row: Row<Item>): boolean {
  // A locked item has a description already.
  if (row.kind !== 'item' || !shownSelection(context).has(row.item) || isLockedItem(context, row.item)) return false
  return !isJustToggled(context, row)
}

function changeNews<Item>(step: PickerStep<Item>): string {
  const [old, now] = [step.before.context, step.after.context]
  const options = now.options()
  const endsDraft = old.draft && !now.draft
  const hasChanged = (): boolean => !same(old.selection.items(), now.selection.items(), options.itemToKey)
  if (options.confirm && (endsDraft || old.selection !== now.selection) && confirms.includes(causeOf(step))) {
    // Nothing has been applied until the owner of a controlled selection agrees.
    return now.proposal && !hasChanged() ? '' : options.messages.applied
  }
  if (!endsDraft) return togglesRow(step) ? '' : selectionNews(shownSelection(old), shownSelection(now), options)
  return selectionNews(shownSelection(old), now.selection, options) && options.messages.discarded
}

/** What has become of the selection and of the text, and whatever the features have to say, as one announcement. */
export function choiceNews<Item>(step: PickerStep<Item>): Effect | undefined {
  const {event, before, after} = step
  const options = after.context.options()
  const atLimit = isFull(after.context) && choosesRow.includes(event.type) && isOpen(after)
  const news = [
    changeNews(step),
    atLimit && options.messages.limitReached(shownSelection(after.context).keyCount),
    ...options.allFeatures.map((feature) => feature.announce?.<Item>(step)),
    discardsText(step) && options.messages.removed(queryToSend(before.context.query)),
  ].filter(Boolean)
  if (news.length) return {type: 'announce', topic: 'selection', text: news.join('. ')}
}
