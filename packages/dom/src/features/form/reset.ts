import {awaitsItems, comesFrom, type ItemSet, keyAsText, optionFor, same, selectionNames} from '@detent/core'
import {rootOf} from '../../page/elements'
import {listen, type Stop, stopAll} from '../../page/listening'
import type {PickerWidget} from '../../picker/picker-widget'
import {fieldValueOf} from './values'

export interface Reset {
  watch(select: HTMLSelectElement, onReset: () => void): Stop
  /** As a native field does, one that is untouched since a reset takes on a new default. */
  followDefault(): void
}

/** A `'render'` resets the form once its action is over, or brings a new default. */
type Cause = 'person' | 'script' | 'render'

/** A selection, by its keys where the items are not all known. */
type Value = {items: readonly unknown[]; keys?: readonly unknown[]}

const valueIn = (selection: ItemSet<unknown>): Value => ({
  items: selection.items(),
  ...(awaitsItems(selection) && {keys: selection.keys()}),
})

export function createReset(widget: PickerWidget<unknown>): Reset {
  const {getSnapshot, getOptions} = widget
  const atStart = getSnapshot().context.selection
  /** The default that the last reset went to, until the person or a program changes the field. */
  let applied: string | undefined

  function defaultValue(): Value {
    const options = getOptions()
    const listOf = (given: unknown): readonly unknown[] =>
      options.multiple && Array.isArray(given) ? given : given === null ? [] : [given]
    for (const prefix of ['default', 'initial']) {
      const [items, keys] = selectionNames(options).map((name) => optionFor(options, prefix, name))
      if (items !== undefined) return {items: listOf(items)}
      if (keys !== undefined) return {items: [], keys: listOf(keys)}
    }
    return valueIn(atStart)
  }

  function defaultText(): string | undefined {
    const {allowCustomText, defaultInputValue, initialInputValue} = getOptions()
    return allowCustomText ? (defaultInputValue ?? initialInputValue) : undefined
  }

  function signatureOfDefaults(): string {
    const {items, keys} = defaultValue()
    return JSON.stringify([keys?.map(String) ?? items.map((item) => fieldValueOf(item, getOptions())), defaultText()])
  }

  /** Only a person's reset asks the owner for a change. Otherwise what is controlled stays, as in a controlled input. */
  function reset(cause: Cause): void {
    const options = getOptions()
    const {multiple, allowCustomText, inputValue: controlledText} = options
    const {selection, query} = getSnapshot().context
    const keepsText = cause !== 'person' && controlledText !== undefined
    const isControlled = selectionNames(options).some((name) => options[name] !== undefined)
    const keepsSelection = cause !== 'person' && (isControlled || (keepsText && allowCustomText && !multiple))
    // A search is no value, and the person may have begun it while an action was on its way.
    const keepsQuery = keepsText || (!allowCustomText && (keepsSelection || cause === 'render'))
    const value = keepsSelection ? valueIn(selection) : defaultValue()
    const inputValue = keepsQuery ? query : keepsSelection && selection.keyCount ? undefined : defaultText()
    const isSame = value.keys
      ? same(value.keys, selection.keys(), keyAsText)
      : !awaitsItems(selection) && same(value.items, selection.items())
    applied = undefined
    // Even a change to the same items would discard a draft.
    if (!keepsQuery || !isSame) widget.send({type: 'form.change', ...value, inputValue})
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
        if (isTouched && !comesFrom(event, 'options', 'server')) applied = undefined
      }),
    ])
  }

  return {watch, followDefault}
}
