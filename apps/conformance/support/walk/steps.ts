import fc from 'fast-check'
import {vi} from 'vitest'
import {anOutsideAct, aPaste, aText} from '../../../../packages/core/test/support/random-setups'
import {aMention} from '../../../../packages/core/test/support/shapes'
import {clickOn, flush, hoverOn, keyOn, pasteIn, typeIn} from '../raw-events'

const often = (weight, fields) => ({weight, arbitrary: fc.record(fields)})
const rarely = fc.constantFrom(false, false, false, true)
export const aStep = fc.oneof(
  often(4, {key: fc.constantFrom('ArrowDown', 'ArrowDown', 'ArrowUp', 'Home', 'End', 'PageDown'), shiftKey: rarely}),
  often(3, {key: fc.constantFrom('Enter', 'Enter', ' ', 'Escape', 'a'), ctrlKey: rarely}),
  often(1, {key: fc.constantFrom('ArrowLeft', 'ArrowRight', 'Backspace', 'Delete')}),
  often(2, {inputValue: aText, appended: fc.boolean()}),
  often(2, {clickRow: fc.nat(6)}),
  often(1, {hoverRow: fc.nat(6)}),
  often(2, {
    clickPart: fc.constantFrom(
      'toggle-button',
      'clear-button',
      'select-all',
      'confirm-button',
      'cancel-button',
      'tag-remove',
    ),
  }),
  often(1, {leaveBy: fc.constantFrom('Tab', 'press')}),
  often(1, {paste: aPaste}),
  often(3, {page: fc.constantFrom('reset', 'reset button', 'submit', 'submit', 'wait', 'wait', 'switch windows')}),
  often(1, {whileSuspended: anOutsideAct}),
  {weight: 4, arbitrary: anOutsideAct},
)

export const aShapeStep = fc.oneof(
  {weight: 4, arbitrary: aStep},
  often(1, {key: fc.constantFrom('ArrowRight', 'ArrowRight', 'ArrowLeft', '*')}),
  often(1, {inputValue: aMention, appended: fc.constant(true)}),
)

/** What a browser sends as the person goes to another window and comes back. The element stays the active one. */
async function visitAnotherWindow() {
  const element = document.activeElement
  const hasFocus = vi.spyOn(document, 'hasFocus').mockReturnValue(false)
  for (const type of ['blur', 'focusout']) element.dispatchEvent(new FocusEvent(type, {bubbles: type !== 'blur'}))
  window.dispatchEvent(new FocusEvent('blur'))
  await flush()
  hasFocus.mockRestore()
  window.dispatchEvent(new FocusEvent('focus'))
  for (const type of ['focus', 'focusin']) element.dispatchEvent(new FocusEvent(type, {bubbles: type !== 'focus'}))
}

const pageActs = {
  reset: (form) => form.reset(),
  'reset button': (form) => form.querySelector('[type=reset]').click(),
  submit: (form) => form.requestSubmit(),
  wait: () => vi.advanceTimersByTime(500),
  'switch windows': visitAnotherWindow,
}

export async function perform(widget, form, step) {
  if (step.page) return pageActs[step.page](form)
  if (!widget.container.contains(document.activeElement)) {
    widget.control.focus()
    await flush()
  }
  const rows = widget.rows()
  const [input, button] = [widget.part('input'), step.clickPart && widget.part(step.clickPart)]
  if (step.key) keyOn(document.activeElement, step)
  else if (button && !button.disabled && !button.closest('[hidden]')) clickOn(button)
  else if (rows[step.clickRow]) clickOn(rows[step.clickRow])
  else if (rows[step.hoverRow]) hoverOn(rows[step.hoverRow])
  else if (step.paste && input && !input.disabled) pasteIn(input, step.paste.join('\n'))
  else if (step.leaveBy) {
    if (step.leaveBy === 'Tab') keyOn(document.activeElement, {key: 'Tab'})
    else widget.after.dispatchEvent(new MouseEvent('mousedown', {bubbles: true}))
    widget.after.focus()
  } else if ('inputValue' in step && input && !input.disabled && !input.readOnly && input.value !== step.inputValue) {
    typeIn(input, step)
  }
}
