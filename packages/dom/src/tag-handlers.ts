import {type TagEvent, tagIdOf} from '@detent/core'
import {isCharacter, type KeyEvent, tagEventFor, towardsTagsEventFor} from './keyboard'
import {offerTo} from './offer'
import type {Props} from './props'
import type {Widget, WidgetTypes} from './widget'

/** Turns the DOM events of tags into chart events, in a picker and in a tag group alike. */
export interface TagHandlers {
  group: Props
  tag(index: number): Props
  remove(index: number): Props
  /** The event for a key in the control that leads to the tags, where any are drawn. */
  eventTowardsTags(event: KeyEvent): TagEvent | undefined
}

interface TagTypes extends WidgetTypes {
  resolved: WidgetTypes['resolved'] & {loop?: boolean}
  context: WidgetTypes['context'] & {kind: string}
}

export function createTagHandlers<Types extends TagTypes>(widget: Widget<Types>): TagHandlers {
  const {parts, getOptions, getSnapshot} = widget
  const standsAlone = getSnapshot().context.kind === 'tagGroup'
  const hasControl = (): boolean => !standsAlone || !!parts.get('input')
  const offer: (event: TagEvent | undefined, keyEvent?: KeyEvent) => void = offerTo(widget, () => true)

  function onKeyDown(event: KeyEvent): void {
    const tagEvent = tagEventFor(event, !hasControl() && !!getOptions().loop)
    const {activeIndex, selection} = getSnapshot().context
    const staysAtEnd =
      tagEvent?.type === 'tag.next' && !tagEvent.wrap && !hasControl() && activeIndex >= selection.size - 1
    if (tagEvent && !staysAtEnd) offer(tagEvent, event)
    else if (hasControl() && /^(Escape|Arrow(Up|Down))$/.test(event.key)) offer({type: 'tag.leave'}, event)
    // The letter lands in the input, since focus is there by the time the browser writes it.
    else if (isCharacter(event) && parts.control() === parts.get('input')) parts.control()?.focus()
  }

  function onBlur(event: FocusEvent): void {
    if (!widget.isMovingFocus()) widget.focusKeeper.afterBlur(event, () => standsAlone || offer({type: 'tag.blur'}))
  }

  return {
    group: {
      // The blank part of the group stands for the input that it frames.
      onMouseDown(event: MouseEvent) {
        if (event.target !== event.currentTarget || !hasControl()) return
        event.preventDefault()
        parts.control()?.focus()
      },
    },
    tag: (index) => ({
      ref: parts.ref('tag'),
      onKeyDown,
      onBlur,
      onFocus() {
        widget.focusKeeper.note()
        if (!widget.isMovingFocus()) offer({type: 'tag.focus', index})
      },
      onClick(event: MouseEvent) {
        event.stopPropagation?.()
        offer({type: 'tag.click', index})
      },
    }),
    remove: (index) => ({
      onMouseDown: (event: MouseEvent) => event.preventDefault(),
      onClick(event: MouseEvent) {
        event.stopPropagation?.()
        offer({type: 'tag.removeClick', index})
      },
    }),
    eventTowardsTags(event) {
      const towardsTags = towardsTagsEventFor(event)
      return towardsTags && parts.byId(tagIdOf(getOptions(), 0)) ? towardsTags : undefined
    },
  }
}
