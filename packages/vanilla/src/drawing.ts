import type {MatchRange} from '@detent/core'

/** Marks each element that the binder made, so that it is never taken for the author's. */
export const drawnMark = 'data-drawn'

export const isDrawn = (element: Element): boolean => element.hasAttribute(drawnMark)

export function marked<Made extends Element>(element: Made): Made {
  element.setAttribute(drawnMark, '')
  return element
}

/** The element that may be a child of this one. A `div` would end a paragraph that the markup is parsed in again. */
export const plainChildOf = (parent: Element, inList = 'li'): HTMLElement =>
  parent.ownerDocument.createElement(
    parent.matches('ul,ol,menu') ? inList : parent.matches('.detent-select *') ? 'span' : 'div',
  )

export function copyOf(template: HTMLTemplateElement): Element {
  const {firstElementChild, childElementCount} = template.content
  if (!firstElementChild || childElementCount > 1) {
    const name = `<template data-part="${template.dataset.part}">`
    throw new Error(`Detent: ${name} holds ${childElementCount} elements. Put exactly one around its content.`)
  }
  return template.ownerDocument.importNode(firstElementChild, true)
}

export interface Content {
  label: string
  matches?: readonly MatchRange[]
  /** Where any other `data-field` is looked up. */
  fields: unknown
}

function withMarks(document: Document, {label, matches = []}: Content): (Node | string)[] {
  let end = 0
  const nodes = matches.flatMap((range) => {
    const before = label.slice(end, range[0])
    end = range[1]
    return [before, Object.assign(document.createElement('mark'), {textContent: label.slice(...range)})]
  })
  return [...nodes, label.slice(end)].filter(Boolean)
}

/** Returns what fills one `data-field` slot. An image takes its field as its address. */
function slotFiller(slot: Element): (content: Content) => void {
  const name = slot.getAttribute('data-field') || 'label'
  const home = slot.hasAttribute('data-optional') ? slot.ownerDocument.createTextNode('') : undefined
  if (home) slot.before(home)
  return (content) => {
    const fields: Record<string, unknown> = Object(content.fields)
    const value = name === 'label' ? content.label : String(fields[name] ?? '')
    if (home && !value) return slot.remove()
    if (home && !slot.parentNode) home.after(slot)
    if (slot.localName === 'img') {
      if (slot.getAttribute('src') !== value) slot.setAttribute('src', value)
    } else if (name === 'label' && slot.hasAttribute('data-matches')) {
      slot.replaceChildren(...withMarks(slot.ownerDocument, content))
    } else if (slot.textContent !== value) slot.textContent = value
  }
}

/** Returns what writes text into an element's `data-field` slots. With no slot, the label goes in first. */
export function fillerFor(element: Element): (content: Content) => void {
  const {ownerDocument} = element
  const slots = element.matches('[data-field]') ? [element] : [...element.querySelectorAll('[data-field]')]
  const text = slots.length ? undefined : element.insertBefore(ownerDocument.createTextNode(''), element.firstChild)
  const fillers = slots.map(slotFiller)
  return (content) => {
    if (text && text.data !== content.label) text.data = content.label
    for (const fill of fillers) fill(content)
  }
}
