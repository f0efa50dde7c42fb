import {drawnMark} from './drawing'
import type {Patches} from './patches'

/** An item that was read from the markup. */
export interface MarkupItem {
  /** Its `data-value`, else its label. */
  value: string
  /** Its `data-label`, else its text. */
  label: string
  /** The label of the group that it is written under, if there is one. */
  group?: string
}

export interface MarkupEntry {
  item: MarkupItem
  element: Element
  disabled: boolean
  selected: boolean
}

/** What the author wrote in a menu or a tag group. */
export interface MarkupList {
  entries: Map<unknown, MarkupEntry>
  items: MarkupItem[]
  headers: Map<string, Element>
  separators: Element[]
  /** Every element that stands for a row. */
  rows: Element[]
}

const notText = 'script,style,svg,[aria-hidden=true],[data-part=tag-remove],[data-part=group-toggle]'

/** The text that a person reads in an element, without that of icons, of our own buttons and of what is `leftOut`. */
export function textInside(parent: Element, leftOut = 'template'): string {
  const texts = [...parent.childNodes].map((node) => {
    if (node.nodeType !== node.ELEMENT_NODE) return node.nodeType === node.TEXT_NODE ? node.nodeValue : ''
    // The node's type has just been checked.
    const element = node as Element
    if (element.localName === 'br') return ' '
    return element.matches(`${notText},${leftOut}`) ? '' : textInside(element, leftOut)
  })
  return texts.join('')
}

/** As a browser shows it, and as it reads the text of an `<option>`. */
export const collapseSpaces = (text: string): string => text.replace(/[\t\n\f\r ]{2,}|[\t\n\f\r]/g, ' ').trim()

const labelOf = (element: Element): string => element.getAttribute('data-label') ?? collapseSpaces(textInside(element))

const authoredPart = (name: string): string => `[data-part="${name}"]:not(template,[${drawnMark}])`

/** Returns what reads the list. An element that says the same as last time gives the same item. */
export function createMarkupReader(part: 'item' | 'tag', patches: Patches): (list?: Element) => MarkupList {
  const known = new WeakMap<Element, MarkupItem>()
  const itemSelector = authoredPart(part)
  const isSet = (element: Element, name: string): boolean => (patches.authored(element, name) ?? 'false') !== 'false'

  function entryOf(element: Element, groupAbove: string | undefined): MarkupEntry {
    const label = labelOf(element)
    const value = element.getAttribute('data-value') ?? label
    const group = element.getAttribute('data-group') ?? groupAbove
    let item = known.get(element)
    if (item?.value !== value || item.label !== label || item.group !== (group || undefined)) {
      item = group ? {value, label, group} : {value, label}
      known.set(element, item)
    }
    const says = (state: string): boolean => isSet(element, `data-${state}`) || isSet(element, `aria-${state}`)
    return {item, element, disabled: says('disabled') || isSet(element, 'disabled'), selected: says('selected')}
  }

  return (list) => {
    const read: MarkupList = {entries: new Map(), items: [], headers: new Map(), separators: [], rows: []}
    let group: {label: string; within: Element | null} | undefined

    /** A group is either a header before its items, or an element around them whose first child may be the header. */
    function enterGroup(element: Element): void {
      const wraps = !!element.querySelector(itemSelector)
      const first = element.firstElementChild
      const holdsItems = first?.matches(itemSelector) || first?.querySelector(itemSelector)
      const header = wraps ? (holdsItems ? null : first) : element
      const label =
        element.getAttribute('data-label') ?? (header ? labelOf(header) : element.getAttribute('aria-label'))
      group = {label: label ?? '', within: wraps ? element : element.parentElement}
      if (!header) return
      read.rows.push(header)
      if (!read.headers.has(group.label)) read.headers.set(group.label, header)
    }

    for (const element of list?.querySelectorAll([part, 'group', 'separator'].map(authoredPart).join()) ?? []) {
      const name = element.getAttribute('data-part')
      if (name === 'group') enterGroup(element)
      else if (name === 'separator') {
        read.separators.push(element)
        if (group?.within === element.parentElement && group.within?.getAttribute('data-part') !== 'group') {
          group = undefined
        }
      } else {
        read.rows.push(element)
        if (patches.authored(element, 'hidden') !== null) continue
        const entry = entryOf(element, group?.within?.contains(element) ? group.label : undefined)
        read.entries.set(entry.item, entry)
        read.items.push(entry.item)
      }
    }
    return read
  }
}

/** Whether two lists of items have the same values in the same order. */
export const haveSameValues = (a: readonly MarkupItem[], b: readonly MarkupItem[]): boolean =>
  a.length === b.length && a.every(({value}, index) => value === b[index]?.value)
