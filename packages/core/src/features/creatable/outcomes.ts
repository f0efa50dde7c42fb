import {closeness, itemsNamed, type Named, spellingOf} from '../../list/item-names'
import {queryToSend} from '../../list/query'
import {answerOf} from '../../picker/ask-features'
import {limitOf} from '../../picker/choices'
import {type PickerContext, shownSelection} from '../../picker/context'
import {isDisabledItem} from '../../picker/navigation'
import type {PickerStore} from '../../picker/snapshot'
import {createInquiry, type Inquiry} from './ask-source'
import {type Line, possibleLabelsIn, valuesOf} from './pasted'

type Context = PickerContext<unknown>

/** What became of one text: the item that it names or that was made from it, or why there is none. */
export type Outcome = {text: string; item: unknown} | {text: string; error: unknown}
export type Sooner<Value> = Value | Promise<Value>

export const isPromise = (value: unknown): value is PromiseLike<unknown> => typeof Object(value).then === 'function'

export const doesNotFit = (text: string): Outcome => ({
  text,
  error: new RangeError(`Detent: “${text}” does not fit within \`maxSelected\`.`),
})

function made(text: string, {options}: Context): Sooner<Outcome> {
  const checked = (item: unknown): Outcome =>
    item == null ? {text, error: new TypeError(`Detent: \`creatable\` got no item for “${text}”.`)} : {text, item}
  try {
    const item = options().create?.toItem(text)
    return isPromise(item) ? Promise.resolve(item).then(checked, (error) => ({text, error})) : checked(item)
  } catch (error) {
    return {text, error}
  }
}

/** Finds the labels in the lines, among the items that are known by now. */
function read(context: Context, lines: Line[], inquiry?: Inquiry) {
  const others = [...shownSelection(context).items(), ...(inquiry?.items ?? [])]
  const named = itemsNamed(lines.flatMap(possibleLabelsIn), context.whole, others, context.options())
  const isLabel = (text: string): boolean => named(text).length > 0
  return {named, valuesIn: (line: Line): string[] => valuesOf(line, isLabel), isLabel}
}

/** One of the items that a text names, or why none will do. Items that share a label are as good as each other. */
function chosenFrom(found: Named<unknown>[], text: string, context: Context): Outcome {
  const {itemToString} = context.options()
  const source = answerOf(context)
  const spellings = new Set(found.map(({item}) => spellingOf(itemToString(item))))
  if (spellings.size > 1) return {text, error: new Error(`Detent: “${text}” names several items.`)}
  const isEnabled = ({item, index}: Named<unknown>): boolean =>
    (index < 0 && !source) || !isDisabledItem(context, item, index)
  const usable = found.find(({item}) => shownSelection(context).has(item)) ?? found.find(isEnabled)
  return usable ? {text, item: usable.item} : {text, error: new Error(`Detent: “${text}” is disabled.`)}
}

function outcomesNow(context: Context, lines: Line[], taken: number, inquiry?: Inquiry): Sooner<Outcome[]> {
  const {multiple, itemToString} = context.options()
  const selection = shownSelection(context)
  const {named, valuesIn} = read(context, lines, inquiry)
  const bySpelling = new Map<string, string>()
  for (const text of lines.flatMap(valuesIn))
    if (!bySpelling.has(spellingOf(text))) bySpelling.set(spellingOf(text), text)
  let room = multiple ? limitOf(context) - selection.keyCount - taken : 1

  /** "ma" may stand for a listed "má", but not in a paste that has both. */
  const isMeantBy = (text: string, {item}: Named<unknown>): boolean => {
    const label = itemToString(item).trim()
    return closeness(text, label) > 1 || !bySpelling.has(spellingOf(label))
  }

  const outcomes = [...bySpelling.values()].map((text): Sooner<Outcome> => {
    const found = named(text).filter((each) => isMeantBy(text, each))
    const existing = found.length ? chosenFrom(found, text, context) : undefined
    if (existing && ('error' in existing || selection.has(existing.item))) return existing
    if (!existing && inquiry?.errors.has(text)) return {text, error: inquiry.errors.get(text)}
    return room-- > 0 ? (existing ?? made(text, context)) : doesNotFit(text)
  })
  // Without a promise among them, they are all outcomes.
  return outcomes.some(isPromise) ? Promise.all(outcomes) : (outcomes as Outcome[])
}

/**
 * Each value in the lines becomes the item that it names, or else a new one. Only a remote source and a `toItem` that
 * is async take time. `taken` is how much of `maxSelected` earlier texts are about to fill.
 */
export function outcomesOf(
  store: PickerStore<unknown>,
  lines: Line[],
  taken: number,
  signal: AbortSignal,
): Sooner<Outcome[]> {
  const {context} = store.getSnapshot()
  const source = answerOf(context)
  if (!source) return outcomesNow(context, lines, taken)

  const inquiry = createInquiry(source, context.options(), signal)
  function unknownIn(): (line: Line) => string[] {
    const {valuesIn, isLabel} = read(context, lines, inquiry)
    return (line) => valuesIn(line).filter((text) => !isLabel(text) && queryToSend(text) !== source?.query)
  }
  const unknown = lines.flatMap(unknownIn())
  if (!unknown.length) return outcomesNow(context, lines, taken)

  async function afterAsking(): Promise<Outcome[]> {
    await inquiry.ask(unknown)
    // A server that knows neither "Paris" nor "Texas" may yet know "Paris, Texas".
    const stillUnknownIn = unknownIn()
    await inquiry.ask(lines.flatMap((line) => (stillUnknownIn(line).length ? line.text.trim() : [])))
    return signal.aborted
      ? []
      : outcomesNow({...store.getSnapshot().context, whole: context.whole}, lines, taken, inquiry)
  }
  return afterAsking()
}
