import type {Step} from '../engine/chart'
import {type Effect, selectionNews} from '../widget/effects'
import {comesFrom} from '../widget/origins'
import type {TagGroupTypes} from './types'

export function tagGroupEffects<Item>({event, before, after}: Step<TagGroupTypes<Item>>): Effect[] {
  const {selection, options, activeIndex} = after.context
  const effects: Effect[] = [
    {type: 'announce', topic: 'selection', text: selectionNews(before.context.selection, selection, options())},
  ]
  if (comesFrom(event, 'tag') && event.type !== 'tag.deleteLast') {
    effects.push({type: 'focus', target: activeIndex < 0 ? 'control' : 'tag'})
  }
  return effects
}
