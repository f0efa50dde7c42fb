import {
  createStore,
  describeTagGroupPart,
  idsOf,
  type TagGroupActions,
  type TagGroupOptions,
  type TagGroupPart,
  type TagGroupSnapshot,
  type TagGroupState,
  type TagGroupStore,
  type TagGroupTypes,
  tagGroupActions,
  tagGroupChart,
  tagGroupEffects,
  tagIdOf,
} from '@detent/core'
import {claimEscape} from '../page/early-escape'
import {isComposing, type KeyEvent} from '../page/keys'
import {oneAtATime} from '../page/listening'
import type {Platform, Props} from '../page/props'
import {controlParts} from '../widget/control-parts'
import type {FrameworkAttributes, Getter, TagGetters} from '../widget/getter-types'
import {type AnyGetter, giveOut, partProps} from '../widget/getters'
import type {KindChecks} from '../widget/mistakes'
import {createPresence, type Presence} from '../widget/presence'
import type {Widget} from '../widget/types'
import {createWidget} from '../widget/widget'
import {tagGetters} from './tag-getters'
import {createTagHandlers, type TagHandlers} from './tag-handlers'

declare const process: {env: {NODE_ENV?: string}}

export interface TagGroupWidget<Item> extends Widget<TagGroupTypes<Item>> {
  readonly actions: TagGroupActions<Item>
  readonly tags: TagHandlers
  readonly presence: Presence
}

export type TagGroupView<Item, Attributes extends FrameworkAttributes> = TagGroupState<Item> &
  TagGroupActions<Item> &
  TagGetters<Item, Attributes> & {
    store: TagGroupWidget<Item>
    /** For an input beside the tags: its keys lead to them, and it takes focus when the last one goes. */
    getInputProps: Getter<
      {id: string; ref(element: Element | null): void; onKeyDown(event: object): void},
      Attributes['input']
    >
  }

const checksFor = ({getSnapshot}: TagGroupStore<unknown>): KindChecks => ({
  partsNeeded: () => [controlParts.tagGroup],
  items: () => ({version: getSnapshot().context.selection, read: getSnapshot().context.selection.items}),
})

export function createTagGroupWidget<Item>(options: TagGroupOptions<Item>, platform: Platform): TagGroupWidget<Item> {
  // One chart serves every type of item: it only ever hands back the items it was given.
  const store = createStore(tagGroupChart, options as TagGroupOptions<unknown>)
  const widget = createWidget(store, platform, {
    control: 'input',
    effectsOf: tagGroupEffects,
    rendered(): void {
      presence.update(idsOf(store.getOptions()))
      // Escape leads from a tag to the input, where there is one.
      claimEscapeIn(widget.parts.get('input')?.ownerDocument.defaultView ?? undefined)
    },
    stop: (): void => claimEscapeIn(),
    checks: process.env.NODE_ENV !== 'production' ? checksFor(store) : undefined,
  })
  const claimEscapeIn = oneAtATime((view: Window) => claimEscape(view, isActiveTag))
  function isActiveTag(target: EventTarget | undefined): boolean {
    const options = store.getOptions()
    return !options.disabled && target === widget.parts.byId(tagIdOf(options, store.getSnapshot().context.activeIndex))
  }
  const presence = createPresence(widget)
  const tags = createTagHandlers(widget)
  return {...widget, actions: tagGroupActions(store), tags, presence} as TagGroupWidget<Item>
}

export function tagGroupView<Item, Attributes extends FrameworkAttributes>(
  widget: TagGroupWidget<Item>,
  snapshot: TagGroupSnapshot<Item>,
): TagGroupView<Item, Attributes> {
  const getter =
    (part: TagGroupPart, handlers?: Props): AnyGetter =>
    (theirs) =>
      giveOut(widget, part, partProps(widget, part, {...describeTagGroupPart(snapshot, part), ...handlers}), theirs)

  function onKeyDown(event: KeyEvent): void {
    const towardsTags = isComposing(event) ? undefined : widget.tags.eventTowardsTags(event)
    if (!towardsTags) return
    event.preventDefault()
    widget.send(towardsTags)
  }

  const getters: unknown = {
    ...tagGetters(widget, snapshot),
    getLabelProps: getter('label', {onClick: () => widget.parts.control()?.focus()}),
    getTagGroupProps: getter('tagGroup', {...widget.tags.group, onFocusOut: widget.tags.onBlur}),
    getInputProps: getter('input', {onKeyDown, onBlur: widget.tags.onBlur}),
  }
  return {
    // The getters work on plain records; the view's type says what goes into and comes out of each.
    ...(getters as TagGroupView<Item, Attributes>),
    ...widget.actions,
    items: snapshot.context.selection.items(),
    activeIndex: snapshot.context.activeIndex,
    store: widget,
  }
}
