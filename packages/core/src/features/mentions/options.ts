import {assertArray} from '../../list/items'
import type {Feature} from '../../picker/feature'
import type {SourceFeature} from '../../picker/named-features'

/** What one trigger suggests. With neither `items` nor `source`, it is the picker's own. */
export interface Trigger<Item> {
  /** They are searched with the picker's `filter`. */
  items?: readonly Item[]
  /** `remote()`, which is asked for the word after this trigger. */
  source?: SourceFeature<Item>
  /** Replaces the feature's `toText` for this trigger. */
  toText?(item: Item, trigger: string): string
}

export interface MentionsOptions<Item> {
  /** The texts that begin a mention: `['@']`, or `{'@': {items: people}, '#': {source}}` to give each its own items. */
  triggers: readonly string[] | Readonly<Record<string, Trigger<NoInfer<Item>>>>
  /** What a pick writes in place of the word. By default the trigger, the label and a space. */
  toText?(item: Item, trigger: string): string
  /** Called after a pick has been written. */
  onPick?(item: Item, trigger: string): void
}

/** The options once they have been checked, with each trigger's settings under its text. */
export interface Settings extends Omit<MentionsOptions<unknown>, 'triggers'> {
  triggers: ReadonlyMap<string, Trigger<unknown>>
}

export const id = 'mentions'

/** The settings of the picker's `mentions`, for as long as it has the feature. */
export const settingsIn = ({options}: {options(): {allFeatures: Feature[]}}): Settings | undefined =>
  // The feature holds its settings.
  options().allFeatures.find((feature) => feature.id === id) as (Feature & Settings) | undefined

function refuse(problem: string): never {
  throw new TypeError(`Detent: in \`mentions\`, ${problem}`)
}

function checkFunction(value: unknown, name: string): void {
  if (value !== undefined && typeof value !== 'function') refuse(`\`${name}\` must be a function.`)
}

function checkTrigger(text: unknown, trigger: Trigger<unknown>): void {
  if (typeof text !== 'string' || !/^\S+$/.test(text)) {
    refuse(`a trigger must be a text with no space in it, but one is ${JSON.stringify(text)}.`)
  }
  if (typeof trigger !== 'object' || !trigger || Array.isArray(trigger) || 'load' in trigger) {
    refuse(`the trigger “${text}” takes {items} or {source}.`)
  }
  if (trigger.items !== undefined) assertArray(trigger.items, `items\` of the trigger \`${text}`)
  if (trigger.source && !trigger.source.answer) refuse(`the \`source\` of “${text}” must be what \`remote\` returns.`)
  checkFunction(trigger.toText, 'toText')
}

export function settingsFrom(options: MentionsOptions<unknown>): Settings {
  const given = options?.triggers
  const entries: [string, Trigger<unknown>][] = Array.isArray(given)
    ? given.map((text) => [text, {}])
    : Object.entries(typeof given === 'object' ? {...given} : {})
  if (!entries.length) refuse("`triggers` must have at least one, as in mentions({triggers: ['@']}).")
  for (const entry of entries) checkTrigger(...entry)
  const {toText, onPick} = options
  checkFunction(toText, 'toText')
  checkFunction(onPick, 'onPick')
  return {triggers: new Map(entries), toText, onPick}
}
