import {
  type CreatableOptions,
  type CreateFeature,
  creatable as creatableRows,
  isOpen,
  pasteOf,
  valuesIn,
} from '@detent/core'
import {chordOf} from '../../page/keys'
import {oneAtATime} from '../../page/listening'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'
import {interceptPress, leaveOnClick} from './leaving-click'

function extend(widget: PickerWidget<unknown>): Extension {
  const {getOptions, getSnapshot, send, parts} = widget
  const leaveOnClickIn = oneAtATime((view: Window) => leaveOnClick(widget, view))

  function onPaste(event: ClipboardEvent): void {
    const {multiple, create} = getOptions()
    const pasted = event.clipboardData?.getData('text/plain') ?? ''
    if (!multiple || !valuesIn(pasted, create?.separators)) return
    // The input part is a text input.
    const {value, selectionStart, selectionEnd} = event.target as HTMLInputElement
    const text = value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0)
    const texts = valuesIn(text, create?.separators) ?? []
    const paste = {type: 'input.paste', texts, text} as const
    if (!texts.length || !getSnapshot().can(paste)) return
    event.preventDefault()
    send(paste)
  }

  return {
    props: (part) => (part === 'input' ? {onPaste} : undefined),
    // With no popup to be open, as for a value that is there already or has failed, Enter still ends the value.
    eventForKey(event) {
      const {context} = getSnapshot()
      const {allowCustomText, submitOnEnter} = getOptions()
      const isUnlisted = !isOpen(getSnapshot()) && !context.whole.itemCount && !!context.query.trim()
      if (isUnlisted && !allowCustomText && !submitOnEnter && chordOf(event) === 'Enter') {
        return pasteOf(context.query, context)
      }
    },
    rendered() {
      const {multiple, create} = getOptions()
      const leavingAddsTag = multiple && create?.onLeave && getSnapshot().context.query.trim()
      leaveOnClickIn((leavingAddsTag && parts.control()?.ownerDocument.defaultView) || undefined)
    },
    stop: () => leaveOnClickIn(),
  }
}

/**
 * Offers a `create` row where the text names no item. `toItem` may be async; if it fails, the text stays. In a
 * multiple picker, pasting a list that is split by commas, tabs or lines adds each value.
 */
export function creatable<Item>(
  toItem: (text: string) => Item | PromiseLike<Item>,
  options?: CreatableOptions,
): CreateFeature<Item> & PageFeature {
  const feature = creatableRows(toItem, options)
  return {
    ...feature,
    extend,
    intercept: (store, event) => interceptPress(store, event) || !!feature.intercept?.(store, event),
  }
}
