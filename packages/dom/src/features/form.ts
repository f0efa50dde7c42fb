import {rootOf} from '../elements'
import type {Extension, PageFeature} from '../extension'
import {listen, oneAtATime, type Stop, stopAll} from '../listening'
import {controlParts} from '../parts'
import type {PickerWidget} from '../picker-widget'
import {coverStyles, type FormFieldOptions, fieldOf, listsEveryItem} from './hidden-select'

function fieldsetsAround(element: Element): Element[] {
  const fieldset = element.parentElement?.closest('fieldset')
  return fieldset ? [fieldset, ...fieldsetsAround(fieldset)] : []
}

/** What lies in a fieldset's first legend stays enabled. */
const disables = (fieldset: Element, element: Element): boolean =>
  fieldset.hasAttribute('disabled') &&
  ![...fieldset.children].find((child) => child.matches('legend'))?.contains(element)

function offsetOf(element: HTMLElement, side: 'offsetLeft' | 'offsetTop'): number {
  // An offset parent is an HTML element.
  const parent = element.offsetParent as HTMLElement | null
  return element[side] + (parent ? offsetOf(parent, side) : 0)
}

/** The style that lays the unseen native select over the control, so that a tap opens the device's own picker. */
function styleToCover(select: HTMLElement, control: HTMLElement): Record<string, string> {
  const distance = (side: 'offsetLeft' | 'offsetTop'): string => `${offsetOf(control, side) - offsetOf(select, side)}px`
  return {
    opacity: '0',
    clipPath: 'none',
    zIndex: '1',
    // iOS zooms in on a field whose text is smaller.
    fontSize: '16px',
    translate: `${distance('offsetLeft')} ${distance('offsetTop')}`,
    width: `${control.offsetWidth}px`,
    height: `${control.offsetHeight}px`,
  }
}

function extend(widget: PickerWidget<unknown>): Extension {
  const {parts, getSnapshot, getOptions} = widget
  const selectionAtStart = getSnapshot().context.selection.items()
  let wasRejected = false
  let inDisabledFieldset = false
  let isCovering = false

  function setRejected(rejected: boolean): void {
    wasRejected = rejected
    widget.refresh()
  }

  function updateCover(select: HTMLElement): void {
    const control = parts.control()
    const isTouch = select.ownerDocument.defaultView?.matchMedia('(pointer: coarse)').matches
    const {readOnly, disabled} = getOptions()
    const covers =
      !!fieldOf(getSnapshot()).nativePicker && !!isTouch && listsEveryItem(getSnapshot()) && !readOnly && !disabled
    isCovering = covers
    const style = covers && control ? styleToCover(select, control) : undefined
    if (JSON.stringify(style) === JSON.stringify(coverStyles.get(widget.parts))) return
    coverStyles.set(widget.parts, style)
    widget.refresh()
  }

  function watch(select: HTMLElement): Stop {
    const fieldsets = fieldsetsAround(select)
    function followFieldsets(): void {
      const disabled = fieldsets.some((fieldset) => disables(fieldset, select))
      if (disabled === inDisabledFieldset) return
      inDisabledFieldset = disabled
      widget.impose({disabled})
      widget.refresh()
    }

    function onReset(event: Event): void {
      if (event.target !== Reflect.get(select, 'form') || event.defaultPrevented) return
      const {multiple, defaultSelectedItem, defaultSelectedItems} = getOptions()
      const defaults = multiple
        ? defaultSelectedItems
        : defaultSelectedItem === undefined
          ? undefined
          : [defaultSelectedItem]
      widget.send({type: 'form.change', items: defaults ?? selectionAtStart})
      setRejected(false)
    }

    const mutations = new MutationObserver(followFieldsets)
    for (const fieldset of fieldsets) mutations.observe(fieldset, {attributeFilter: ['disabled']})
    const resizes = fieldOf(getSnapshot()).nativePicker ? new ResizeObserver(() => updateCover(select)) : undefined
    resizes?.observe(parts.control() ?? select)
    queueMicrotask(followFieldsets)

    return stopAll([
      listen(rootOf(select), 'reset', onReset),
      listen(select, 'invalid', () => setRejected(true)),
      // The browser focuses the first field that is invalid, which nobody can see.
      listen(select, 'focus', () => isCovering || parts.control()?.focus()),
      () => mutations.disconnect(),
      () => resizes?.disconnect(),
    ])
  }

  const watchOnly = oneAtATime(watch)

  return {
    props(part, snapshot) {
      const {kind, selection} = snapshot.context
      if (part !== controlParts[kind]) return
      const {required} = fieldOf(snapshot)
      const invalid = (required && wasRejected && !selection.size) || undefined
      return {'aria-required': required || undefined, 'aria-invalid': invalid, 'data-invalid': invalid && ''}
    },
    rendered() {
      const select = parts.get('hiddenSelect')
      watchOnly(select)
      if (select && (isCovering || fieldOf(getSnapshot()).nativePicker)) updateCover(select)
    },
    stop: () => watchOnly(),
  }
}

/**
 * Makes the picker a form field, together with `<HiddenSelect>`: its items' keys go into FormData, and it takes part
 * in reset, validation, autofill and disabled fieldsets.
 */
export function formField(options: FormFieldOptions): PageFeature & FormFieldOptions {
  if (typeof options?.name !== 'string')
    throw new TypeError('Detent: `formField` needs a `name`, as in formField({name: "city"}).')
  return {...options, extend}
}
