import {pixelsIn, styleOf} from '@detent/dom'
import {type FieldElement, isSelect} from '../field/types'
import {measuringMark} from '../page/marks'
import {placeStyles} from '../page/sheets'

// A control takes its field's styles, not the pixels that they came to: a width of 50% then still follows its parent.

const inFlow = ['font-size', 'font-family', 'font-weight', 'line-height', 'box-sizing'] as const
/** A browser gives these in pixels unless the element is not rendered. */
const asDeclared = ['width', 'height', 'min-height', 'margin', 'inset'] as const

type StyleName = (typeof placeStyles | typeof inFlow | typeof asDeclared)[number]

/** A field as it would be if it were not hidden. */
export interface Measures {
  styles: Record<StyleName, string>
  /** Its padding and border together: across, down, before its text and above it. */
  edges: Record<'x' | 'y' | 'start' | 'top', number>
  /** The size that its content asks for. It has none while it is not rendered. */
  natural?: {width: number; height: number}
  /** Whether its parent decides an automatic width, as a flex or grid container does. */
  isLaidOut: boolean
  isHidden: boolean
  isInvisible: boolean
  isSelect: boolean
  /** Whether it is a select that shows several rows. */
  isListBox: boolean
}

function layoutParentOf({parentElement}: Element): Element | null {
  return parentElement && styleOf(parentElement)?.display === 'contents' ? layoutParentOf(parentElement) : parentElement
}

function stylesOf<Name extends string>(element: Element, names: readonly Name[]): Record<Name, string> {
  const style = styleOf(element)
  // It has an entry for each name.
  return Object.fromEntries(names.map((name) => [name, style?.getPropertyValue(name) ?? ''])) as Record<Name, string>
}

function edgeOf(field: Element, side: string): number {
  return Object.values(stylesOf(field, [`padding-${side}`, `border-${side}-width`])).reduce(
    (sum, length) => sum + pixelsIn(length),
    0,
  )
}

function readInFlow(field: FieldElement): Measures {
  const parent = layoutParentOf(field)
  const around = parent && styleOf(parent)
  const names = [...placeStyles, ...inFlow].filter((name) => !asDeclared.some((each) => each === name))
  const styles: Measures['styles'] = stylesOf<StyleName>(field, names)
  return {
    styles,
    edges: {x: 0, y: 0, start: 0, top: 0},
    isLaidOut: /flex|grid/.test(around?.display ?? ''),
    isHidden: (styles.display || field.style.display) === 'none' || !!field.hidden,
    isInvisible: /hidden|collapse/.test(styles.visibility) && around?.visibility === 'visible',
    isSelect: isSelect(field),
    isListBox: isSelect(field) && (field.multiple || field.size > 1),
  }
}

function readDeclared(field: FieldElement, measures: Measures): void {
  Object.assign(measures.styles, stylesOf(field, asDeclared))
  const [start, end, top, bottom] = [
    edgeOf(field, 'inline-start'),
    edgeOf(field, 'inline-end'),
    edgeOf(field, 'top'),
    edgeOf(field, 'bottom'),
  ]
  measures.edges = {x: start + end, y: top + bottom, start, top}
}

function readNatural(field: FieldElement, measures: Measures): void {
  if (!field.getClientRects().length) return
  // Unlike its rectangle, these are not scaled along with a dialog that is zooming in.
  const {width, height} = stylesOf(field, ['width', 'height'])
  const {x, y} = measures.styles['box-sizing'] === 'border-box' ? {x: 0, y: 0} : measures.edges
  measures.natural = {width: pixelsIn(width) + x, height: pixelsIn(height) + y}
}

/** Each stage is written to every field before any is read, so that many fields cost one layout. */
export function measureAll(fields: FieldElement[]): Map<FieldElement, Measures> {
  function enter(stage: string): void {
    for (const field of fields) field.setAttribute(measuringMark, stage)
  }
  enter('flow')
  const all = new Map(fields.map((field) => [field, readInFlow(field)]))
  enter('declared')
  for (const [field, measures] of all) readDeclared(field, measures)
  enter('natural')
  for (const [field, measures] of all) readNatural(field, measures)
  for (const field of fields) field.removeAttribute(measuringMark)
  return all
}
