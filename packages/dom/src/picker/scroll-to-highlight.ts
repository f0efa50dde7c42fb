import {highlightedRow, isOpen, type PickerTypes, type Row, rowIdOf} from '@detent/core'
import {scrollerOf, scrollWithin} from '../page/scroll'
import type {Widget} from '../widget/types'
import type {Extension} from './extension'

/** Shows the highlighted row, or else the first. False means that the rows have not mounted yet. */
export function scrollToHighlight(
  {getSnapshot, getOptions, parts}: Widget<PickerTypes<unknown>>,
  extensions: Extension[],
  movesPage?: boolean,
): boolean {
  const {context} = getSnapshot()
  const {list} = context
  const {scrollToIndex} = getOptions()
  const row = highlightedRow(context)
  if (!isOpen(getSnapshot()) || !list.rowCount) return true
  const scrolling = extensions.find(({scrollTo}) => scrollTo)
  if (scrolling) return !!scrolling.scrollTo?.(row?.position ?? 0)
  const menu = parts.get('menu')
  if (scrollToIndex && menu) scrollToIndex(row?.position ?? 0)
  if (scrollToIndex || !menu) return !!menu

  const elementOf = (each: Row<unknown> | undefined): HTMLElement | undefined =>
    each && parts.byId(rowIdOf(getOptions(), each))
  const element = row ? elementOf(row) : menu.querySelector('[role]')
  const scroller = element && scrollerOf(element.parentElement ?? undefined)
  // The first line under a heading brings the heading, as far as there is room for both.
  const {position = 0} = row ?? {}
  const above = (list.lines?.startOf(list.lines.lineOf(position)) ?? position) - 1
  const heading = row?.kind === 'item' && list.headingOver?.(position) === above && elementOf(list.rowAt(above))
  if (scroller && heading) scrollWithin(heading, scroller)
  if (scroller && row) scrollWithin(element, scroller)
  else if (scroller && parts.contain(scroller)) scroller.scrollTop = 0
  if (movesPage && row && !parts.contain(scroller)) element?.scrollIntoView?.({block: 'nearest'})
  return !!element
}
