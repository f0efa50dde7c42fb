import type {Step} from '../engine/chart'
import type {Effect} from '../widget/effects'
import {comesFrom} from '../widget/origins'
import {choiceNews} from './news/choice'
import {listNews} from './news/list'
import {isOpen, type PickerTypes} from './snapshot'

type PickerStep<Item> = Step<PickerTypes<Item>>

const opens = <Item>({before, after}: PickerStep<Item>): boolean => isOpen(after) && !isOpen(before)

function focusEffect<Item>(step: PickerStep<Item>): Effect | undefined {
  const {event, before, after} = step
  const clears = event.type === 'clear.click'
  if (comesFrom(event, 'tag')) return {type: 'focus', target: after.context.activeIndex < 0 ? 'control' : 'tag'}
  if (isOpen(after)) return opens(step) || clears ? {type: 'focus', target: 'field'} : undefined
  if (!clears && (!isOpen(before) || event.type === 'blur')) return
  const isFromInside = comesFrom(event, 'key', 'row', 'control') && !('late' in event)
  return {type: 'focus', target: 'control', onlyFromInside: !isFromInside}
}

function scrollEffect<Item>(step: PickerStep<Item>): Effect | undefined {
  const [old, now] = [step.before.context, step.after.context]
  const moved = now.highlight.position !== old.highlight.position && now.highlight.position >= 0
  const keyed = comesFrom(step.event, 'key') && now.highlight !== old.highlight
  if (opens(step) || now.query !== old.query || ((moved || keyed) && !step.after.matches({highlight: 'pointer'}))) {
    return {type: 'scroll', movesPage: keyed && !opens(step)}
  }
}

/** Selecting the completion again for no reason would take the caret from wherever the person has put it. */
function completionEffect<Item>({event, before, after}: PickerStep<Item>): Effect | undefined {
  const [old, now] = [before.context, after.context]
  const isNew = now.completion && (now.completion !== old.completion || now.inputValue !== old.inputValue)
  if (isNew || ((old.completion || now.completion) && event.type === 'input.change')) return {type: 'selectCompletion'}
}

/** What a step of a picker asks of the page. */
export function pickerEffects<Item>(step: Step<PickerTypes<Item>>): Effect[] {
  let effects = [focusEffect(step), scrollEffect(step), completionEffect(step), listNews(step)].filter((each) => !!each)
  for (const feature of step.after.context.options().allFeatures)
    effects = feature.effects?.<Item>(step, effects) ?? effects
  return effects.concat(choiceNews(step) ?? [])
}
