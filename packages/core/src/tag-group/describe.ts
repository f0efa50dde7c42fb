import {type Descriptor, flag} from '../widget/descriptor'
import {idsOf, tagIdOf} from '../widget/ids'
import {isEditable, type WidgetOptions, type WithDefaults} from '../widget/options'
import {activeTagOf, type TagContext} from './tags-region'
import type {TagGroupSnapshot} from './types'

export type TagGroupPart = 'label' | 'tagGroup' | 'input'

/** The snapshot of a tag group, or of a picker that shows its selection as tags. */
type TaggedSnapshot<Item> = {
  context: Omit<TagContext<Item>, 'options'> & {kind: string; options(): WithDefaults<WidgetOptions<Item>, Item>}
}

/**
 * A toolbar, because it may hold buttons and makes screen readers pass the arrow keys on. An option may not hold the
 * remove button, and a list keeps the arrow keys for reading.
 */
export function describeTagGroupPart<Item>({context}: TagGroupSnapshot<Item>, part: TagGroupPart): Descriptor {
  const options = context.options()
  const ids = idsOf(options)
  if (part === 'label') return {id: ids.label}
  const shared = {'aria-labelledby': ids.label, 'data-disabled': flag(options.disabled)}
  if (part === 'tagGroup') return {...shared, id: ids.tagGroup, role: 'toolbar', tabIndex: -1}
  return {...shared, id: ids.input, disabled: options.disabled || undefined, readOnly: options.readOnly || undefined}
}

export function describeTag<Item>({context}: TaggedSnapshot<Item>, item: Item, index: number): Descriptor {
  const options = context.options()
  const locked = options.isItemLocked?.(item)
  const active = activeTagOf(context)
  // A picker's tags are reached from its control; a tag group needs a tab stop of its own.
  const tabStop = context.kind === 'tagGroup' ? Math.max(0, active) : active
  return {
    id: tagIdOf(options, index),
    role: 'group',
    tabIndex: options.disabled ? undefined : index === tabStop ? 0 : -1,
    'aria-label': options.itemToString(item),
    'aria-description': isEditable(context) ? options.messages[locked ? 'locked' : 'tagHint'] : undefined,
    'data-locked': flag(locked),
    'data-highlighted': flag(index === active),
    'data-disabled': flag(options.disabled),
  }
}

export function describeTagRemove<Item>({context}: TaggedSnapshot<Item>, item: Item): Descriptor {
  const {messages, itemToString, isItemLocked} = context.options()
  return {
    type: 'button',
    tabIndex: -1,
    disabled: !isEditable(context) || isItemLocked?.(item) || undefined,
    'aria-label': messages.remove(itemToString(item)),
  }
}
