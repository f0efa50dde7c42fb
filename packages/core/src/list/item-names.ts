import {fold} from '../text/fold'
import type {ItemReaders} from './items'
import {maxQueryLength} from './query'
import type {RowList} from './rows'

export type Naming<Item> = ItemReaders<Item> & {locale?: string}

/** An item that a text names. One that is not in the list, such as a selected one, has the index -1. */
export interface Named<Item> {
  item: Item
  index: number
}

/** A text without what never makes it another word: case, width, and the kind of space, dash or quote. Marks stay. */
export const spellingOf = (text: string): string =>
  text
    .replace(/[“-‟«»″]/g, '"')
    .replace(/[‘-‛‹›`´ʼ′]/g, "'")
    .normalize('NFKD')
    .toLowerCase()
    .replace(/ı|i\u0307/g, 'i')
    .replace(/\p{Dash}/gu, '-')
    .replace(/\p{DI}/gu, '')
    .replace(/\s+/g, ' ')

/** Whether the text is the label with some of its marks left out. Feet are not inches, though a search finds both. */
function leavesMarksOut(text: string, label: string): boolean {
  let at = 0
  for (const letter of label) {
    const written = [letter, letter === '"' ? letter : fold(letter)].find((form) => text.startsWith(form, at))
    if (written === undefined) return false
    at += written.length
  }
  return at === text.length
}

/** How closely a text names a label that folds as it does: 3 to the letter, 2 but for case, 1 but for marks, or 0. */
export function closeness(text: string, label: string): number {
  if (text === label) return 3
  const [typed, listed] = [spellingOf(text), spellingOf(label)]
  return typed === listed ? 2 : Number(leavesMarksOut(typed, listed))
}

/** What a text and its label have in common. Folding is costly, so beyond the limit of a query it is the text itself. */
export const nameOf = (text: string, locale?: string): string =>
  text.length > maxQueryLength ? text : fold(text, locale)

/** Marks and decomposed letters can make a label this much longer than a text that names it. */
export const longestLabelFor = (text: string): number => text.length * 3 + 2

/** Finds, in one pass, the items that each of these trimmed texts names most closely. */
export function itemsNamed<Item>(
  texts: readonly string[],
  list: RowList<Item> | undefined,
  others: readonly Item[],
  {itemToString, itemToKey, locale}: Naming<Item>,
): (text: string) => Named<Item>[] {
  const alike = new Map(texts.map((text) => [nameOf(text, locale), new Map<unknown, Named<Item>>()]))
  const longest = texts.reduce((most, text) => Math.max(most, longestLabelFor(text)), 0)
  const labelOf = (item: Item): string => String(itemToString(item) ?? '').trim()

  function consider(item: Item, index: number): void {
    const label = labelOf(item)
    const byKey = label && label.length <= longest ? alike.get(nameOf(label, locale)) : undefined
    if (byKey && !byKey.has(itemToKey(item))) byKey.set(itemToKey(item), {item, index})
  }
  for (let index = 0; list && index < list.itemCount; index++) consider(list.itemAt(index), index)
  for (const item of others) consider(item, -1)

  return (text) => {
    const found = [...(alike.get(nameOf(text, locale))?.values() ?? [])]
    const grades = found.map(({item}) => closeness(text, labelOf(item)))
    const best = grades.reduce((most, grade) => Math.max(most, grade), 1)
    return found.filter((_, at) => grades[at] === best)
  }
}
