import type {FormField, HiddenSelectView, PickerWidget} from '@detent/dom'
import type {Markup} from './binding'
import {marked} from './drawing'

export interface FieldPainter {
  paint(): void
  erase(): void
}

/** The hidden `<select>` that goes with the `form` option. */
export function createFieldPainter({root, patches}: Markup, widget: PickerWidget<unknown>): FieldPainter {
  const {ownerDocument} = root
  let select: HTMLSelectElement | undefined
  let shown: HiddenSelectView<unknown> | undefined

  function field(): FormField['hiddenSelect'] {
    const form: Partial<FormField> | undefined = widget.getOptions().form
    return form?.hiddenSelect
  }

  function erase(): void {
    select?.remove()
    if (select) patches.release(select)
    select = shown = undefined
  }

  function draw(view: HiddenSelectView<unknown>): void {
    select ??= marked(ownerDocument.createElement('select'))
    // A root that is itself a part, such as a listbox's menu, is no place for a field.
    const isPart = 'matches' in root && root.matches('[data-part=menu]')
    if (!select.parentNode) isPart ? root.after(select) : root.append(select)
    patches.apply(select, view.props)
    if (view === shown) return
    shown = view
    const options = ownerDocument.createDocumentFragment()
    for (const {value, label, disabled} of view.options) {
      options.append(Object.assign(ownerDocument.createElement('option'), {value, textContent: label, disabled}))
    }
    select.replaceChildren(options)
    field()?.sync(widget, view)
  }

  return {
    paint() {
      const view = field()?.view(widget, true)
      if (view) draw(view)
      else erase()
    },
    erase,
  }
}
