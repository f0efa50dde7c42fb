import {assertArray} from '../list/items'
import {withDefaults} from '../widget/options'
import {type Feature, featureOptions} from './feature'
import type {PickerKind, PickerOptions, ResolvedOptions} from './options'

const noItems: readonly never[] = []

const isFeature = (value: unknown): value is Feature => typeof value === 'object' && !!value

function listedIn(features: unknown): Feature[] {
  assertArray(features, 'features')
  const listed = features.filter(Boolean)
  const names = new Set<string | undefined>()
  return listed.map((feature) => {
    if (!isFeature(feature)) {
      throw new TypeError(`Detent: \`features\` holds a ${typeof feature}. Call each one, as in [windowed()].`)
    }
    const name = feature.option ?? feature.id
    if (name && names.has(name)) throw new TypeError(`Detent: \`features\` holds “${name}” twice.`)
    names.add(name)
    return feature
  })
}

/** Moves each of `features` that has an option of its own into that option. */
function withFeaturesPlaced<Item>(options: PickerOptions<Item>): PickerOptions<Item> {
  if (options?.features === undefined) return options
  const listed = listedIn(options.features)
  const placed = listed.flatMap((feature) => (feature.option ? [[feature.option, feature]] : []))
  return {...options, ...Object.fromEntries(placed), features: listed.filter(({option}) => !option)}
}

export function resolveOptions<Item>(kind: PickerKind, given: PickerOptions<Item>): ResolvedOptions<Item> {
  const options = withFeaturesPlaced(given)
  const named: unknown[] = featureOptions.map((name) => options?.[name])
  const allFeatures = named.concat(options?.features).filter(isFeature)
  const items = allFeatures.some(({answer}) => answer) ? (options.items ?? noItems) : options?.items
  assertArray(items, 'items')
  for (const name of ['selectedItems', 'selectedKeys'] as const) {
    if (options[name] !== undefined) assertArray(options[name], name)
  }
  return Object.assign(withDefaults<Item, PickerOptions<Item>>(options), {
    items,
    allFeatures,
    loop: options.loop ?? kind === 'combobox',
    selectOnBlur: options.selectOnBlur ?? (kind === 'listbox' ? 'never' : 'tab'),
  })
}
