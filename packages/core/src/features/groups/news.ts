import type {FeatureStep} from '../../picker/feature'
import type {Effect} from '../../widget/effects'

/** Names the group that the highlight has entered. */
export function tellOfEntering<Item>({before, after}: FeatureStep<Item>, others: Effect[]): Effect[] {
  const stays = before.context.highlight.position === after.context.highlight.position
  if (stays || after.matches({highlight: 'pointer'})) return others
  const [from, to] = [before, after].map(({context}) => context.list.rowAt(context.highlight.position))
  const cameFrom = from?.kind === 'group' ? from.label : from?.kind === 'item' && from.group
  if (to?.kind !== 'item' || to.group === undefined || to.group === cameFrom) return others
  return [...others, {type: 'announce', topic: 'group', text: after.context.options().messages.group(to.group)}]
}

/**
 * Says that a group has closed, or opened again. When items that Orca has read go away, it loses track of their header,
 * and says neither. A group's first opening it does tell of.
 */
export function tellOfToggling<Item>(step: FeatureStep<Item>, others: Effect[]): Effect[] {
  const {list, highlight, toggledGroups, lastCollapsed, options} = step.after.context
  const header = toggledGroups === step.before.context.toggledGroups ? undefined : list.rowAt(highlight.position)
  if (header?.kind !== 'group' || header.label !== lastCollapsed) return tellOfEntering(step, others)
  const text = options().messages[header.expanded ? 'expanded' : 'collapsed'](header.label)
  return [...others, {type: 'announce', topic: 'group', text}]
}
