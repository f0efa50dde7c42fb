import type {Step} from '../../engine/chart'
import type {Feature, FeatureChecks, InfersItem} from '../../picker/feature'
import type {PickerStore, PickerTypes} from '../../picker/snapshot'
import {describeUnselectable} from '../../picker/unselectable'
import {idsOf} from '../../widget/ids'
import {commandsChart, isPalette, runs} from './chart'

declare const process: {env: {NODE_ENV?: string}}

export {isPalette}

/** What `commands` returns. */
export interface CommandsFeature<Item> extends Feature<Item>, InfersItem {
  run?(item: Item): void
}

const id = 'commands'

/** The command that a step has run, if any, with its index in the list from before the step. */
export function commandRunIn({before, after}: Step<PickerTypes<unknown>>): {item: unknown; index: number} | undefined {
  const {count, index} = runs.of(after.context)
  if (count <= runs.of(before.context).count) return
  const {list, whole} = before.context
  // While a search runs, a name is looked for among all items.
  const isAmongAll = before.context.highlight.index !== index && list.search()?.done === false
  const item = (isAmongAll ? whole : list).itemAt(index)
  return {item, index: isAmongAll ? list.indexOf(item) : index}
}

function connect(store: PickerStore<unknown>): () => void {
  return store.onStep((step) => {
    const command = commandRunIn(step)
    const latest: Pick<CommandsFeature<unknown>, 'id' | 'run'> | undefined = store
      .getFeatures()
      .find((each) => each.id === id)
    if (command) latest?.run?.(command.item)
  })
}

const describePart: Feature['describePart'] = (snapshot, part) => {
  if (!isPalette(snapshot)) return
  if (part === 'menu') return {tabIndex: -1, 'aria-activedescendant': undefined}
  if (part !== 'input') return
  const {label} = idsOf(snapshot.context.options())
  return {role: 'combobox', 'aria-expanded': true, 'aria-haspopup': 'listbox', 'aria-labelledby': label}
}

const checks: FeatureChecks = {
  decides: 'what a pick does',
  mistakeIn(options) {
    const name = (['multiple', 'confirm', 'create'] as const).find((each) => options[each])
    return name && `\`${name}\` does not go with \`commands\`, which selects nothing. Remove it.`
  },
}

/** Makes rows into actions: Enter or a click calls `run`, each time, and nothing stays selected. */
export function commands<Item>(run?: (item: Item) => void): CommandsFeature<Item> {
  if (run !== undefined && typeof run !== 'function') {
    throw new TypeError('Detent: `commands` takes a function that runs an item, as in commands((item) => item.run()).')
  }
  const feature: Feature & Pick<CommandsFeature<Item>, 'run'> = {
    id,
    run,
    chart: commandsChart,
    connect,
    describePart,
    describeRow: describeUnselectable,
    checks: process.env.NODE_ENV !== 'production' ? checks : undefined,
  }
  // The call signature exists only for inference.
  return feature as CommandsFeature<Item>
}
