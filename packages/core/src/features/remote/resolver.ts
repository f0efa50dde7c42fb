import {awaitsItems} from '../../list/item-set'
import {assertArray, keyAsText} from '../../list/items'
import type {PickerContext} from '../../picker/context'
import type {Resolution} from '../../picker/named-features'
import type {PickerStore} from '../../picker/snapshot'

// Finds the items for selected keys that the list does not hold.

/** What `resolve` has answered, unless the source's `key` has changed since. */
export const resolutionOf = <Item>({resolution, options}: PickerContext<Item>): Resolution | undefined =>
  resolution?.sourceKey === options().source?.key ? resolution : undefined

/** The selected keys that have no item, and that `resolve` has given no answer for. */
export function unresolvedKeysOf<Item>(context: PickerContext<Item>): unknown[] {
  if (!awaitsItems(context.selection)) return []
  const settled = new Set(resolutionOf(context)?.settled.map(keyAsText))
  // A form holds an empty text for no value, and no server should be asked for that.
  return context.selection.awaitedKeys().filter((key) => key !== '' && !settled.has(keyAsText(key)))
}

/** Keeps asking for whatever keys are unresolved. `answered` gives the items of every answer that is still cached. */
export function resolveKeys(store: PickerStore<unknown>, answered: () => unknown[]): () => void {
  /** The requests that are out, each with its keys as text. */
  const requests = new Map<AbortController, {keys: unknown[]; sourceKey: unknown}>()

  async function ask(keys: unknown[]): Promise<void> {
    const {source} = store.getOptions()
    const request = new AbortController()
    requests.set(request, {keys: keys.map(keyAsText), sourceKey: source?.key})
    let outcome: {items: readonly unknown[]; error?: unknown}
    try {
      // They came from options, which give keys this type.
      const items = await source?.resolve?.(keys as (string | number)[], {signal: request.signal})
      assertArray(items, 'await resolve(keys)')
      outcome = {items: items.filter((item) => item != null)}
    } catch (error) {
      outcome = {items: [], error: error ?? new Error('Detent: `resolve` failed.')}
    }
    if (requests.delete(request)) store.send({type: 'source.resolve', keys, ...outcome})
  }

  function abortAllBut(wanted: unknown[]): void {
    for (const [request, {keys, sourceKey}] of requests) {
      if (sourceKey === store.getOptions().source?.key && wanted.some((key) => keys.includes(keyAsText(key)))) continue
      requests.delete(request)
      request.abort()
    }
  }

  function follow(): void {
    const {source, itemToKey} = store.getOptions()
    const wanted = unresolvedKeysOf(store.getSnapshot().context)
    abortAllBut(wanted)
    const onTheirWay = new Set([...requests.values()].flatMap(({keys}) => keys))
    const keys = wanted.filter((key) => !onTheirWay.has(keyAsText(key)))
    if (!keys.length) return
    const asText = new Set(keys.map(keyAsText))
    const items = answered().filter((item) => asText.delete(keyAsText(itemToKey(item))))
    if (items.length) store.send({type: 'source.resolve', items, keys: items.map((item) => itemToKey(item))})
    else if (source?.resolve) ask(keys)
  }

  const stopListening = store.onStep(follow)
  follow()
  return () => {
    stopListening()
    abortAllBut([])
  }
}
