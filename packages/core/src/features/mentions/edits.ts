import type {ItemRow} from '../../list/rows'
import {relisted} from '../../picker/context'
import type {PickerEventFields} from '../../picker/events'
import type {Context} from '../../picker/regions/region'
import {listedTrigger, type Mentioning, mentioning, settingsOfTrigger, typedWordIn} from './data'
import {id, settingsIn} from './options'
import {caretAfterEdit, replacementOf, wordAfterEdit} from './word'

// The picker's own rule makes the whole text the query. These changes make it the word.

/** The context with this text, and the query and the rows of the word that it has. */
export function withText(context: Context, inputValue: string, changes?: Mentioning): Partial<Context> {
  const featureData = {...context.featureData, [id]: {...mentioning.of(context), ...changes}}
  const changed = {...context, inputValue, featureData}
  // What one trigger's source has answered means nothing to another.
  const changesSource = settingsOfTrigger(changed).source !== settingsOfTrigger(context).source
  const remote = changesSource ? undefined : context.remote
  return relisted(context, {inputValue, featureData, remote, query: typedWordIn(changed)?.query ?? ''})
}

export function afterTyping(context: Context, {inputValue, caret}: PickerEventFields): Partial<Context> {
  const triggers = [...(settingsIn(context)?.triggers.keys() ?? [])]
  const at = caret ?? caretAfterEdit(context.inputValue, inputValue)
  const word = wordAfterEdit(context.inputValue, mentioning.of(context).word, inputValue, at, triggers)
  return withText(context, inputValue, {word, trigger: word?.trigger ?? listedTrigger(context)})
}

function textFor(context: Context, {item, label}: ItemRow<unknown>, trigger: string): string {
  const toText = settingsOfTrigger(context).toText ?? settingsIn(context)?.toText
  const text = toText ? toText(item, trigger) : `${trigger}${label} `
  if (typeof text !== 'string') throw new TypeError(`Detent: in \`mentions\`, \`toText\` gave no text for “${label}”.`)
  return text
}

export function afterPick(context: Context, {row}: {row: ItemRow<unknown>}): Partial<Context> {
  const {inputValue} = context
  const word = typedWordIn(context)
  if (!word) return {}
  const {start, end, text} = replacementOf(word, inputValue, textFor(context, row, word.trigger))
  const written = inputValue.slice(0, start) + text + inputValue.slice(end)
  return withText(context, written, {word: undefined, pick: {start, end, text, index: row.index}})
}
