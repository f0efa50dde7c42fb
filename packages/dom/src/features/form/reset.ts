import {rootOf} from '../../page/elements'
import {listen, type Stop, stopAll} from '../../page/listening'
import type {PickerWidget} from '../../picker/picker-widget'
import {valuesOf} from './values'

export interface Reset {
  watch(select: HTMLSelectElement, onReset: () => void): Stop
  /** As a native field does, one that is untouched since a reset takes on a new default. */
  followDefault(): void
}

/** A `'render'` resets the form once its action is over, or brings a new default. */
type Cause = 'person' | 'script' | 'render'

export function createReset(widget: PickerWidget<unknown>): Reset {
  const {getSnapshot, getOptions} = widget
  const selectionAtStart = getSnapshot().context.selection.items()
  /** The default that the last reset went to, until the person or a program changes the field. */
  let applied: string | undefined

  function defaults(): {items: readonly unknown[]; inputValue?: string} {
    const options = getOptions()
    const one = options.defaultSelectedItem === undefined ? options.initialSelectedItem : options.defaultSelectedItem
    const many = options.defaultSelectedItems ?? options.initialSelectedItems
    const items = options.multiple ? many : one === undefined ? undefined : one === null ? [] : [one]
    const inputValue = options.allowCustomText ? (options.defaultInputValue ?? options.initialInputValue) : undefined
    return {items: items ?? selectionAtStart, inputValue}
  }

  function signatureOfDefaults(): string {
    const {items, inputValue} = defaults()
    return JSON.stringify([valuesOf(items, undefined, getOptions()), inputValue])
  }

  /** Only a person's reset asks the owner for a change. Otherwise what is controlled stays, as in a controlled input. */
  function reset(cause: Cause): void {
    const {multiple, selectedItem, selectedItems, allowCustomText, inputValue: controlledText} = getOptions()
    const {selection, query} = getSnapshot().context
    const keepsText = cause !== 'person' && controlledText !== undefined
    const isControlled = (multiple ? selectedItems : selectedItem) !== undefined
    const keepsSelection = cause !== 'person' && (isControlled || (keepsText && allowCustomText && !multiple))
    // A search is no value, and the person may have begun it while an action was on its way.
    const keepsQuery = keepsText || (!allowCustomText && (keepsSelection || cause === 'render'))
    const held = selection.items()
    const items = keepsSelection ? held : defaults().items
    const inputValue = keepsQuery ? query : keepsSelection && held.length ? undefined : defaults().inputValue
    const isSame = items.length === held.length && items.every((item, index) => item === held[index])
    applied = undefined
    // Even a change to the same items would discard a draft.
    if (!keepsQuery || !isSame) widget.send({type: 'form.change', items, inputValue})
    applied = keepsSelection ? undefined : signatureOfDefaults()
  }

  function followDefault(): void {
    if (applied !== undefined && applied !== signatureOfDefaults()) reset('render')
  }

  function watch(select: HTMLSelectElement, onReset: () => void): Stop {
    let click: Event | undefined
    let lateFollow: ReturnType<typeof setTimeout> | undefined

    /** A click's own handler may reset the form. A reset button does so once the click has been through the page. */
    function isFromClick(): boolean {
      // The target of a click is an element.
      const button = (click?.target as Element | null)?.closest<HTMLButtonElement>('[type=reset]')
      return !!click && (!!click.eventPhase || (!click.defaultPrevented && button?.form === select.form))
    }

    function follow(event: Event): void {
      if (event.target !== select.form) return
      clearTimeout(lateFollow)
      const cause = isFromClick() ? 'person' : widget.isRendering() ? 'render' : 'script'
      click = undefined
      if (event.defaultPrevented) return
      onReset()
      // After an action, React resets the form in the middle of the commit that brings the new default.
      if (widget.isRendering()) queueMicrotask(() => reset(cause))
      else reset(cause)
    }

    /** A listener that stops the event on its way does not stop the reset. */
    function expect(event: Event): void {
      if (event.target !== select.form) return
      clearTimeout(lateFollow)
      lateFollow = setTimeout(() => follow(event))
    }

    return stopAll([
      listen(rootOf(select), 'click', (event) => (click = event), true),
      listen(rootOf(select), 'reset', expect, true),
      listen(rootOf(select), 'reset', follow),
      () => clearTimeout(lateFollow),
      // A hidden widget hears of new options, but of no render.
      widget.subscribe(followDefault),
      widget.onStep(({event, before, after}) => {
        const isTouched = event.type === 'input.change' || before.context.selection !== after.context.selection
        if (isTouched && event.type !== 'options.change') applied = undefined
      }),
    ])
  }

  return {watch, followDefault}
}
