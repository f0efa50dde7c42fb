import {idsOf, type PickerContext, type Store, type TagGroupContext} from '@detent/core'
import {controlParts, type Parts} from '../page/parts'
import type {Platform} from '../page/props'
import type {WidgetTypes} from './widget'

/** Warns once about each mistake in how a widget is used. Production builds leave all of it out. */
export interface MistakeWatcher {
  called(part: string): void
  /** Notes that this many rows were drawn at once. */
  drew(rowCount: number): void
  check(): void
  stop(): void
}

type Context = PickerContext<unknown> | TagGroupContext<unknown>

const mostRowsWithoutWindowing = 5000
/** Reading more of a list than this on each change would slow development down. */
const itemsChecked = 10_000
/** How long a part may take to mount, in a portal or behind Suspense, before it counts as missing. */
const graceMilliseconds = 500
const controllable = ['highlightedIndex', 'isOpen', 'inputValue', 'selectedItem', 'selectedItems', 'activeIndex']

const getterOf = (part: string): string => `get${part.charAt(0).toUpperCase()}${part.slice(1)}Props`

function* optionMistakes(context: Context): Generator<string> {
  if (context.kind === 'tagGroup') return
  const options = context.options()
  const given = (...names: string[]) => names.filter((name) => Reflect.get(options, name) !== undefined)
  const forMany = [
    'maxSelected',
    'selectedItems',
    'initialSelectedItems',
    'defaultSelectedItems',
    'onSelectedItemsChange',
  ]
  const forOne = ['selectedItem', 'initialSelectedItem', 'defaultSelectedItem', 'onSelectedItemChange']
  if (options.multiple) {
    for (const name of given(...forOne))
      yield `\`${name}\` does nothing with \`multiple\`. Use \`${name.replace('Item', 'Items')}\`.`
  } else {
    for (const name of given(...forMany))
      yield `\`${name}\` does nothing without \`multiple: true\`. Add that, or remove it.`
    if (options.groups?.selectable) yield '`selectable` groups need `multiple: true`. Add that, or remove `selectable`.'
  }
  if (options.filter && options.source)
    yield '`filter` does nothing with `source`, whose server does the filtering. Remove it.'
  if (options.autocomplete === 'both' && context.kind !== 'combobox')
    yield "`autocomplete: 'both'` needs a combobox. Remove it."
}

function* itemMistakes(context: Context): Generator<[kind: string, message: string]> {
  const {itemToKey, itemToString} = context.options()
  const groups = context.kind === 'tagGroup' ? undefined : context.options().groups
  const items =
    context.kind === 'tagGroup'
      ? context.selection.items()
      : Array.from({length: Math.min(context.whole.itemCount, itemsChecked)}, (_, index) => context.whole.itemAt(index))
  const keysByGroup = new Map<string, Set<unknown>>()
  for (const [index, item] of items.entries()) {
    const label = itemToString(item)
    if (typeof item === 'object' && item && !('label' in item) && (!label || label === '[object Object]')) {
      yield ['label', `The item at index ${index} has no label. Give items a \`label\`, or pass \`itemToString\`.`]
    }
    // One item may be listed in two groups.
    const group = String(groups?.toGroup(item, index))
    const keys = keysByGroup.get(group) ?? new Set()
    if (keys.has(itemToKey(item))) {
      yield [
        'key',
        `Duplicate key at index ${index} (“${label}”). Give each item its own \`id\`, or pass \`itemToKey\`.`,
      ]
    }
    keysByGroup.set(group, keys.add(itemToKey(item)))
  }
}

export function createMistakeWatcher<Types extends WidgetTypes>(
  store: Store<Types>,
  parts: Parts,
  platform: Platform,
): MistakeWatcher {
  // Every widget is a picker or a tag group.
  const contextNow = (): Context => store.getSnapshot().context as unknown as Context
  const warned = new Set<string>()
  const called = new Set<string>()
  const wasControlled = new Map<string, boolean>()
  let checkedItems: unknown
  let timer: ReturnType<typeof setTimeout> | undefined

  function warn(kind: string, message = kind): void {
    if (!warned.has(kind)) console.warn(`Detent: ${message}`)
    warned.add(kind)
  }

  function partsNeededNow(): string[] {
    const context = contextNow()
    const showsRows =
      context.kind !== 'tagGroup' && store.getSnapshot().matches({popup: 'open'}) && context.list.rowCount
    return showsRows ? [controlParts[context.kind], 'menu'] : [controlParts[context.kind]]
  }

  function warnOfUncalledGetters(): void {
    timer = undefined
    // With no getter called at all, the whole of the markup is yet to come.
    for (const part of called.size ? partsNeededNow() : []) {
      if (!called.has(part)) warn(part, `\`${getterOf(part)}\` was never called. Spread its result onto an element.`)
    }
  }

  function checkParts(): void {
    const ids: Record<string, string> = {...idsOf(contextNow().options())}
    for (const part of new Set([...partsNeededNow(), 'menu'])) {
      const isInPage = parts.byId(ids[part] ?? '') ?? globalThis.document?.getElementById(ids[part] ?? '')
      if (called.has(part) && isInPage && !parts.get(part)) {
        warn(part, `The ref from \`${getterOf(part)}\` never reached its element. Forward \`ref\` to the DOM element.`)
      }
    }
    if (called.has('hiddenSelect') && !Reflect.get(contextNow().options(), 'form')) {
      warn('form', '`<HiddenSelect>` draws nothing without the option `form: formField({name})`.')
    }
    if (partsNeededNow().some((part) => !called.has(part) && !warned.has(part))) {
      timer ??= setTimeout(warnOfUncalledGetters, graceMilliseconds)
    }
  }

  function checkControl(context: Context): void {
    for (const name of context.kind === 'tagGroup' ? ['items', 'activeIndex'] : controllable) {
      const isControlled = Reflect.get(context.options(), name) !== undefined
      // A change of `multiple` swaps one selection option for the other, which is no mistake.
      const key = `${name} ${!!Reflect.get(context.options(), 'multiple')}`
      if (wasControlled.get(key) === !isControlled) {
        const change = isControlled ? 'uncontrolled to controlled' : 'controlled to uncontrolled'
        warn(name, `\`${name}\` changed from ${change}. Always pass a value (null for no item), or never.`)
      }
      wasControlled.set(key, isControlled)
    }
  }

  return {
    called: (part) => called.add(part),
    drew(rowCount) {
      if (rowCount <= mostRowsWithoutWindowing) return
      warn('rows', 'Over 5,000 rows are drawn at once. Pass `virtual: windowed()` to draw only the visible ones.')
    },
    check() {
      const context = contextNow()
      if (platform.hasDom !== false) checkParts()
      checkControl(context)
      for (const message of optionMistakes(context)) warn(message)
      const items = context.kind === 'tagGroup' ? context.selection : context.whole
      if (items !== checkedItems) for (const [kind, message] of itemMistakes(context)) warn(kind, message)
      checkedItems = items
    },
    stop() {
      clearTimeout(timer)
      timer = undefined
    },
  }
}
