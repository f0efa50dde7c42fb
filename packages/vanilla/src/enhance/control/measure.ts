import {pixelsIn, styleOf} from '@detent/dom'
import {type FieldElement, isSelect} from '../field/types'
import {measuringMark} from '../page/marks'
import {placeStyles} from '../page/sheets'

// A control takes its field's styles, not the pixels that they came to: a width of 50% then still follows its parent.

const ownStyles = ['width', 'height', 'font-size', 'font-family', 'font-weight', 'line-height', 'box-sizing'] as const
/** `getComputedStyle` lays the page out and gives these in pixels, unless the element is not rendered. */
const resolved = ['width', 'height', 'margin', 'inset'] as const

type StyleName = (typeof placeStyles | typeof ownStyles)[number]

/** What the page's rules say of a field, were it not hidden. */
export interface Look {
  styles: Record<StyleName, string>
  /** Its padding and border together: across, down, before its text and above it. */
  edges: Record<'x' | 'y' | 'start' | 'top', number>
  /** Whether its parent decides an automatic width, as a flex or grid container does. */
  isLaidOut: boolean
  isHidden: boolean
  isInvisible: boolean
  isSelect: boolean
  /** Whether it is a select that shows several rows. */
  isListBox: boolean
}

export interface Measures extends Look {
  /** The size that its content asks for, once it has been rendered. */
  natural?: {width?: number; height: number}
}

/** A browser takes half a second to find the widest of 50,000 options. */
const mostOptionsMeasured = 1000
export const isLongSelect = (field: FieldElement): boolean => isSelect(field) && field.length > mostOptionsMeasured

/** Firefox has none, and there the field is taken out of the layout to the same end. */
const hasStyleMap = (field: Element): boolean => 'computedStyleMap' in field

function layoutParentOf({parentElement}: Element): Element | null {
  return parentElement && styleOf(parentElement)?.display === 'contents' ? layoutParentOf(parentElement) : parentElement
}

function stylesOf<Name extends string>(element: Element, names: readonly Name[]): Record<Name, string> {
  const style = hasStyleMap(element) ? element.computedStyleMap() : styleOf(element)
  const read = (name: string): unknown => (style && 'get' in style ? style.get(name) : style?.getPropertyValue(name))
  // It has an entry for each name.
  return Object.fromEntries(names.map((name) => [name, String(read(name) ?? '')])) as Record<Name, string>
}

function readInFlow(field: FieldElement): Look {
  const parent = layoutParentOf(field)
  const around = parent && styleOf(parent)
  const names = [...placeStyles, ...ownStyles].filter((name) => !resolved.some((each) => each === name))
  // A style map leaves a line height that is a bare number as it is.
  const styles = {...stylesOf<StyleName>(field, names), 'line-height': styleOf(field)?.lineHeight ?? ''}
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

function edgeOf(field: Element, side: string): number {
  const border = styleOf(field)?.getPropertyValue(`border-${side}-width`)
  return pixelsIn(border) + pixelsIn(stylesOf(field, [`padding-${side}`])[`padding-${side}`])
}

function readLengths(field: FieldElement, look: Look): void {
  const [start, end] = [edgeOf(field, 'inline-start'), edgeOf(field, 'inline-end')]
  const [top, bottom] = [edgeOf(field, 'top'), edgeOf(field, 'bottom')]
  const margins = ['top', 'right', 'bottom', 'left'].map((side) => `margin-${side}`)
  const sidesOf = (names: string[]): string => Object.values(stylesOf(field, names)).join(' ').trim()
  Object.assign(look.styles, stylesOf(field, ['width', 'height']), {
    margin: sidesOf(margins),
    inset: sidesOf(['top', 'right', 'bottom', 'left']),
  })
  look.edges = {x: start + end, y: top + bottom, start, top}
}

function readNatural(field: FieldElement, {styles, edges}: Look): Measures['natural'] {
  if (!field.getClientRects().length) return undefined
  // Unlike its rectangle, these are not scaled along with a dialog that is zooming in.
  const {width, height} = styleOf(field) ?? {}
  const {x, y} = styles['box-sizing'] === 'border-box' ? {x: 0, y: 0} : edges
  return {width: isLongSelect(field) ? undefined : pixelsIn(width) + x, height: pixelsIn(height) + y}
}

const looksAlike = ({natural, ...before}: Measures, now: Look): boolean =>
  JSON.stringify(before) === JSON.stringify(now)

/**
 * Measures fields, each with its last measures if its content is the same since. Every stage is written to all before
 * any is read, so that many fields cost one layout, and none where no style has changed.
 */
export function measureAll(known: Map<FieldElement, Measures | undefined>): Map<FieldElement, Measures> {
  const fields = [...known.keys()]
  for (const field of fields) field.setAttribute(measuringMark, 'flow')
  const all = new Map<FieldElement, Measures>(fields.map((field) => [field, readInFlow(field)]))

  for (const field of fields) if (!hasStyleMap(field)) field.setAttribute(measuringMark, 'unrendered')
  for (const [field, look] of all) {
    readLengths(field, look)
    const last = known.get(field)
    if (last && looksAlike(last, look)) look.natural = last.natural
  }

  const unsized = [...all].filter(([, {natural}]) => !natural)
  for (const field of fields) field.removeAttribute(measuringMark)
  for (const [field] of unsized) field.setAttribute(measuringMark, isLongSelect(field) ? 'height' : 'size')
  for (const [field, measures] of unsized) measures.natural = readNatural(field, measures)
  for (const [field] of unsized) field.removeAttribute(measuringMark)
  return all
}
