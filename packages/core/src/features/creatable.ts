import {limitOf} from '../choices'
import {queryToSend, shownSelection} from '../context'
import type {CreateFeature, ListInputs} from '../feature'
import {fold} from '../fold'
import type {PickerStore} from '../picker'
import type {CreateRow, RowList} from '../rows'
import {includesLabel, itemsNamed, listsLabel} from './item-names'

const arrangements = /* @__PURE__ */ new WeakMap<
  RowList<unknown>,
  {label: string; selection: unknown; list: RowList<unknown>}
>()

function withCreateRow<Item>(list: RowList<Item>, text: string, label: string): RowList<Item> {
  const row: CreateRow = {kind: 'create', key: '\n\ncreate', label, text, position: list.rowCount}
  return {
    ...list,
    rowCount: list.rowCount + 1,
    rowAt: (position, selection) => (position === row.position ? row : list.rowAt(position, selection)),
    follow: (old) => (old.kind === 'create' ? row.position : list.follow(old)),
  }
}

function digest<Item>(matches: RowList<Item>, {query, options}: ListInputs<Item>): void {
  listsLabel(matches, query.trim(), options())
}

function arrange<Item>(list: RowList<Item>, inputs: ListInputs<Item>, matches: RowList<Item>): RowList<Item> {
  const {options, query, remote} = inputs
  const selection = inputs.draft ?? inputs.selection
  const text = query.trim()
  // Until the answer is in, nobody knows whether the text names an item.
  const isAnswered = list.search()?.done !== false && (!options().source || remote?.query === queryToSend(query))
  if (!text || !isAnswered) return list
  const label = options().messages.create(text)
  let known = arrangements.get(list)
  if (known?.label !== label || known.selection !== selection) {
    const exists = listsLabel(matches, text, options()) || includesLabel(selection.items(), text, options())
    const unchanged = known?.label === label && known.list !== list ? known.list : undefined
    known = {label, selection, list: exists ? list : (unchanged ?? withCreateRow(list, text, label))}
    arrangements.set(list, known)
  }
  // It was made from `list`, so it has that list's items.
  return known.list as RowList<Item>
}

const isPromise = (value: unknown): value is PromiseLike<unknown> => typeof Object(value).then === 'function'

type Outcome = {text: string; item: unknown} | {text: string; error: unknown}

/** Each text becomes the item that has it as a label, or else a new one. Only a `toItem` that is async takes time. */
function outcomesFor(store: PickerStore<unknown>, texts: readonly string[]): (Outcome | Promise<Outcome>)[] {
  const {context} = store.getSnapshot()
  const selection = shownSelection(context)
  const options = store.getOptions()
  const existing = itemsNamed(texts, context.whole, selection.items(), options)
  const seen = new Set<string>()
  const unique = texts.filter((text) => !seen.has(fold(text, options.locale)) && seen.add(fold(text, options.locale)))
  let room = options.multiple ? limitOf(context) - selection.size : 1
  return unique.map((text) => {
    const found = existing(text)
    if (!(found && selection.has(found.item)) && room-- <= 0) {
      return {text, error: new RangeError(`Detent: “${text}” does not fit within \`maxSelected\`.`)}
    }
    const checked = (item: unknown): Outcome =>
      item == null ? {text, error: new TypeError(`Detent: \`creatable\` got no item for “${text}”.`)} : {text, item}
    if (found && found.index >= 0 && options.isItemDisabled?.(found.item, found.index)) {
      return {text, error: new Error(`Detent: “${text}” is disabled.`)}
    }
    try {
      const made = found ? found.item : options.create?.toItem(text)
      return isPromise(made) ? Promise.resolve(made).then(checked, (error) => ({text, error})) : checked(made)
    } catch (error) {
      return {text, error}
    }
  })
}

function connect(store: PickerStore<unknown>): () => void {
  let connected = true
  const stopListening = store.onStep(({before, after}) => {
    if (before.matches({rows: 'creating'}) || !after.matches({rows: 'creating'})) return
    const textAtStart = after.context.query

    function finish(outcomes: Outcome[]): void {
      if (!connected) return
      const items = outcomes.flatMap((outcome) => ('item' in outcome ? [outcome.item] : []))
      const failures = outcomes.flatMap((outcome) => ('error' in outcome ? [outcome] : []))
      const {query} = store.getSnapshot().context
      const hasTypedOn = !!query && query !== textAtStart
      if (!failures[0]) {
        store.send({type: 'create.done', items, keepText: hasTypedOn})
        return
      }
      const texts = failures.map(({text}) => text)
      store.send({type: 'create.fail', error: failures[0].error, texts, items})
      // Pasted text never reached the input, and a blur may have restored it.
      if (!query) store.send({type: 'call.setInputValue', inputValue: texts.join(', ')})
    }

    const outcomes = outcomesFor(store, after.context.creation?.texts ?? [])
    if (outcomes.some(isPromise)) Promise.all(outcomes).then(finish)
    else finish(outcomes as Outcome[])
  })
  return () => {
    connected = false
    stopListening()
  }
}

/** Offers a `create` row where the text matches no label. `toItem` may be async; if it fails, the text stays. */
export function creatable<Item>(toItem: (text: string) => Item | PromiseLike<Item>): CreateFeature<Item> {
  if (typeof toItem !== 'function')
    throw new TypeError('Detent: `creatable` takes a function from a text to a new item.')
  return {toItem, arrange, digest, connect}
}
