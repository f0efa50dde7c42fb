import {describeTag, describeTagRemove, type SnapshotWithTags} from '@detent/core'
import type {Props} from '../page/props'
import {type AnyGetter, finish, unknownItem} from '../widget/getters'
import type {Widget, WidgetTypes} from '../widget/types'
import type {TagHandlers} from './tag-handlers'

export function tagGetters<Item, Types extends WidgetTypes>(
  widget: Widget<Types> & {tags: TagHandlers},
  snapshot: SnapshotWithTags<Item>,
): Record<'getTagProps' | 'getTagRemoveProps', AnyGetter> {
  const getter =
    (name: string, propsOf: (item: Item, index: number) => Props): AnyGetter =>
    ({item, index, ...theirs} = {}) => {
      const items = snapshot.context.selection.items()
      // The getter's type has the caller pass an item of this widget, or a number.
      const at = (index ?? items.indexOf(item as Item)) as number
      return at >= 0 ? finish(widget, propsOf((item ?? items[at]) as Item, at), theirs) : unknownItem(name)
    }
  return {
    getTagProps: getter('getTagProps', (item, index) => ({
      'data-part': 'tag',
      ...describeTag(snapshot, item, index),
      ...widget.tags.tag(index),
    })),
    getTagRemoveProps: getter('getTagRemoveProps', (item, index) => ({
      'data-part': 'tag-remove',
      ...describeTagRemove(snapshot, item),
      ...widget.tags.remove(index),
    })),
  }
}
