import {queryToSend} from '../list/query'
import type {Row} from '../list/rows'
import type {PickerContext} from './context'
import type {Answer, Feature, ListInputs, RowRules} from './feature'

type WithOptions = {options(): {allFeatures: Feature[]}}

/** The first answer that one of the picker's features gives. */
export function askFeatures<Reply>(
  {options}: WithOptions,
  ask: (feature: Feature) => Reply | undefined,
): Reply | undefined {
  for (const feature of options().allFeatures) {
    const reply = ask(feature)
    if (reply !== undefined) return reply
  }
}

/** The fields of the context in which features keep news from outside. */
export const lastingKeys = ({options}: WithOptions): (keyof PickerContext<unknown>)[] =>
  options().allFeatures.flatMap(({chart}) => chart?.lasting ?? [])

/** Where the feature stands that searches by itself, if there is one. */
export const answerOf = <Item>(inputs: ListInputs<Item>): Answer | undefined =>
  askFeatures(inputs, (feature) => feature.answer?.(inputs))

/** Whether the rows still answer an earlier text than the one that is there now. */
export function rowsAreStale<Item>(inputs: ListInputs<Item>): boolean {
  const answer = answerOf(inputs)
  return !!answer && answer.query !== queryToSend(inputs.query)
}

export const rulesOfRow = <Item>(context: PickerContext<Item>, row: Row<Item> | undefined): RowRules | undefined =>
  row && askFeatures(context, (feature) => feature.rulesOfRow?.(context, row))
