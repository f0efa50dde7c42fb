import {isNamed, type Label, labelOf, listed, quoted} from './labels'
import type {Parts} from './parts'
import type {Person} from './person'

/** How far PageDown moves. */
const pageSize = 10
/** A list may be endless, and a test's time is not. */
const mostRowsSearched = 1000

// With Ctrl these keys move in the list even from a text input.
const toFirstRow = '{Control>}{Home}{/Control}'
const toLastRow = '{Control>}{End}{/Control}'

function sidewaysKey(parts: Parts, isForward: boolean): string {
  const {control} = parts
  const isRightToLeft =
    control.closest('[dir]')?.getAttribute('dir') === 'rtl' ||
    control.ownerDocument.defaultView?.getComputedStyle(control).direction === 'rtl'
  return isForward === isRightToLeft ? '{ArrowLeft}' : '{ArrowRight}'
}

/** The keys that bring more rows into the page, and pass none by. */
function keysOnward(parts: Parts): string {
  if (parts.highlightedRow()?.matches('[data-part=item][aria-expanded=false]'))
    return `${sidewaysKey(parts, true)}{ArrowDown}`
  // PageDown would pass branches, and in a window that is shorter than a page, rows that were never drawn.
  const mustStep = parts.rows().some((row) => row.matches('[data-part=item][aria-expanded=false],[role=gridcell]'))
  return mustStep || parts.rows().length <= pageSize + 1 ? '{ArrowDown}' : '{PageDown}'
}

async function jumpByTyping(person: Person, label: string, isDrawn: () => unknown): Promise<void> {
  // A move empties the typeahead of whatever was typed a moment ago.
  await person.pressInList(toFirstRow)
  await person.type(label)
  if (!isDrawn()) await person.type('')
}

/**
 * Finds the row with a label in an open list, as a person would: through a windowed list, and on through the pages of
 * a remote one. `mayType` allows the short cut of typing the label.
 */
export async function findRow(parts: Parts, person: Person, label: Label, mayType: boolean): Promise<HTMLElement> {
  const seen = new Map<string, string>()
  const drawn = (): HTMLElement | undefined => parts.rows().find((row) => isNamed(labelOf(row), label))
  function look(): HTMLElement | undefined {
    for (const row of parts.rows()) if (!seen.has(row.id)) seen.set(row.id, labelOf(row))
    return drawn()
  }

  if (!look() && parts.isWindowed()) {
    if (mayType && typeof label === 'string') await jumpByTyping(person, label, drawn)
    if (!drawn()) await person.pressInList(toFirstRow)
  }

  const visited = new Set<string | undefined>()
  while (!look() && seen.size < mostRowsSearched && !visited.has(parts.highlightedRow()?.id)) {
    visited.add(parts.highlightedRow()?.id)
    await person.pressInList(parts.isWindowed() ? keysOnward(parts) : toLastRow)
  }

  // The page may still be fetching the items by itself.
  if (!drawn() && !parts.isLoading()) await person.waitUntil(drawn)
  const row = look()
  if (row) return row
  const why = parts.isLoading()
    ? ' The list is still loading; a longer `timeout` may help.'
    : seen.size >= mostRowsSearched
      ? ` Only ${seen.size} rows were searched; use \`type\` to narrow the list.`
      : ''
  throw new Error(`Detent: there is no option ${quoted(label)}. The options were: ${listed(seen.values())}.${why}`)
}

/** Brings the highlight to a row that is drawn, with the arrow and page keys. */
export async function moveTo(parts: Parts, person: Person, target: HTMLElement): Promise<void> {
  const {id} = target
  const tried = new Set<string>()
  let distance = 0
  let hasTurned = false
  while (parts.highlightedRow()?.id !== id) {
    const ids = parts.rows().map((row) => row.id)
    const from = parts.highlightedRow()?.id
    // In a windowed list the row may have scrolled away, and then it lies the same way as before.
    const next = !from ? 1 : ids.includes(id) ? ids.indexOf(id) - ids.indexOf(from) : distance || 1
    // A page can overshoot where rows are disabled.
    hasTurned ||= next * distance < 0
    distance = next
    const upOrDown = `{${Math.abs(distance) >= pageSize && !hasTurned ? 'Page' : 'Arrow'}${distance > 0 ? 'Down' : 'Up'}}`
    // In a grid, only the sideways keys pass every cell.
    const key = from && target.matches('[role=gridcell]') ? sidewaysKey(parts, distance > 0) : upOrDown
    if (tried.has(from + key)) throw new Error(`Detent: the arrow keys do not reach ${quoted(labelOf(target))}.`)
    tried.add(from + key)
    await person.pressInList(key)
  }
}
