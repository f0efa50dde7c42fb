import type {Step} from '../engine/store'
import type {ItemSet} from '../list/item-set'
import {same} from '../list/items'
import type {TagGroupTypes} from '../tag-group/chart'
import {isOpen, type PickerTypes} from './charts'
import {limitOf} from './choices'
import {becomesLocked, queryToSend, shownSelection} from './context'
import type {PickerEventType} from './events'
import type {WithDefaults} from './options'
import {textNamesSelection} from './typed-text'

/** What a step asks of the page. The chart never touches the page itself. */
export type Effect =
  /** `field` is where typing goes while open; `control` is what stands for the closed widget. */
  | {type: 'focus'; target: 'field' | 'control' | 'tag'; onlyFromInside?: boolean}
  /** Only a key may move the page: a popup that has just opened may not be in its place yet. */
  | {type: 'scroll'; movesPage?: boolean}
  | {type: 'selectCompletion'}
  /** A later announcement on the same topic replaces one that has not been spoken yet. */
  | {type: 'announce'; topic: 'list' | 'selection' | 'group'; text: string}

function selectionNews<Item>(before: ItemSet<Item>, after: ItemSet<Item>, options: WithDefaults<object, Item>): string {
  if (before === after) return ''
  const {messages, itemToString} = options
  const added = after.items().filter((item) => !before.has(item))
  const removed = before.items().filter((item) => !after.has(item))
  const [one] = added.length ? added : removed
  if (one === undefined) return ''
  if (added.length > 1 || removed.length > 1) return messages.selectedCount(after.size)
  return (added.length ? messages.selected : messages.removed)(itemToString(one))
}

const movesTagFocus = (type: string): boolean => /^tag\.(?!focus|blur)/.test(type)

export function tagGroupEffects<Item>({event, before, after}: Step<TagGroupTypes<Item>>): Effect[] {
  const {selection, options, activeIndex} = after.context
  const effects: Effect[] = [
    {type: 'announce', topic: 'selection', text: selectionNews(before.context.selection, selection, options())},
  ]
  if (movesTagFocus(event.type) && event.type !== 'tag.deleteLast') {
    effects.push({type: 'focus', target: activeIndex < 0 ? 'control' : 'tag'})
  }
  return effects
}

function listNews<Item>({event, before, after}: Step<PickerTypes<Item>>): string | undefined {
  const {list, remote, query, options} = after.context
  const {messages, source} = options()
  if (!isOpen(after)) return isOpen(before) ? '' : undefined
  const old = before.context
  const isNews =
    !isOpen(before) ||
    list.itemCount !== old.list.itemCount ||
    query !== old.query ||
    remote !== old.remote ||
    event.type === 'search.progress'
  if (!isNews) return
  if (remote?.status === 'failed') return messages.loadFailed
  if (remote?.status.startsWith('loading')) return messages.loading
  const isAnswered = source ? remote?.status === 'loaded' : list.search()?.done !== false
  return isAnswered ? messages.results(list.itemCount) : ''
}

function groupNews<Item>({before, after}: Step<PickerTypes<Item>>): string | undefined {
  const [from, to] = [before, after].map(({context}) => context.list.rowAt(context.highlight.position))
  if (to?.kind !== 'item' || to.group === undefined || after.matches({highlight: 'pointer'})) return
  const cameFrom = from?.kind === 'group' ? from.label : from?.kind === 'item' && from.group
  if (cameFrom !== to.group) return after.context.options().messages.group(to.group)
}

const endsEditing: PickerEventType[] = ['blur', 'key.enter', 'input.commit']

/** Whether typed text gives way to the selection, though the person neither picked anything nor asked for that. */
function discardsText<Item>({event, before, after, wanted}: Step<PickerTypes<Item>>): boolean {
  const {kind, query, inputValue, selection, options} = before.context
  const ends = endsEditing.includes(event.type) || becomesLocked(before.context)
  if (!ends || kind !== 'combobox' || !query.trim() || wanted.inputValue === inputValue) return false
  const wantedItems = wanted.selectedItems ?? (wanted.selectedItem == null ? [] : [wanted.selectedItem])
  const picks = !same(selection.items(), wantedItems, options().itemToKey)
  return !picks && !after.matches({rows: 'creating'}) && !textNamesSelection(before.context)
}

export function pickerEffects<Item>(step: Step<PickerTypes<Item>>): Effect[] {
  const {event, before, after} = step
  const [old, now] = [before.context, after.context]
  const options = now.options()
  const effects: Effect[] = []
  const announce = (topic: 'list' | 'selection' | 'group', text?: string): void => {
    if (text !== undefined) effects.push({type: 'announce', topic, text})
  }
  const opened = isOpen(after) && !isOpen(before)
  const closed = isOpen(before) && !isOpen(after)

  if (movesTagFocus(event.type)) effects.push({type: 'focus', target: now.activeIndex < 0 ? 'control' : 'tag'})
  else if (opened || (isOpen(after) && event.type === 'clear.click')) effects.push({type: 'focus', target: 'field'})
  else if ((closed && event.type !== 'blur') || event.type === 'clear.click') {
    const isFromInside = /^(key|item|toggle|clear)\./.test(event.type) && !('late' in event)
    effects.push({type: 'focus', target: 'control', onlyFromInside: !isFromInside})
  }

  // The button that retries goes away with the failure.
  if (event.type === 'call.retry' && isOpen(after)) effects.push({type: 'focus', target: 'field', onlyFromInside: true})

  const moved = now.highlight.position !== old.highlight.position && now.highlight.position >= 0
  const keyed = event.type.startsWith('key.') && now.highlight !== old.highlight
  if (opened || now.query !== old.query || ((moved || keyed) && !after.matches({highlight: 'pointer'}))) {
    effects.push({type: 'scroll', movesPage: keyed && !opened})
  }
  // Selecting it again for no reason would take the caret from wherever the person has put it.
  const isNewCompletion = now.completion && (now.completion !== old.completion || now.inputValue !== old.inputValue)
  if (isNewCompletion || ((old.completion || now.completion) && event.type === 'input.change')) {
    effects.push({type: 'selectCompletion'})
  }

  announce('list', listNews(step))
  if (moved && options.groups) announce('group', groupNews(step))
  const shown = shownSelection(now)
  const triedToChoose = /^(item\.click|key\.(enter|space))/.test(event.type) && isOpen(after)
  const atLimit = options.multiple && shown.size >= limitOf(now) && triedToChoose
  const news = [
    old.draft && !now.draft ? '' : selectionNews(shownSelection(old), shown, options),
    atLimit && options.messages.limitReached(shown.size),
    event.type === 'create.fail' && options.messages.createFailed(event.texts.join(', ')),
    discardsText(step) && options.messages.removed(queryToSend(old.query)),
  ].filter(Boolean)
  if (news.length) announce('selection', news.join('. '))
  return effects
}
