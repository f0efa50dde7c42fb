import {describePart, type Row, same} from '@detent/core'
import {drawnOf, type FrameworkAttributes, type PickerView, type Props, rowStampOf} from '@detent/dom'
import {createArrangement} from './arrangement'
import type {Markup} from './binding'
import {isDrawn, marked, plainChildOf} from './drawing'
import {createMarkupReader, type MarkupList} from './markup-items'
import {createLinePainter} from './paint-lines'
import {contentOf, drawRow, inputsOf, type RenderRow, type RowElement, rowElement} from './row-elements'

type View = PickerView<unknown, FrameworkAttributes>

export interface RowPainter {
  read(): MarkupList
  paint(view: View, renderRow: RenderRow): void
  erase(): void
}

interface Shown extends RowElement {
  isAuthored: boolean
  row?: Row<unknown>
  inputs?: unknown[]
  stamp?: string
}

// What a getter returns is a record of props.
const asProps = (props: object): Props => props as Props

export function createRowPainter(markup: Markup): RowPainter {
  const {patches} = markup
  const readMarkup = createMarkupReader('item', patches)
  const arrangement = createArrangement()
  const lines = createLinePainter(patches)
  let list = readMarkup()
  let shown = new Map<unknown, Shown>()
  let placed: Element[] | undefined
  let wrappers = new Set<Element>()
  let ownContent: Element | undefined
  let drawnWith: unknown[] = []

  /** Windowed rows need one element around them, which the author need not write. */
  function containerIn(menu: Element, view: View): Element {
    const isWanted = view.store.getOptions().virtual && !markup.parts.content
    if (ownContent && (!isWanted || ownContent.parentNode !== menu || !isDrawn(ownContent))) removeContent()
    if (!isWanted) return markup.parts.content ?? menu
    if (!ownContent) placed = undefined
    ownContent ??= menu.appendChild(marked(plainChildOf(menu, 'ul')))
    patches.apply(ownContent, asProps(view.getContentProps({style: {listStyle: 'none', paddingInline: 0}})))
    return ownContent
  }

  function removeContent(): void {
    arrangement.undo()
    if (ownContent) discard({element: ownContent, isAuthored: false})
    ownContent = placed = undefined
  }

  function discard({element, toggle, isAuthored}: Shown): void {
    if (toggle) patches.release(toggle)
    if (isAuthored) return
    // A morph may have turned the element into one of the author's.
    if (isDrawn(element)) element.remove()
    patches.release(element)
  }

  function authoredElementOf(row: Row<unknown>): Element | undefined {
    if (row.kind === 'item') return list.entries.get(row.item)?.element
    return row.kind === 'group' ? list.headers.get(row.label) : undefined
  }

  function paintRow(entry: Shown, row: Row<unknown>, view: View): void {
    const stamp = rowStampOf(view.store, row)
    if (entry.row === row && entry.stamp === stamp) return
    Object.assign(entry, {row, stamp})
    const theirs = entry.isAuthored ? {'data-part': patches.authored(entry.element, 'data-part')} : undefined
    patches.apply(entry.element, asProps(view.getRowProps(row, theirs)))
    if (entry.toggle && 'expanded' in row) patches.apply(entry.toggle, asProps(view.getGroupToggleProps(row)))
  }

  function drawn(known: Shown | undefined, row: Row<unknown>, container: Element, renderRow: RenderRow): Shown {
    // A header counts the selection, so the same row may have other content.
    if (known?.row === row && row.kind !== 'group') return known
    const inputs = inputsOf(row)
    if (known?.inputs?.every((input, index) => Object.is(input, inputs[index]))) return known
    if (known?.fill) {
      known.fill(contentOf(row))
      return Object.assign(known, {inputs})
    }
    if (known) discard(known)
    return {...drawRow(row, container, markup, renderRow), isAuthored: false, inputs}
  }

  /** Orders the rows, and hides what the author wrote that is not among them. */
  function arrange(menu: Element, container: Element, elements: Element[], homes: Element[], view: View): void {
    arrangement.undo()
    lines.sweep()
    const snapshot = drawnOf(view.store)
    const inert = describePart(snapshot, 'content')
    const visible = new Set(elements)
    const around = new Set<Element>()
    for (const element of list.rows) {
      if (!visible.has(element)) patches.apply(element, {hidden: true, 'data-selected': undefined})
      let wrapper = element.parentElement
      while (wrapper && wrapper !== menu && wrapper !== container && menu.contains(wrapper) && !around.has(wrapper)) {
        around.add(wrapper)
        wrapper = wrapper.parentElement
      }
    }
    const inUse = arrangement.place(container, homes.length ? homes : elements, markup.templates.row)
    for (const home of new Set(homes))
      arrangement.place(home, elements.slice(homes.indexOf(home), homes.lastIndexOf(home) + 1))
    for (const wrapper of wrappers) if (!around.has(wrapper)) patches.release(wrapper)
    wrappers = around
    for (const wrapper of around) {
      patches.apply(wrapper, {...(!patches.authored(wrapper, 'role') && inert), hidden: !inUse.has(wrapper)})
    }
    const isWhole = !snapshot.context.query && container !== ownContent && !homes.length
    for (const separator of list.separators) patches.apply(separator, {...inert, hidden: !isWhole})
  }

  /** The author's rows stay as they are behind a closed menu; drawn ones exist only while it is shown. */
  function rowsOf(view: View): readonly Row<unknown>[] {
    if (view.isShown || !list.items.length || view.store.getOptions().virtual) return view.rows
    const rows = Array.from({length: view.rowCount}, (_, position) => view.rowAt(position))
    return rows.filter((row): row is Row<unknown> => !!row && !!authoredElementOf(row))
  }

  return {
    read() {
      arrangement.undo()
      const before = list
      list = readMarkup(markup.parts.menu ?? undefined)
      const current = new Set([...list.rows, ...list.separators])
      for (const element of [...before.rows, ...before.separators]) if (!current.has(element)) patches.release(element)
      for (const [key, entry] of shown) {
        entry.stamp = undefined
        if ((entry.isAuthored || !isDrawn(entry.element)) && shown.delete(key)) discard(entry)
      }
      placed = undefined
      return list
    },
    paint(view, renderRow) {
      const {menu} = markup.parts
      if (!menu) return
      const container = containerIn(menu, view)
      const {row, group, create, separator} = markup.templates
      const sources = [renderRow, row, group, create, separator]
      if (sources.some((source, index) => source !== drawnWith[index])) {
        shown.forEach(discard)
        shown.clear()
      }
      drawnWith = sources

      const homes = lines.paint(container, drawnOf(view.store).context.list.lines && view)
      const wanted = new Map<unknown, Shown>()
      try {
        for (const row of rowsOf(view)) {
          let authored = authoredElementOf(row)
          // An item that is listed in two groups has only one element of its own.
          if (wanted.has(authored)) authored = undefined
          const key = authored ?? (wanted.has(row.key) ? `${row.key}\n${row.position}` : row.key)
          const known = shown.get(key)
          const entry = authored
            ? (known ?? {...rowElement(authored, row), isAuthored: true})
            : drawn(known, row, homes[wanted.size] ?? container, renderRow)
          shown.delete(key)
          wanted.set(key, entry)
          paintRow(entry, row, view)
        }
      } finally {
        // Even where `renderRow` has thrown, no element is lost track of.
        shown.forEach(discard)
        shown = wanted
      }

      const elements = [...shown.values()].map(({element}) => element)
      const layout = [...elements, ...homes]
      if (!same(layout, placed) || list.separators.length) arrange(menu, container, elements, homes, view)
      placed = layout
    },
    erase() {
      shown.forEach(discard)
      removeContent()
      lines.sweep(true)
    },
  }
}
