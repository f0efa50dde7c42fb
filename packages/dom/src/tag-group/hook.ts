import type {TagGroupOptions, TagGroupTypes} from '@detent/core'
import type {Platform} from '../page/props'
import type {FrameworkAttributes} from '../widget/getter-types'
import type {UseWidget} from '../widget/use-widget'
import {createTagGroupWidget, type TagGroupView, type TagGroupWidget, tagGroupView} from './tag-group-widget'

export interface TagGroupHook<Attributes extends FrameworkAttributes, ChangeTypes> {
  <Item>(options?: TagGroupOptions<Item>): TagGroupView<Item, Attributes>
  /** The `type` of each change, for `stateReducer` and the callbacks. */
  stateChangeTypes: ChangeTypes
}

export function tagGroupHook<Attributes extends FrameworkAttributes, ChangeTypes>(
  useWidget: UseWidget,
  platform: Platform,
  stateChangeTypes: ChangeTypes,
): TagGroupHook<Attributes, ChangeTypes> {
  function useTagGroup<Item>(options: TagGroupOptions<Item> = {}): TagGroupView<Item, Attributes> {
    return tagGroupView(
      ...useWidget<TagGroupTypes<Item>, TagGroupWidget<Item>>(
        (first) => createTagGroupWidget(first, platform),
        options,
      ),
    )
  }
  return Object.assign(useTagGroup, {stateChangeTypes})
}
