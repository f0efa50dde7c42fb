import {type Props, pixelsIn, type Stop, styleOf} from '@detent/dom'
import {createPatches} from '../../patches'
import type {FieldElement} from '../field/types'
import {placeStyles} from '../page/sheets'
import {isLongSelect, type Measures, measureAll} from './measure'

/** Gives a root the size and the place of its field, and hides it with that. */
export interface Size {
  /** The field's options, or the font that they are drawn in, may have another size by now. */
  forgetContent(): void
  /** Measures at once, unless another field has in this task. Then all that follow are measured together. */
  update(): void
  updateNow(): void
  stop: Stop
}

interface Wants {
  /** Whether the options in the markup do not tell how wide the values will be. */
  needsRoom(): boolean
  /** Whether an image may stand before the label of the choice. */
  hasIcons(): boolean
  /** The field has come or gone, has been hidden or shown, or has lost the rules that shrink it. */
  onShownOrHidden(): void
}

/** In `em`, the width of a control that has only the browser's own to go by: for any values, and for typing at all. */
const room = {forValues: 18, forTyping: 4.5}
const iconWidth = '1.75em'

/** In pixels. A browser keeps more room before a select's text than its padding says. */
const browsersOwnEdge = 6

const lineHeightOf = ({styles}: Measures): number =>
  pixelsIn(styles['line-height']) || pixelsIn(styles['font-size']) * 1.2

function outerLength(length: string, {styles}: Measures, edges: number): string {
  return styles['box-sizing'] === 'content-box' && /\d/.test(length) ? `calc(${length} + ${edges}px)` : length
}

/** The tags of a list box start out in one line, as high as a select with the same padding. */
function heightOf(measures: Measures): string | undefined {
  const {styles, natural, edges, isListBox} = measures
  const line = lineHeightOf(measures) + edges.y
  if (isListBox) return line ? `${Math.max(line, pixelsIn(styles['font-size']) * 1.75)}px` : undefined
  if (natural?.height) return `${natural.height}px`
  return styles.height.endsWith('px') ? outerLength(styles.height, measures, edges.y) : line ? `${line}px` : undefined
}

function placeOf(measures: Measures): Props {
  const {styles, isInvisible, isLaidOut, edges} = measures
  const isBlock = /^(block|flex|grid)/.test(styles.display)
  const isAuto = !/\d/.test(styles.width)
  const isStatic = !/relative|absolute|fixed|sticky/.test(styles.position)
  const place: Partial<Record<(typeof placeStyles)[number] | 'width', string>> = {
    ...Object.fromEntries(placeStyles.map((name) => [name, styles[name] || undefined])),
    display: isBlock ? 'block' : undefined,
    visibility: isInvisible ? 'hidden' : undefined,
    ...(isStatic && {position: undefined, inset: undefined}),
    // A field is as wide as its content even where it is a block.
    width: isAuto ? (isBlock && !isLaidOut ? 'fit-content' : undefined) : outerLength(styles.width, measures, edges.x),
    // A field whose width is a share of its parent's may shrink to nothing.
    ...(styles.width.endsWith('%') && styles['min-width'] === 'auto' && {'min-width': '0px'}),
    ...(isAuto && !/\d/.test(styles['max-width']) && {'max-width': '100%'}),
  }
  return Object.fromEntries(Object.entries(place).map(([name, value]) => [`--_${name}`, value]))
}

/** `isSized` says that the page has set a size of Detent's own, whose `em` are those of the text around the field. */
function propsFor(measures: Measures, isSized: boolean, needsRoom: boolean, hasIcons: boolean): Props {
  const {styles, natural, edges, isHidden, isSelect} = measures
  const isAuto = !/\d/.test(styles.width)
  const least = isAuto && isSelect ? room[needsRoom ? 'forValues' : 'forTyping'] * pixelsIn(styles['font-size']) : 0
  const own = {
    '--_natural-width': natural && `max(${natural.width ?? 0}px + ${hasIcons ? iconWidth : '0px'}, ${least}px)`,
    '--_own-height': heightOf(measures),
    '--_own-start': edges.start > browsersOwnEdge ? `${edges.start}px` : undefined,
    // A label that floats over a field has its text pushed down by padding.
    '--_own-drop': `${Math.max(0, edges.top * 2 - edges.y)}px`,
    ...Object.fromEntries(
      (['font-size', 'font-family', 'font-weight'] as const).map((name) => [`--_${name}`, styles[name] || undefined]),
    ),
  }
  return {
    hidden: isHidden,
    'data-snug': isAuto && !isSized && !needsRoom && isSelect,
    style: {...placeOf(measures), ...(!isSized && own)},
  }
}

interface Job {
  known: Measures | undefined
  /** Reads what else it needs, and returns what writes. */
  prepare(measures: Measures): () => void
}

const due = /* @__PURE__ */ new Map<FieldElement, Job>()
let hasJustMeasured = false

function measureDue(): void {
  const jobs = new Map(due)
  due.clear()
  const all = measureAll(new Map([...jobs].map(([field, {known}]) => [field, known])))
  const writes = [...all].map(([field, measures]) => jobs.get(field)?.prepare(measures))
  for (const write of writes) write?.()
}

function measureSoon(): void {
  if (hasJustMeasured) return
  hasJustMeasured = true
  queueMicrotask(() => {
    hasJustMeasured = false
    measureDue()
  })
  measureDue()
}

export function createSize(field: FieldElement, root: HTMLElement, wants: Wants): Size {
  const patches = createPatches((work) => work())
  let wasRendered: boolean | undefined
  let frame = 0

  const job: Job = {
    known: undefined,
    prepare(measures) {
      const isSized = ['width', 'height'].some((name) => styleOf(root)?.getPropertyValue(`--detent-${name}`))
      job.known = measures
      wasRendered ??= !!measures.natural
      const needsRoom = wants.needsRoom() || isLongSelect(field)
      return () => patches.apply(root, propsFor(measures, isSized, needsRoom, wants.hasIcons()))
    },
  }

  // The hidden field keeps a box of one pixel, and loses it to `display: none` whatever the cause.
  function onResize(): void {
    const isRendered = field.getClientRects().length > 0
    // A size that changes while observers are being told is reported as an error to any that watch an ancestor.
    if (isRendered !== wasRendered || field.offsetWidth > 1) frame = requestAnimationFrame(wants.onShownOrHidden)
    wasRendered = isRendered
  }
  const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(onResize)
  observer?.observe(field)

  return {
    forgetContent() {
      job.known = undefined
    },
    update() {
      due.set(field, job)
      measureSoon()
    },
    updateNow() {
      due.set(field, job)
      measureDue()
    },
    stop() {
      due.delete(field)
      observer?.disconnect()
      if (frame) cancelAnimationFrame(frame)
    },
  }
}
