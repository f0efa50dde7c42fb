import {closeness, nameOf} from '../../list/item-names'
import {queryToSend} from '../../list/query'
import type {RowList} from '../../list/rows'
import type {ListInputs} from '../../picker/feature'

/** A ranked search and a server both put good matches first, so the rest of a long list is not read. */
const itemsCompared = 200

const grades = {elsewhere: 1, start: 2, whole: 3}

/** The position of the row that Enter should take for the text, if there is one. */
export function bestPosition<Item>(
  list: RowList<Item>,
  {options, query, selection}: ListInputs<Item>,
  standsForNone: (item: Item) => boolean,
): number | undefined {
  const {itemToString, isItemDisabled, locale, multiple} = options()
  const text = queryToSend(query)
  const name = nameOf(text, locale)

  function gradeOf(item: Item): number {
    const label = String(itemToString(item) ?? '').trim()
    const labelName = nameOf(label, locale)
    if (labelName === name) return grades.whole + closeness(text, label)
    // "ch" is more likely meant for Cherry than for "Choose a fruit".
    if (standsForNone(item)) return grades.elsewhere / 2
    return labelName.startsWith(name) ? grades.start : grades.elsewhere
  }

  const last = list.rowAt(list.rowCount - 1)
  let best = {grade: 0, position: last?.kind === 'create' ? last.position : undefined}
  for (let index = 0; index < Math.min(list.itemCount, itemsCompared); index++) {
    const [item, position] = [list.itemAt(index), list.positionOf(index)]
    const grade = position < 0 ? 0 : gradeOf(item)
    // Whoever types a name wants to add it, and Enter on a selected row would take it away.
    const isTaken = isItemDisabled?.(item, index) || (multiple && selection.has(item))
    if (grade <= best.grade) continue
    if (!isTaken) best = {grade, position}
    // Enter must not pick Pearl for one who has asked for Pear by name. A namesake will do.
    else if (grade >= grades.whole) best = {grade: grade - 0.5, position: undefined}
  }
  return best.position
}
