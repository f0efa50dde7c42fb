import type {Row} from '@detent/core'
import type {Markup} from './binding'
import {type Content, copyOf, fillerFor, marked, plainChildOf} from './drawing'
import type {BinderOptions} from './handle'

export type RenderRow = BinderOptions<unknown>['renderRow']

/** The element of one row. */
export interface RowElement {
  element: Element
  /** The chevron in a header, or in an item that holds others. */
  toggle?: Element | null
  /** Rewrites the text. A row from the markup or from `renderRow` has none that we could rewrite. */
  fill?(content: Content): void
}

export const contentOf = (row: Row<unknown>): Content =>
  row.kind === 'item' ? {label: row.label, matches: row.matches, fields: row.item} : {label: row.label, fields: row}

/** All that a row's content may be drawn from. */
export function inputsOf(row: Row<unknown>): unknown[] {
  if (row.kind === 'group') return [row.label, row.count, row.selectedCount, row.expanded]
  return row.kind === 'item' ? [row.label, row.item, row.matches.join(), row.level, row.expanded] : [row.label]
}

export const rowElement = (element: Element, row: Row<unknown>): RowElement => ({
  element,
  toggle: 'expanded' in row ? element.querySelector('[data-part=group-toggle]') : undefined,
})

/** Draws a row by `renderRow`, else from its template, else as plain text. */
export function drawRow(row: Row<unknown>, container: Element, {templates}: Markup, renderRow: RenderRow): RowElement {
  const rendered = renderRow?.(row)
  if (rendered != null) {
    const isElement = typeof rendered === 'object' && rendered.nodeType === rendered.ELEMENT_NODE
    // The node's type has just been checked.
    const element = isElement ? (rendered as Element) : plainChildOf(container)
    if (!isElement) element.append(rendered)
    return rowElement(marked(element), row)
  }
  const template = templates[row.kind === 'item' ? 'row' : row.kind]
  const element = marked(template ? copyOf(template) : plainChildOf(container))
  const fill = fillerFor(element)
  fill(contentOf(row))
  return {...rowElement(element, row), fill}
}
