import {
  isOpen,
  type PickerContext,
  type PickerStore,
  type ResolvedOptions,
  same,
  selectedKeysOf,
  selectionNames,
} from '@detent/core'
import {controlParts} from '../widget/control-parts'
import type {KindChecks} from '../widget/mistakes'
import type {PageFeature} from './extension'

type Context = PickerContext<unknown>

/** Reading more of a list than this on each change would slow development down. */
const itemsChecked = 10_000
const forOne = [
  'selectedItem',
  'initialSelectedItem',
  'defaultSelectedItem',
  'onSelectedItemChange',
  'selectedKey',
  'initialSelectedKey',
  'defaultSelectedKey',
  'onSelectedKeyChange',
] as const
const forMany = [
  'maxSelected',
  'selectedItems',
  'initialSelectedItems',
  'defaultSelectedItems',
  'onSelectedItemsChange',
  'selectedKeys',
  'initialSelectedKeys',
  'defaultSelectedKeys',
  'onSelectedKeysChange',
] as const

function* optionMistakes(context: Context): Generator<string | undefined> {
  const options = context.options()
  for (const name of options.multiple ? forOne : forMany) {
    if (options[name] === undefined) continue
    yield options.multiple
      ? `\`${name}\` does nothing with \`multiple\`. Use \`${name.replace(/Item|Key/, '$&s')}\`.`
      : `\`${name}\` does nothing without \`multiple: true\`. Add that, or remove it.`
  }
  const [byItem, byKey] = selectionNames(options)
  if (options[byItem] !== undefined && options[byKey] !== undefined) {
    yield `\`${byItem}\` and \`${byKey}\` both control the selection, so \`${byKey}\` is ignored. Remove one.`
  }
  const deciders = new Map<string, string | undefined>()
  for (const {id, checks} of options.allFeatures) {
    yield checks?.mistakeIn?.(options)
    if (!checks?.decides) continue
    if (deciders.has(checks.decides)) {
      yield `\`${deciders.get(checks.decides)}\` and \`${id}\` both decide ${checks.decides}. Remove one.`
    }
    deciders.set(checks.decides, id)
  }
  if (options.autocomplete === 'both' && context.kind !== 'combobox')
    yield "`autocomplete: 'both'` needs a combobox. Remove it."
}

/** The functions that run once for a widget, of the features that only those functions tell apart. */
const unnamedIn = (features: Partial<PageFeature>[]): unknown[] =>
  features.flatMap(({id, option, chart, connect, extend}) => (id || option ? [] : [chart, connect, extend]))

export function pickerChecks(store: PickerStore<unknown>): KindChecks {
  let lastUnnamed: unknown[] = []
  let restarts = 0
  let lastOptions: object | undefined

  /** One feature may take another's place, but not on render after render. */
  function restartsFeatures(options: ResolvedOptions<unknown>): boolean {
    if (options === lastOptions) return false
    const unnamed = unnamedIn(options.allFeatures)
    restarts = unnamed.length === lastUnnamed.length && !same(unnamed, lastUnnamed) ? restarts + 1 : 0
    lastUnnamed = unnamed
    lastOptions = options
    return restarts > 1
  }

  return {
    partsNeeded() {
      const snapshot = store.getSnapshot()
      const control = controlParts[snapshot.context.kind]
      return isOpen(snapshot) && snapshot.context.list.rowCount ? [control, 'menu'] : [control]
    },
    *optionMistakes() {
      yield* optionMistakes(store.getSnapshot().context)
      if (restartsFeatures(store.getOptions()))
        yield 'A feature in `features` starts again on every render. Give it an `id`.'
    },
    aliases: () => selectedKeysOf(store.getSnapshot().context),
    items() {
      const {whole, options} = store.getSnapshot().context
      return {
        version: whole,
        read: () => Array.from({length: Math.min(whole.itemCount, itemsChecked)}, (_, index) => whole.itemAt(index)),
        sectionOf: (item, index) =>
          options().allFeatures.map(({checks}) => checks?.sectionOf?.(item, index, options())),
      }
    },
  }
}
