import {awaitsItems, type ItemSet} from '../list/item-set'
import {keyAsText, same} from '../list/items'
import type {WithDefaults} from './options'

/** What a step asks of the page. The chart never touches the page itself. */
export type Effect =
  /** `field` is where typing goes while open; `control` is what stands for the closed widget. */
  | {type: 'focus'; target: 'field' | 'control' | 'tag'; onlyFromInside?: boolean}
  /** Only a key may move the page: a popup that has just opened may not be in its place yet. */
  | {type: 'scroll'; movesPage?: boolean}
  | {type: 'selectCompletion'}
  /** A later announcement on the same topic replaces one that has not been spoken yet. */
  | {type: 'announce'; topic: 'list' | 'selection' | 'group'; text: string}

/** What to say about a change of the selection. */
export function selectionNews<Item>(
  before: ItemSet<Item>,
  after: ItemSet<Item>,
  options: WithDefaults<object, Item>,
): string {
  // An item that arrives for its key is no news.
  if (before === after || (awaitsItems(before) && same(before.keys(), after.keys(), keyAsText))) return ''
  const {messages, itemToString} = options
  if (Math.abs(after.size - before.size) > 1) return messages.selectedCount(after.size)
  const added = after.items().filter((item) => !before.has(item))
  const removed = before.items().filter((item) => !after.has(item))
  const [one] = added.length ? added : removed
  if (one === undefined) return ''
  if (added.length > 1 || removed.length > 1) return messages.selectedCount(after.size)
  return (added.length ? messages.selected : messages.removed)(itemToString(one))
}
