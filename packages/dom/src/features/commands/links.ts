import {commandRunIn, isEditable, type Row, rowIdOf, rowStateOf} from '@detent/core'
import type {KeyEvent} from '../../page/keys'
import {nativeOf, type Synthetic} from '../../page/props'
import type {PickerWidget} from '../../picker/picker-widget'

type Click = Synthetic<MouseEvent> & {preventDetentDefault?: boolean}

/** Looks after the rows that are links, or hold one. */
export interface Links {
  onKeyDown(event: KeyEvent): void
  onRowClick(event: Click, row: Row<unknown>): void
  rendered(): void
}

const anyLink = 'a[href]'

export function createLinks({parts, onStep, getSnapshot, getOptions}: PickerWidget<unknown>): Links {
  /** The click that has come through a link, and which the browser therefore follows by itself. */
  let click: Event | undefined
  let isFollowing = false

  function linkOf(row: Row<unknown> | undefined): Element | null | undefined {
    const element = row && parts.byId(rowIdOf(getOptions(), row))
    return element?.matches(anyLink) ? element : element?.querySelector(anyLink)
  }

  /** By a click, since that is what a router listens for. */
  function follow(link: Element, {ctrlKey, metaKey}: Partial<KeyEvent> = {}): void {
    const {MouseEvent} = link.ownerDocument.defaultView ?? globalThis
    isFollowing = true
    link.dispatchEvent(new MouseEvent('click', {bubbles: true, cancelable: true, composed: true, ctrlKey, metaKey}))
    isFollowing = false
  }

  onStep((step) => {
    const {list} = step.before.context
    const command = commandRunIn(step)
    const link = command && !click?.eventPhase && linkOf(list.rowAt(list.positionOf(command.index)))
    if (link) follow(link)
  })

  return {
    // Ctrl+Enter and Cmd+Enter open a link in a new tab, as they do where it has focus.
    onKeyDown(event) {
      const {context} = getSnapshot()
      const isModified = event.key === 'Enter' && (event.ctrlKey || event.metaKey)
      const link = isModified && linkOf(context.list.rowAt(context.highlight.position))
      if (!link) return
      event.preventDefault()
      follow(link, event)
    },
    onRowClick(event, row) {
      const {context} = getSnapshot()
      // A press in React Native may have no target.
      const isOnLink = !!(event.target as Element | undefined)?.closest(anyLink)
      if (!isOnLink) return
      click = nativeOf(event)
      if (rowStateOf(context, row).disabled || !isEditable(context)) event.preventDefault()
      if (isFollowing || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) {
        event.preventDetentDefault = true
      }
    },
    // Rows are reached with the arrow keys.
    rendered() {
      for (const link of parts.get('menu')?.querySelectorAll(`${anyLink}:not([tabindex])`) ?? []) {
        link.setAttribute('tabindex', '-1')
      }
    },
  }
}
