import type {Options, ResolvedOptions} from './charts'
import {namesItem, namesItems} from './encoding'
import {canonical, isObject} from './format'

/** A value with each item as its label and key, which is how two versions of one item compare as equal. */
function comparable(name: string, value: unknown, {itemToKey, itemToString}: ResolvedOptions): string {
  const named = (item: unknown): string => {
    const [key, label] = [itemToKey(item), itemToString(item)]
    return isObject(key) || String(key) === label ? label : `${label} (${String(key)})`
  }
  if (namesItems.test(name) && Array.isArray(value)) return canonical(value.map(named))
  return String(canonical(namesItem.test(name) && value != null ? named(value) : value))
}

/** Says which of the recorded fields is the first to differ, and how. */
export function differenceBetween(
  recorded: Options,
  replayedState: object,
  options: ResolvedOptions,
): string | undefined {
  const shortened = (text: string): string => text.replace(/^(.{200}).+/s, '$1…')
  const replayed: Options = {...replayedState}
  // In the chart's order, since a store may have reordered the recording's keys.
  for (const [name, value] of Object.entries({...replayed, ...recorded})) {
    if (!(name in recorded)) continue
    const [was, is] = [comparable(name, value, options), comparable(name, replayed[name], options)]
    if (was !== is) return `\`${name}\` is ${shortened(is)}, where ${shortened(was)} was recorded`
  }
}
