import {isOpen, isShown, type Line, type PickerSnapshot, pickerEffects, rowIdOf} from '@detent/core'
import {scrollPaddingOf} from '../../page/scroll'
import type {PickerWidget} from '../../picker/picker-widget'
import {drawnOf, linesOf} from '../../picker/row-view'
import {type Frame, frameOf, looksAlike} from './frame'
import {
  anchoredAt,
  atTop,
  heightOf,
  type Layout,
  mounted,
  revealing,
  scrolledTo,
  withCount,
  withEstimate,
} from './layout'
import {headingLineOver, linesIn} from './lines'
import {outerHeightOf, type Scroller, watchScroller} from './scroller'

type Snapshot = PickerSnapshot<unknown>

/** The first render comes before anything can be measured, so it goes by likely sizes. */
const unmeasured: Layout = {...atTop, count: 0, estimate: 32, heights: new Map(), height: 0, viewport: 320}
/** Keeps a menu that has no height of its own from mounting the whole list. */
export const TALLEST_VIEWPORT = 4000

/** Keeps one widget's window in step with its scroller, its rows and its highlight. */
export interface RowWindow {
  /** What to draw for a snapshot. It moves nothing, so a render may call it. */
  frameFor(snapshot: Snapshot): Frame
  scrollTo(position: number): boolean
  rendered(): void
  stop(): void
}

export function createRowWindow(
  widget: PickerWidget<unknown>,
  rowHeightIn: (snapshot: Snapshot) => number | undefined,
): RowWindow {
  let layout = unmeasured
  let cached: {from: Layout; snapshot: Snapshot; frame: Frame} | undefined
  /** What the page shows, unless a correction is on its way. */
  let shown: Frame | undefined
  /** The last frame that was drawn, and the list that it is of. */
  let last: {frame: Frame; list: unknown} | undefined
  let scroller: Scroller | undefined
  let inset = 0
  let padding = {top: 0, bottom: 0}
  /** The first rows that are measured after opening set the estimate. Changing it later would move the scrollbar. */
  let isEstimated = false
  /** The row to bring into view, until it has been measured there. */
  let target: number | undefined
  /** Whether the scroller is to follow the layout, and not the other way round. */
  let steers = false

  /** A closed popup that still shows the same list stands still, wherever the true list's highlight has gone. */
  const heldFrame = (snapshot = widget.getSnapshot()): Frame | undefined =>
    !isOpen(snapshot) && last?.list === drawnOf(widget, snapshot).context.list ? last.frame : undefined

  function frameFor(snapshot: Snapshot): Frame {
    const held = heldFrame(snapshot)
    if (held) return held
    if (cached?.from !== layout || cached.snapshot !== snapshot) {
      const fitted = withCount(withEstimate(layout, rowHeightIn(snapshot)), linesIn(snapshot.context.list).count)
      cached = {from: layout, snapshot, frame: frameOf(mounted(fitted), snapshot.context)}
    }
    return cached.frame
  }

  /** Fits the layout to the current list. */
  function takeFrame(): Frame {
    const frame = frameFor(widget.getSnapshot())
    steers ||= frame.layout.scrolled !== layout.scrolled
    layout = frame.layout
    return frame
  }

  /** Takes on a layout, and says whether the page shows it already. If not, a render follows before the next paint. */
  function moveTo(next: Layout): boolean {
    layout = next
    const frame = takeFrame()
    if (shown && looksAlike(shown, frame)) return true
    shown = undefined
    steers = true
    widget.refresh()
    return false
  }

  function aimedAt(position: number, from: Layout): Layout {
    const {list} = widget.getSnapshot().context
    const {count, lineOf} = linesIn(list)
    const line = lineOf(position)
    const header = headingLineOver(list, line) ?? line
    const underHeader = header < line ? heightOf(from, header) : 0
    // With the first row comes whatever lies above it in the scroller, such as padding.
    const isFirst = line === 0 || (line === 1 && header === 0)
    const top = Math.max(padding.top, underHeader + (isFirst ? inset : 0))
    return revealing(withCount(from, count), line, {...padding, top})
  }

  function elementOf({rows: [first]}: Line<unknown>): Element | undefined {
    const row = first && widget.parts.byId(rowIdOf(widget.getOptions(), first))
    return row?.closest('[data-part=line]') ?? row
  }

  function measured({rows, parked}: Frame, {content, element}: Scroller): Layout {
    const heights = new Map<number, number>()
    const isFixed = !!rowHeightIn(widget.getSnapshot())
    const lines = linesOf(rows, drawnOf(widget).context.list)
    // A row may be wrapped in another element, or a separator left out.
    const isOneEach = content.childElementCount === lines.length
    const samples: number[] = []
    for (const [at, line] of lines.entries()) {
      const isItem = line.rows[0]?.kind === 'item'
      if (line.index === parked || (isItem && isFixed)) continue
      const height = outerHeightOf(isOneEach ? content.children[at] : elementOf(line))
      if (isItem && !height) continue
      heights.set(line.index, height)
      if (isItem && !isEstimated) samples.push(height)
    }
    const estimate = samples.reduce((sum, height) => sum + height, 0) / samples.length || undefined
    isEstimated ||= !!estimate
    // A menu that has shrunk to a few rows says nothing about how far it can grow.
    const {clientHeight, scrollHeight} = element
    const room = scrollHeight > clientHeight ? clientHeight : Math.max(clientHeight, layout.viewport)
    return {...withEstimate(layout, estimate), heights, viewport: Math.min(room, TALLEST_VIEWPORT)}
  }

  function steer({element}: Scroller): void {
    const top = layout.scrolled + inset
    if (steers && Math.abs(top - element.scrollTop) >= 1) element.scrollTo({top, behavior: 'instant'})
    steers = false
  }

  function follow(expectsScrolling = layout.expectsScrolling): void {
    if (!scroller || heldFrame()) return
    const scrolled = scroller.element.scrollTop - inset
    if (Math.abs(scrolled - layout.scrolled) < 1) return
    target = undefined
    if (moveTo({...scrolledTo(layout, scrolled), expectsScrolling})) steer(scroller)
  }

  /** Measures what has been drawn and corrects it. Once nothing is left to correct, the scroller is set. */
  function settle(): void {
    if (!shown || !scroller?.element.clientHeight || heldFrame()) return
    inset = scroller.inset()
    padding = scrollPaddingOf(scroller.element)
    scroller.noteSizes()
    const next = measured(shown, scroller)
    steers ||= target !== undefined
    if (!moveTo(target === undefined ? next : aimedAt(target, next))) return
    steer(scroller)
    target = undefined
    layout = anchoredAt(layout)
    // The browser may have stopped short of where it was sent.
    follow()
  }

  function stop(): void {
    scroller?.stop()
    scroller = shown = last = undefined
  }

  // Aiming before the render, and not only after it, saves a second render for most keys.
  widget.onStep((step) => {
    const {highlight, options, list} = step.after.context
    if (!options().virtual || !list.rowCount || !pickerEffects(step).some(({type}) => type === 'scroll')) return
    target = Math.min(Math.max(0, highlight.position), list.rowCount - 1)
    layout = aimedAt(target, withEstimate(layout, rowHeightIn(step.after)))
  })

  return {
    frameFor,
    stop,
    scrollTo(position) {
      target = position
      if (scroller?.element.clientHeight) settle()
      else if (shown) moveTo(aimedAt(position, layout))
      return true
    },
    rendered() {
      const content = isShown(widget.getSnapshot()) ? widget.parts.get('content') : undefined
      if (content !== scroller?.content) {
        stop()
        scroller =
          content &&
          watchScroller(content, {
            scroll: () => follow(true),
            pointerenter: () => moveTo({...layout, expectsScrolling: true}),
            resize: settle,
          })
        // A new element starts at its top, whatever was shown before.
        steers = true
        isEstimated = false
        if (!content) layout = {...layout, ...atTop, height: 0, expectsScrolling: false}
      }
      shown = content && takeFrame()
      last = shown && {frame: shown, list: drawnOf(widget).context.list}
      settle()
    },
  }
}
