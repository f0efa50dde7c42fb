import {mergeProps, type Props} from '../page/props'
import type {Presence} from './presence'
import type {Widget, WidgetTypes} from './types'

declare const process: {env: {NODE_ENV?: string}}

export type AnyGetter = (props?: Props) => Props

/** Renames our props of a row or a tag for the framework, and puts the caller's over them. */
export function finish<Types extends WidgetTypes>(
  {platform, parts}: Widget<Types>,
  ours: Props,
  theirs?: Props,
): Props {
  // Rows and tags are found by their ids. The id of a part that has a name is read from its element.
  if (typeof ours.id === 'string') parts.rename(ours.id, theirs?.id)
  return (platform.merge ?? mergeProps)(platform.rename(ours), theirs)
}

const markupNames: Record<string, string> = {}
const kebabCase = (name: string): string => (markupNames[name] ??= name.replace(/[A-Z]/, '-$&').toLowerCase())

/** Our props for a part, ready for `giveOut`. */
export function partProps<Types extends WidgetTypes>(
  {platform, parts, presence}: Widget<Types> & {presence: Presence},
  part: string,
  props: Props,
): Props {
  return platform.rename(presence.correct({'data-part': kebabCase(part), ref: parts.ref(part), ...props}))
}

/** What a part's getter returns. It leaves `ours` as they are, whatever the framework or the caller does to the result. */
export function giveOut<Types extends WidgetTypes>(
  widget: Widget<Types>,
  part: string,
  ours: Props,
  theirs?: Props,
): Props {
  if (process.env.NODE_ENV !== 'production') widget.mistakes?.called(part)
  return (widget.platform.merge ?? mergeProps)({...ours}, theirs)
}

export function unknownItem(getter: string): never {
  throw new Error(`Detent: \`${getter}\` needs the \`item\` or the \`index\` of an item that is on show.`)
}
