import {type TagEvent, tagIdOf} from '@detent/core'
import {isCharacter, type KeyEvent} from '../page/keys'
import type {Props} from '../page/props'
import {offerTo} from '../widget/offer'
import type {Widget, WidgetTypes} from '../widget/types'
import {tagEventFor, towardsTagsEventFor} from './keyboard'

/** Turns the DOM events of tags into chart events, in a picker and in a tag group alike. */
export interface TagHandlers {
  /** For the other parts of a tag group that take focus. */
  onBlur(event: FocusEvent): void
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

  /** The nearest tag from this one on that is drawn, or -1. A page may draw a few, and a count for the rest. */
  function drawnTag(from: number, step: number): number {
    for (let index = from; index >= 0 && index < getSnapshot().context.selection.size; index += step) {
      const tag = parts.byId(tagIdOf(getOptions(), index))
      if (tag && tag.checkVisibility?.() !== false) return index
    }
    return -1
  }

  /** Says which tag a move leads to. */
  function aimed(event: TagEvent): TagEvent & {to?: number} {
    const {activeIndex, selection} = getSnapshot().context
    const first = (): number => drawnTag(0, 1)
    const last = (): number => drawnTag(selection.size - 1, -1)
    if (event.type === 'tag.first') return {...event, to: first()}
    if (event.type === 'tag.last' || event.type === 'tag.enter') return {...event, to: last()}
    if (event.type !== 'tag.previous' && event.type !== 'tag.next') return event
    const goesBack = event.type === 'tag.previous'
    const to = goesBack ? drawnTag(activeIndex - 1, -1) : drawnTag(activeIndex + 1, 1)
    if (to >= 0) return {...event, to}
    return {...event, to: goesBack ? (event.wrap ? last() : first()) : event.wrap ? first() : -1}
  }

  function onKeyDown(event: KeyEvent): void {
    const keyed = tagEventFor(event, !hasControl() && !!getOptions().loop)
    const tagEvent = keyed && aimed(keyed)
    const staysAtEnd = tagEvent?.to === -1 && !hasControl()
    if (tagEvent && !staysAtEnd) offer(tagEvent, event)
    else if (hasControl() && /^(Escape|Arrow(Up|Down))$/.test(event.key)) offer({type: 'tag.leave'}, event)
    // The letter lands in the input, since focus is there by the time the browser writes it.
    else if (isCharacter(event) && parts.control() === parts.get('input')) parts.control()?.focus()
  }

  function onBlur(event: FocusEvent): void {
    if (widget.isMovingFocus()) return
    widget.focusKeeper.afterBlur(event, () => {
      if (!standsAlone) offer({type: 'tag.blur'})
      // A picker's tag group hears of the same blur next, and ends the editing first.
      const isLastToHear = standsAlone || !parts.get('tagGroup')
      if (isLastToHear && !parts.contain(event.relatedTarget)) widget.tellLeft(event.target)
    })
  }

  return {
    onBlur,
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
      onFocus(event: FocusEvent) {
        widget.focusKeeper.note()
        if (!widget.focusKeeper.isReturn(event) && !widget.isMovingFocus()) offer({type: 'tag.focus', index})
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
      return towardsTags && drawnTag(0, 1) >= 0 ? aimed(towardsTags) : undefined
    },
  }
}
