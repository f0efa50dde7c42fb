import {mergeProps, type Props} from '../page/props'
import type {Presence} from './presence'
import type {Widget, WidgetTypes} from './types'

declare const process: {env: {NODE_ENV?: string}}

export type AnyGetter = (props?: Props) => Props

/** Renames our props for the framework, and puts the caller's over them. */
export function finish<Types extends WidgetTypes>(
  {platform, parts}: Widget<Types>,
  ours: Props,
  theirs?: Props,
): Props {
  // Rows and tags are found by their ids. The id of a part that has a name is read from its element.
  const isNamed = ours.ref && ours['data-part'] !== 'tag'
  if (typeof ours.id === 'string' && !isNamed) parts.rename(ours.id, theirs?.id)
  return (platform.merge ?? mergeProps)(platform.rename(ours), theirs)
}

export function partGetter<Types extends WidgetTypes>(
  widget: Widget<Types> & {presence: Presence},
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
