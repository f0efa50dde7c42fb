import type {Step} from '../../engine/chart'
import type {PickerContext} from '../../picker/context'
import type {ListInputs} from '../../picker/feature'
import {type FeatureData, featureData} from '../../picker/feature-data'
import type {PickerTypes} from '../../picker/snapshot'
import {id, settingsIn, type Trigger} from './options'
import {queryOf, type Replacement, type Word} from './word'

export interface Mentioning {
  word?: Word
  /** The trigger whose items are listed. It outlasts its word, so that they need not be made ready again for the next. */
  trigger?: string
  /** The last pick, with its item's index in the list that it was made from. */
  pick?: Replacement & {index: number}
}

export const mentioning: FeatureData<Mentioning> = /* @__PURE__ */ featureData(id, {})

/** The word that is being typed, with its place in the text. */
export interface TypedWord extends Word {
  end: number
  query: string
}

/** The word at the caret, whether or not the person has dismissed its popup. */
export function typedWordIn(context: PickerContext<unknown>): TypedWord | undefined {
  const {word} = mentioning.of(context)
  const query = word && settingsIn(context)?.triggers.has(word.trigger) ? queryOf(word, context.inputValue) : undefined
  return word && query !== undefined ? {...word, query, end: context.inputValue.length - word.tail} : undefined
}

/** The text of the trigger whose items are listed. Before any word, it is the first. */
export function listedTrigger(inputs: ListInputs<unknown>): string {
  const texts = [...(settingsIn(inputs)?.triggers.keys() ?? [])]
  return texts.find((text) => text === mentioning.of(inputs).trigger) ?? texts[0] ?? ''
}

export const settingsOfTrigger = (inputs: ListInputs<unknown>, text = listedTrigger(inputs)): Trigger<unknown> =>
  settingsIn(inputs)?.triggers.get(text) ?? {}

/** The pick that a step has written into the text, if any. */
export function mentionPickedIn({
  before,
  after,
}: Pick<Step<PickerTypes<unknown>>, 'before' | 'after'>): (Replacement & {item: unknown; trigger: string}) | undefined {
  const {pick} = mentioning.of(after.context)
  if (!pick || pick === mentioning.of(before.context).pick) return
  return {...pick, item: before.context.list.itemAt(pick.index), trigger: listedTrigger(before.context)}
}
