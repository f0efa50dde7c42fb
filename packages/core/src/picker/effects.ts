import type {Step} from '../engine/chart'
import {same} from '../list/items'
import {queryToSend} from '../list/query'
import {type Effect, selectionNews} from '../widget/effects'
import {comesFrom} from '../widget/origins'
import {limitOf} from './choices'
import {becomesLocked, shownSelection} from './context'
import type {PickerEventType} from './events'
import {isOpen, isPending, type PickerTypes} from './snapshot'
import {textNamesSelection} from './typed-text'

type PickerStep<Item> = Step<PickerTypes<Item>>

const opens = <Item>({before, after}: PickerStep<Item>): boolean => isOpen(after) && !isOpen(before)

function focusEffect<Item>(step: PickerStep<Item>): Effect | undefined {
  const {event, before, after} = step
  const clears = event.type === 'clear.click'
  if (comesFrom(event, 'tag')) return {type: 'focus', target: after.context.activeIndex < 0 ? 'control' : 'tag'}
  if (isOpen(after)) return opens(step) || clears ? {type: 'focus', target: 'field'} : undefined
  if (!clears && (!isOpen(before) || event.type === 'blur')) return
  const isFromInside = comesFrom(event, 'key', 'row', 'control') && !('late' in event)
  return {type: 'focus', target: 'control', onlyFromInside: !isFromInside}
}

function scrollEffect<Item>(step: PickerStep<Item>): Effect | undefined {
  const [old, now] = [step.before.context, step.after.context]
  const moved = now.highlight.position !== old.highlight.position && now.highlight.position >= 0
  const keyed = comesFrom(step.event, 'key') && now.highlight !== old.highlight
  if (opens(step) || now.query !== old.query || ((moved || keyed) && !step.after.matches({highlight: 'pointer'}))) {
    return {type: 'scroll', movesPage: keyed && !opens(step)}
  }
}

/** Selecting the completion again for no reason would take the caret from wherever the person has put it. */
function completionEffect<Item>({event, before, after}: PickerStep<Item>): Effect | undefined {
  const [old, now] = [before.context, after.context]
  const isNew = now.completion && (now.completion !== old.completion || now.inputValue !== old.inputValue)
  if (isNew || ((old.completion || now.completion) && event.type === 'input.change')) return {type: 'selectCompletion'}
}

/** The number of results. An empty text withdraws a count that has not been spoken yet. */
function listNews<Item>({event, before, after}: PickerStep<Item>): Effect | undefined {
  const {list, query, options} = after.context
  const old = before.context
  const isNews =
    isOpen(before) !== isOpen(after) ||
    (isOpen(after) && (list.itemCount !== old.list.itemCount || query !== old.query || comesFrom(event, 'search')))
  if (!isNews) return
  const isCounted = isOpen(after) && list.search()?.done !== false
  return {type: 'announce', topic: 'list', text: isCounted ? options().messages.results(list.itemCount) : ''}
}

const endsEditing: PickerEventType[] = ['blur', 'key.enter', 'input.commit']
const choosesRow: PickerEventType[] = ['item.click', 'key.enter', 'key.space']

/** Whether typed text gives way to the selection, though the person neither picked anything nor asked for that. */
function discardsText<Item>({event, before, after, wanted}: PickerStep<Item>): boolean {
  const {kind, query, inputValue, selection, options} = before.context
  const ends = endsEditing.includes(event.type) || becomesLocked(before.context)
  if (!ends || kind !== 'combobox' || !query.trim() || wanted.inputValue === inputValue) return false
  const wantedItems = wanted.selectedItems ?? (wanted.selectedItem == null ? [] : [wanted.selectedItem])
  const picks = !same(selection.items(), wantedItems, options().itemToKey)
  return !picks && !isPending(after) && !textNamesSelection(before.context)
}

/** What has become of the selection and of the text, and whatever the features have to say, as one announcement. */
function choiceNews<Item>(step: PickerStep<Item>): Effect | undefined {
  const {event, before, after} = step
  const [old, now] = [before.context, after.context]
  const options = now.options()
  const shown = shownSelection(now)
  const atLimit = options.multiple && shown.size >= limitOf(now) && choosesRow.includes(event.type) && isOpen(after)
  const news = [
    old.draft && !now.draft ? '' : selectionNews(shownSelection(old), shown, options),
    atLimit && options.messages.limitReached(shown.size),
    ...options.allFeatures.map((feature) => feature.announce?.<Item>(step)),
    discardsText(step) && options.messages.removed(queryToSend(old.query)),
  ].filter(Boolean)
  if (news.length) return {type: 'announce', topic: 'selection', text: news.join('. ')}
}

/** What a step of a picker asks of the page. */
export function pickerEffects<Item>(step: Step<PickerTypes<Item>>): Effect[] {
  let effects = [focusEffect(step), scrollEffect(step), completionEffect(step), listNews(step)].filter((each) => !!each)
  for (const feature of step.after.context.options().allFeatures)
    effects = feature.effects?.<Item>(step, effects) ?? effects
  return effects.concat(choiceNews(step) ?? [])
}
