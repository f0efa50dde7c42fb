import type {Step} from '../../engine/chart'
import type {Effect} from '../../widget/effects'
import {comesFrom} from '../../widget/origins'
import {shownSelection} from '../context'
import {highlightedRow} from '../navigation'
import {isOpen, type PickerSnapshot, type PickerTypes} from '../snapshot'
import {isSearchableSelect} from '../typed-text'

type Change<Item> = Record<'before' | 'after', PickerSnapshot<Item>>

const isOnRow = <Item>(snapshot: PickerSnapshot<Item>): boolean =>
  isOpen(snapshot) && !!highlightedRow(snapshot.context)

/** Whether a screen reader goes from the control to a row, and so says for itself how long the list is. */
const entersList = <Item>({before, after}: Change<Item>): boolean => !isOnRow(before) && isOnRow(after)

const picks = <Item>({before, after}: Change<Item>): boolean =>
  shownSelection(before.context) !== shownSelection(after.context)

/** Each letter cuts speech off, and a row that keeps the highlight is not read again, though Enter would pick it. */
function labelThatStays<Item>({before: {context: old}, after: {context: now}}: Change<Item>): string | undefined {
  const [from, to] = [highlightedRow(old), highlightedRow(now)]
  if (old.query !== now.query && to?.kind === 'item' && to.key === from?.key) return to.label
}

/** What there is to say of the rows on offer after this step. */
export function matchesNews<Item>(step: Change<Item>): string {
  const {context} = step.after
  const {messages} = context.options()
  // A pick that empties the text brings the whole list back, which is not the news.
  if (step.before.context.query && !context.query && picks(step)) return ''
  if (entersList(step)) return !isOpen(step.before) && isSearchableSelect(context) ? messages.searchHint : ''
  if (!isOpen(step.after) || context.list.search()?.done === false) return ''
  return [messages.results(context.list.itemCount), labelThatStays(step)].filter(Boolean).join('. ')
}

/** The number of results. An empty text withdraws a count that has not been spoken yet. */
export function listNews<Item>(step: Step<PickerTypes<Item>>): Effect | undefined {
  const {event, before, after} = step
  const [old, now] = [before.context, after.context]
  const isNews =
    isOpen(before) !== isOpen(after) ||
    (isOpen(after) &&
      (now.list.itemCount !== old.list.itemCount || now.query !== old.query || comesFrom(event, 'search')))
  if (isNews) return {type: 'announce', topic: 'list', text: matchesNews(step)}
}
