import {describeTag, describeTagRemove, type SnapshotWithTags} from '@detent/core'
import {mergeProps, type Props} from '../page/props'
import type {TagHandlers} from '../tag-group/tag-handlers'
import type {Presence} from './presence'
import type {Widget, WidgetTypes} from './widget'

declare const process: {env: {NODE_ENV?: string}}

export type AnyGetter = (props?: Props) => Props

type Owner<Types extends WidgetTypes> = Widget<Types> & {presence: Presence; tags: TagHandlers}

/** Renames our props for the framework, and puts the caller's over them. */
export function finish<Types extends WidgetTypes>(
  {platform, parts}: Widget<Types>,
  ours: Props,
  theirs?: Props,
): Props {
  // Rows and tags are found by their ids. The id of a part that has a name is read from its element.
  const isNamed = ours.ref && ours['data-part'] !== 'tag'
  if (typeof ours.id === 'string' && !isNamed) parts.rename(ours.id, theirs?.id)
  return mergeProps(platform.rename(ours), theirs)
}

export function partGetter<Types extends WidgetTypes>(
  widget: Owner<Types>,
  part: string,
  propsOf: () => Props,
): AnyGetter {
  return (theirs) => {
    if (process.env.NODE_ENV !== 'production') widget.mistakes?.called(part)
    const name = part.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)
    const ours = widget.presence.correct({'data-part': name, ref: widget.parts.ref(part), ...propsOf()})
    return finish(widget, ours, theirs)
  }
}

export function unknownItem(getter: string): never {
  throw new Error(`Detent: \`${getter}\` needs the \`item\` or the \`index\` of an item that is on show.`)
}

export function tagGetters<Item, Types extends WidgetTypes>(
  widget: Owner<Types>,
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
