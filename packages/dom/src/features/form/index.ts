import {customTextOf} from '@detent/core'
import {activeElementOf, passFocusOn, rootOf} from '../../page/elements'
import {listen, oneAtATime, type Stop, stopAll} from '../../page/listening'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'
import {controlParts} from '../../widget/control-parts'
import {createChanges} from './changes'
import {watchFieldsets} from './fieldsets'
import {adoptNativeValue, type FormFieldOptions, fieldOf, hiddenSelectView, syncHiddenSelect} from './hidden-select'
import {isCovering, updateCover} from './native-picker'
import {createReset} from './reset'
import {watchResting} from './resting'
import {watchSubmit} from './submit'
import {valuesOf} from './values'

function extend(widget: PickerWidget<unknown>): Extension {
  const {parts, getSnapshot} = widget
  const reset = createReset(widget)
  const changes = createChanges(widget)
  /** The browser's reason, once it has refused to submit the form. */
  let rejection: string | undefined
  let isRepeated = false
  let inDisabledFieldset = false

  function setRejection(reason?: string): void {
    isRepeated = reason === rejection
    rejection = reason
    widget.refresh()
  }

  function setDisabled(disabled: boolean): void {
    if (disabled === inDisabledFieldset) return
    inDisabledFieldset = disabled
    widget.impose({disabled})
    widget.refresh()
  }

  function watch(select: HTMLSelectElement): Stop {
    const resizes = fieldOf(getSnapshot()).nativePicker
      ? new ResizeObserver(() => updateCover(widget, select))
      : undefined
    resizes?.observe(parts.control() ?? select)
    let synced = hiddenSelectView(widget)

    return stopAll([
      watchResting(widget, select),
      watchFieldsets(select, setDisabled),
      reset.watch(select, () => setRejection()),
      watchSubmit(widget, select, changes),
      widget.onStep((step) => {
        changes.follow(step)
        // A callback may read or submit the form before the next render.
        const view = hiddenSelectView(widget)
        if (view !== synced) syncHiddenSelect(widget, view)
        synced = view
      }),
      listen(select, 'invalid', () => setRejection(select.validationMessage)),
      listen(select, 'focus', (event: Partial<FocusEvent>) => {
        // Autofill sends the event without giving focus.
        if (isCovering(widget) || activeElementOf(rootOf(select)) !== select) return
        passFocusOn(select, parts.control())
        // A description is read when focus arrives or when it changes, and on another try from the control neither happens.
        if (rejection && isRepeated && event.relatedTarget === parts.control()) {
          widget.request({type: 'announce', topic: 'selection', text: rejection})
        }
      }),
      listen(select, 'blur', () => isCovering(widget) && widget.getOptions().onLeave?.()),
      // On Back, a browser puts the old value into the field without an event, at the latest when the page is shown.
      listen(select.ownerDocument.defaultView ?? select, 'pageshow', () => adoptNativeValue(widget)),
      () => resizes?.disconnect(),
    ])
  }

  const watchOnly = oneAtATime(watch)
  // The text input is not the field, so the `change` that it sends on leaving would be a second one to the form.
  const silenceOnly = oneAtATime((input: Element) =>
    listen(input, 'change', (event) => event.isTrusted && event.stopPropagation()),
  )

  return {
    props(part, snapshot) {
      const {context} = snapshot
      if (part !== controlParts[context.kind]) return
      const {required} = fieldOf(snapshot)
      const isEmpty = (): boolean =>
        context.selection.keyCount < 2 &&
        !valuesOf(context.selection, customTextOf(context), context.options()).some(Boolean)
      const invalid = (required && rejection !== undefined && isEmpty()) || undefined
      return {
        // A list whose rows stand side by side is a grid, which cannot be required.
        'aria-required': (required && !(part === 'menu' && context.list.lines)) || undefined,
        'aria-invalid': invalid,
        'data-invalid': invalid && '',
        // The browser's own message points at the hidden field, so Chromium does not have it read out.
        ...(invalid && rejection && {'aria-description': rejection}),
      }
    },
    rendered() {
      // The hidden part is a select.
      const select = parts.get('hiddenSelect') as HTMLSelectElement | undefined
      watchOnly(select)
      silenceOnly(select && parts.get('input'))
      if (!select) return
      updateCover(widget, select)
      changes.rendered(select)
      reset.followDefault()
    },
    stop() {
      watchOnly()
      silenceOnly()
    },
  }
}

/** What `formField` returns. */
export interface FormField extends PageFeature {
  /** For an adapter that draws the field itself. It comes with the feature, so that other bundles leave it out. */
  hiddenSelect?: {view: typeof hiddenSelectView; sync: typeof syncHiddenSelect}
}

const hiddenSelect = {view: hiddenSelectView, sync: syncHiddenSelect}

/**
 * Makes the picker a form field, together with `<HiddenSelect>`: its items' keys go into FormData, and it takes part
 * in reset, validation, autofill and disabled fieldsets.
 */
export function formField(options: FormFieldOptions): FormField & FormFieldOptions {
  if (typeof options?.name !== 'string')
    throw new TypeError('Detent: `formField` needs a `name`, as in formField({name: "city"}).')
  return {...options, option: 'form', extend, hiddenSelect}
}
