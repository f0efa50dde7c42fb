import type {Feature, FeatureChecks, FeatureStep, InfersItem, ListInputs} from '../../picker/feature'
import {isOpen, type PickerSnapshot, type PickerStore} from '../../picker/snapshot'
import {describeUnselectable} from '../../picker/unselectable'
import type {Effect} from '../../widget/effects'
import {comesFrom} from '../../widget/origins'
import {mentionsChart} from './chart'
import {mentionPickedIn, settingsOfTrigger, typedWordIn} from './data'
import {id, type MentionsOptions, settingsFrom, settingsIn, type Trigger} from './options'
import {connectSources, inputsFor, intercept, snapshotFor, stepFor, triggerSourceIn} from './sources'

declare const process: {env: {NODE_ENV?: string}}

export type {MentionsOptions, Trigger}
export {mentionPickedIn, triggerSourceIn, typedWordIn}

/** What `mentions` returns. */
export interface MentionsFeature<Item> extends Feature<Item>, InfersItem {}

const noItems: readonly never[] = []

function items(given: readonly unknown[], inputs: ListInputs<unknown>): readonly unknown[] {
  const {items: own, source} = settingsOfTrigger(inputs)
  return source?.items?.(own ?? noItems, inputsFor(source, inputs)) ?? own ?? given
}

function answer(inputs: ListInputs<unknown>): ReturnType<NonNullable<Feature['answer']>> {
  const source = triggerSourceIn(inputs)
  return source?.answer?.(inputsFor(source, inputs))
}

function effects(step: FeatureStep<unknown>, given: Effect[]): Effect[] {
  const source = triggerSourceIn(step.after.context)
  return source?.effects?.(stepFor(source, step), given) ?? given
}

function facts(snapshot: PickerSnapshot<unknown>): object {
  const [source, word] = [triggerSourceIn(snapshot.context), typedWordIn(snapshot.context)]
  return {...source?.facts?.(snapshotFor(source, snapshot)), word: word && {trigger: word.trigger, query: word.query}}
}

/** After a key, a screen reader comes back from the row and reads the new line by itself. */
function announce(step: FeatureStep<unknown>): string | undefined {
  const picked = comesFrom(step.event, 'key') ? undefined : mentionPickedIn(step)
  const {messages, itemToString} = step.after.context.options()
  return picked && messages.selected(itemToString(picked.item))
}

function connect(store: PickerStore<unknown>): () => void {
  const stopSources = connectSources(store)
  const stopListening = store.onStep((step) => {
    const picked = mentionPickedIn(step)
    if (picked) settingsIn(step.after.context)?.onPick?.(picked.item, picked.trigger)
  })
  return () => {
    stopListening()
    stopSources()
  }
}

/** A `textarea` can only be a text box, which has no `aria-expanded`. Its text is prose, and is checked as such. */
const describePart: Feature['describePart'] = (snapshot, part, descriptor) =>
  part === 'input'
    ? {
        role: undefined,
        'aria-expanded': undefined,
        'aria-controls': isOpen(snapshot) ? descriptor['aria-controls'] : undefined,
        autoCorrect: undefined,
        spellCheck: undefined,
      }
    : undefined

const needless = ['multiple', 'confirm', 'create', 'form', 'allowCustomText', 'selectedItem', 'selectedKey'] as const

const checks: FeatureChecks = {
  decides: 'what a pick does',
  mistakeIn(options) {
    const name = needless.find((each) => options[each]) ?? (options.autocomplete === 'both' && "autocomplete: 'both'")
    if (name) return `\`${name}\` does not go with \`mentions\`, whose only value is its text. Remove it.`
    const triggers = [...(settingsIn({options: () => options})?.triggers.values() ?? [])]
    if (options.source && triggers.some(({items, source}) => items ?? source)) {
      return "With `mentions`, the picker's `source` would answer for every trigger. Move it into its own."
    }
  },
}

/**
 * Suggests items for the word after a trigger such as `@`, in a text that is otherwise the person's own. A pick
 * replaces that word, and nothing stays selected.
 */
export function mentions<Item>(options: MentionsOptions<Item>): MentionsFeature<Item> {
  const settings = settingsFrom(options)
  const feature = {
    ...settings,
    id,
    key: JSON.stringify([...settings.triggers].map(([text, {source}]) => [text, !!source, source?.key])),
    chart: mentionsChart,
    items,
    answer,
    effects,
    facts,
    announce,
    connect,
    intercept,
    describePart,
    describeRow: describeUnselectable,
    checks: process.env.NODE_ENV !== 'production' ? checks : undefined,
  }
  // The slots hand back only items of the picker's type, and the call signature exists only for inference.
  return feature as unknown as MentionsFeature<Item>
}
