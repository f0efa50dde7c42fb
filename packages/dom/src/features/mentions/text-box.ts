import {pixelsIn, styleOf} from '../../page/elements'

export type TextField = HTMLInputElement | HTMLTextAreaElement

/** All that decides where a field draws its letters. */
const shapesText =
  /^(font-|padding-|text-(align|indent|transform|rendering|wrap|autospace|spacing)|white-space|word-|letter-spacing|line-(height|break)|overflow-wrap|hyphens|tab-size|direction|unicode-bidi|writing-mode)/

/** A rectangle, from the corner of a field's padding while it is not scrolled. */
type Offsets = Record<'left' | 'top' | 'width' | 'height', number>

const isOneLine = (field: TextField): boolean => field.localName === 'input'

/** `clientWidth` is rounded, and half a pixel can move a word to the next line. */
function innerWidthOf(field: TextField, style: CSSStyleDeclaration): number {
  const width = pixelsIn(style.width)
  const around = pixelsIn(style.paddingLeft) + pixelsIn(style.paddingRight)
  const borders = pixelsIn(style.borderLeftWidth) + pixelsIn(style.borderRightWidth)
  const outer = style.boxSizing === 'border-box' ? width : width + around + borders
  // Firefox leaves an input's padding out of its `clientWidth`, and adds it to its `clientLeft`.
  if (isOneLine(field)) return outer - borders
  const fraction = outer - field.offsetWidth
  return field.clientWidth + (Math.abs(fraction) < 1 ? fraction : 0)
}

/** No browser says where a field's letters are, so the text is laid out again in an element that can be measured. */
function measure(field: TextField, start: number, end: number): Offsets | undefined {
  const {ownerDocument: page, value} = field
  const style = styleOf(field)
  if (!style) return
  const copy = page.createElement('div')
  // Set one by one, these pass a strict Content Security Policy.
  copy.style.all = 'initial'
  for (const name of Array.from(style))
    if (shapesText.test(name)) copy.style.setProperty(name, style.getPropertyValue(name))
  Object.assign(copy.style, {position: 'fixed', top: '0', left: '0', display: 'block', visibility: 'hidden'})
  Object.assign(copy.style, {boxSizing: 'border-box', width: `${innerWidthOf(field, style)}px`})
  if (isOneLine(field)) copy.style.whiteSpace = 'pre'
  copy.lang = field.closest('[lang]')?.getAttribute('lang') ?? ''
  // What follows the word's own paragraph cannot move it.
  const paragraphEnd = value.indexOf('\n', end)
  const text = copy.appendChild(page.createTextNode(paragraphEnd < 0 ? value : value.slice(0, paragraphEnd)))
  page.documentElement.append(copy)

  const range = page.createRange()
  range.setStart(text, Math.min(start, text.length))
  range.setEnd(text, Math.min(end, text.length))
  const pieces = Array.from(range.getClientRects()).filter(({width}) => width)
  const corner = copy.getBoundingClientRect()
  copy.remove()

  // A word may be broken over lines, and a line into stretches of either direction.
  const last = pieces.at(-1)
  if (!last) return
  const inLine = pieces.filter(({top, height}) => top + height / 2 > last.top)
  const [left, right] = [Math.min(...inLine.map(({left}) => left)), Math.max(...inLine.map(({right}) => right))]
  return {left: left - corner.left, top: last.top - corner.top, width: right - left, height: last.height}
}

const within = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most))

/** Returns what gives the rectangle of a stretch of a field's text. It stays in the field when the text scrolls out. */
export function createTextMeasurer(): (field: TextField, start: number, end: number) => DOMRect {
  let last: {key: string; value: string; offsets?: Offsets} | undefined

  return (field, start, end) => {
    const box = field.getBoundingClientRect()
    // A simulated DOM has no layout.
    if (!field.offsetWidth) return box
    const key = [start, end, field.clientWidth, styleOf(field)?.font, styleOf(field)?.direction].join()
    if (last?.key !== key || last.value !== field.value)
      last = {key, value: field.value, offsets: measure(field, start, end)}
    const {offsets} = last
    if (!offsets) return box

    // A dialog may be scaled as it opens.
    const scale = box.width / field.offsetWidth
    const border = isOneLine(field) ? pixelsIn(styleOf(field)?.borderLeftWidth) : field.clientLeft
    const left = box.left + (border + offsets.left - field.scrollLeft) * scale
    const top = box.top + (field.clientTop + offsets.top - field.scrollTop) * scale
    const [from = 0, to = 0] = [left, left + offsets.width * scale].map((x) => within(x, box.left, box.right))
    // A one-line field centres its text, and is not to be covered.
    const span = isOneLine(field) ? [box.top, box.bottom] : [top, top + offsets.height * scale]
    const [over = 0, under = 0] = span.map((y) => within(y, box.top, box.bottom))
    return new DOMRect(from, over, to - from, under - over)
  }
}
