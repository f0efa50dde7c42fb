import type {FeatureStep} from '../../picker/feature'
import {highlightedRow} from '../../picker/navigation'
import type {Effect} from '../../widget/effects'
import {comesFrom} from '../../widget/origins'
import {hasBeenToggled} from './openings'
import {offerIn} from './tree-list'

type Step = FeatureStep<unknown>

/** The results are the matches, without the branches around them. With no search, they are the rows. */
function withCountOfMatches({after}: Step, effect: Effect): Effect {
  if (effect.type !== 'announce' || effect.topic !== 'list') return effect
  const {list, options} = after.context
  const {results} = options().messages
  const counted = results(list.itemCount)
  if (!effect.text.startsWith(counted)) return effect
  const count = list.search()?.found.length ?? Math.min(list.rowCount, list.itemCount)
  return {...effect, text: results(count) + effect.text.slice(counted.length)}
}

/**
 * Says that a branch has closed, or opened again. When rows that Orca has read go away, it loses track of their branch,
 * and says neither. A branch's first opening it does tell of.
 */
function togglingNews({event, before, after}: Step): Effect[] {
  const [from, to] = [highlightedRow(before.context), highlightedRow(after.context)]
  const offer = comesFrom(event, 'key') && offerIn(before.context.list)
  if (!offer || from?.kind !== 'item' || to?.kind !== 'item' || from.key !== to.key) return []
  if (from.expanded === to.expanded || before.context.query !== after.context.query) return []
  if (to.expanded && !hasBeenToggled(before.context, offer.forest, from.sourceIndex)) return []
  const text = after.context.options().messages[to.expanded ? 'expanded' : 'collapsed'](to.label)
  return [{type: 'announce', topic: 'group', text}]
}

export const effects = (step: Step, given: Effect[]): Effect[] => [
  ...given.map((effect) => withCountOfMatches(step, effect)),
  ...togglingNews(step),
]
