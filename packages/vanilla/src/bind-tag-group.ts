import {
  type TagGroupActions,
  type TagGroupOptions,
  type TagGroupState,
  type TagGroupTypes,
  tagGroupChangeTypes,
} from '@detent/core'
import {createTagGroupWidget, nativeEventPlatform, type TagGroupWidget, tagGroupView} from '@detent/dom'
import {bind, type Kind, type Markup, type Painter} from './binding'
import type {Root} from './find-parts'
import type {BinderOptions, Handle} from './handle'
import {haveSameValues, type MarkupItem} from './markup-items'
import {optionsInParts, overImplied, paintParts} from './paint-parts'
import {createTagPainter} from './paint-tags'

export type BindTagGroupOptions<Item = MarkupItem> = TagGroupOptions<Item> & Pick<BinderOptions<Item>, 'parts'>

export interface TagGroupHandle<Item = MarkupItem>
  extends Handle<TagGroupState<Item>, BindTagGroupOptions<Item>>,
    TagGroupActions<Item> {
  store: TagGroupWidget<Item>
}

export interface TagGroupBinder {
  <Item = MarkupItem>(root: Root | null, options?: BindTagGroupOptions<Item>): TagGroupHandle<Item>
  /** The `type` of each change, for `stateReducer` and the callbacks. */
  stateChangeTypes: typeof tagGroupChangeTypes
}

function createPainter(markup: Markup, given: () => TagGroupOptions<unknown>): Painter<TagGroupTypes<unknown>> {
  const tags = createTagPainter(markup, () => widget.getOptions())
  const options = (): TagGroupOptions<unknown> => overImplied(optionsInParts(markup, 'input'), given())
  let authored = tags.read().items
  let followed = authored
  const initial = given().defaultItems ? {} : {initialItems: authored}
  const widget: TagGroupWidget<unknown> = createTagGroupWidget(overImplied(initial, options()), nativeEventPlatform)

  return {
    widget,
    actions: widget.actions,
    selectedKeys: () => widget.getSnapshot().context.selection.keys(),
    settle() {},
    reread() {
      authored = tags.read().items
    },
    configure() {
      const follows = !haveSameValues(authored, followed)
      followed = authored
      widget.setOptions(options())
      if (follows) widget.actions.setItems(authored)
    },
    paint() {
      const view = tagGroupView(widget, widget.getSnapshot())
      paintParts(markup, view)
      tags.paint(view.items, view)
    },
    erase: tags.erase,
  }
}

const kind: Kind<TagGroupTypes<unknown>> = {name: 'bindTagGroup', required: ['tag-group'], createPainter}

/** Makes a `tag-group` into a row of removable tags with one tab stop. */
export const bindTagGroup: TagGroupBinder = /* @__PURE__ */ Object.assign(
  // The handle has the actions of the widget that this kind makes.
  <Item>(root: Root | null, options?: BindTagGroupOptions<Item>) => bind(kind, root, options) as TagGroupHandle<Item>,
  {stateChangeTypes: tagGroupChangeTypes},
)
