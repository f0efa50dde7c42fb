import {comesFrom, highlightedRow, type PickerSnapshot, type PickerTypes, summaryOf} from '@detent/core'
import {activeElementOf, rootOf} from '../page/elements'
import type {Props} from '../page/props'
import type {Presence} from '../widget/presence'
import type {Widget} from '../widget/types'

/**
 * Describes the control of a multiple picker, which would sound empty, and would not lead to its tags. Screen readers
 * read a description out whenever it changes, so one that the person outdates from the control is dropped until they
 * move away: they hear of that change already.
 */
export function createTagsDescriber(
  {parts, onStep, refresh}: Widget<PickerTypes<unknown>>,
  presence: Presence,
): (snapshot: PickerSnapshot<unknown>) => Props | undefined {
  /** The summary that the person found on coming to the control, while they are there. */
  let found: string | undefined

  function onBlur(): void {
    if (!found) return
    found = undefined
    refresh()
  }

  onStep(({event, before, after: {context}}) => {
    const control = context.options().multiple && parts.control()
    if (!control) return
    const isOnControl = activeElementOf(rootOf(control)) === control && !highlightedRow(context)
    // A step of new options comes after the render that shows it.
    found = isOnControl ? (found ?? summaryOf(comesFrom(event, 'options') ? context : before.context)) : undefined
    if (found) control.addEventListener('blur', onBlur, {once: true})
  })

  return ({context}) => {
    const {multiple, messages} = context.options()
    if (!multiple || !context.selection.size) return
    const summary = summaryOf(context)
    if (found && found !== summary && !highlightedRow(context)) return
    const arrow = presence.arrowToTags()
    if (arrow) return {'aria-description': `${summary}. ${messages.reachTags(arrow)}`}
    // A select with no tags shows its selection itself.
    if (context.kind === 'combobox') return {'aria-description': summary}
  }
}
