import * as features from '@detent/dom'
import fc from 'fast-check'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {createParent} from '../../../packages/core/test/support/parent'
import {allDifferent, idsIn, must} from '../../../packages/core/test/support/picker-invariants'
import {anOutsideAct, aSetup, aText, printed} from '../../../packages/core/test/support/random-setups'
import {adapters, mountWith} from '../support/mount'
import {clickOn, flush, hoverOn, keyOn, typeIn} from '../support/raw-events'

const numRuns = Number(process.env.DETENT_WALKS ?? 20)
const seed = Number(process.env.DETENT_SEED ?? 1)
const noTimeout = 0

beforeEach(() => vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']}))
afterEach(() => vi.useRealTimers())

const often = (weight, fields) => ({weight, arbitrary: fc.record(fields)})
const rarely = fc.constantFrom(false, false, false, true)
const aStep = fc.oneof(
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
  often(1, {page: fc.constantFrom('reset', 'wait')}),
  {weight: 4, arbitrary: anOutsideAct},
)

async function perform(widget, form, step) {
  if (step.page === 'reset') return form.reset()
  if (step.page === 'wait') return vi.advanceTimersByTime(500)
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
  else if (step.leaveBy) {
    if (step.leaveBy === 'Tab') keyOn(document.activeElement, {key: 'Tab'})
    else widget.after.dispatchEvent(new MouseEvent('mousedown', {bubbles: true}))
    widget.after.focus()
  } else if ('inputValue' in step && input && !input.disabled && !input.readOnly && input.value !== step.inputValue) {
    typeIn(input, step)
  }
}

function checkPage(widget, parent) {
  const {controls, values, selectionKey} = parent
  const {selection, draft, completion} = widget.api.store.getSnapshot().context
  must(allDifferent(widget.all('[id]').map(({id}) => id)), 'ids are unique')
  for (const name of ['aria-activedescendant', 'aria-controls', 'aria-labelledby']) {
    for (const element of widget.all(`[${name}]`)) {
      must(document.getElementById(element.getAttribute(name)), `${name} names an element that exists`)
    }
  }
  // This throws unless the active descendant is the one row that is marked.
  if (widget.isOpen) widget.highlighted()
  must(!widget.all('[data-part=item][data-highlighted][aria-disabled]').length, 'a disabled row is never highlighted')

  const committed = idsIn(controls[selectionKey] ? values[selectionKey] : selection.items()).map(String)
  const submitted = [...widget.part('hidden-select').options].flatMap(({selected, value}) => (selected && value) || [])
  const hasCustomText = parent.setup().allowCustomText && widget.api.store.getSnapshot().context.query.trim()
  must(
    hasCustomText || submitted.sort().join() === [...committed].sort().join(),
    'the form has the committed selection',
  )
  const shownAsSelected = draft ? idsIn(draft.items()).map(String) : committed
  for (const row of widget.api.rows.filter(({kind}) => kind === 'item')) {
    const isSelected = document.getElementById(`walk-item-${row.index}`).getAttribute('aria-selected') === 'true'
    must(isSelected === shownAsSelected.includes(String(row.item.id)), 'the rows show the selection')
  }
  must(!controls.isOpen || widget.isOpen === values.isOpen, 'a controlled isOpen is what is shown')
  const text = widget.part('input')?.value
  must(
    text === undefined || !controls.inputValue || text === values.inputValue + completion,
    'a controlled text is what is shown',
  )
}

const comparedParts =
  'label toggle-button input popup menu clear-button select-all confirm-button cancel-button tag-group tag tag-remove separator'

function pictureOf(widget) {
  const parts = comparedParts.split(' ').flatMap((name) => widget.all(`[data-part=${name}]`))
  return [...parts, ...widget.rows()].map((element) => {
    // Only React mirrors an input's value in an attribute, and only a binder marks what it has drawn.
    const attributes = [...element.attributes].flatMap(({name, value}) =>
      /^(value|data-drawn)$/.test(name) ? [] : `${name}=${value}`,
    )
    const text = element.matches('input') ? element.value : element.matches('li') ? element.textContent : ''
    return [...attributes.sort(), text, element === document.activeElement ? 'has focus' : ''].join(' ')
  })
}

/** Takes the steps in one adapter, and returns what the page showed and what the parent heard along the way. */
async function walk(adapter, setup, steps) {
  const {kind, multiple, confirm, filter, source, create} = setup
  const parent = createParent(setup, features)
  const options = () => ({...parent.options(), form: features.formField({name: 'fruit'})})
  const form = document.body.appendChild(document.createElement('form'))
  const search = kind !== 'combobox' && !!(filter || source || create)
  const markup = {
    within: form,
    popup: true,
    clear: true,
    toggle: kind === 'combobox',
    search,
    confirm,
    tags: multiple,
    selectAll: multiple,
  }
  const widget = mountWith(adapter, kind, options(), markup)
  const pictures = []
  let renderedValues = JSON.stringify(parent.values)
  try {
    await flush()
    for (const step of steps) {
      if (step.act) parent.perform(step)
      else await perform(widget, form, step)
      if (step.act) renderedValues = undefined
      await flush()
      while (renderedValues !== JSON.stringify(parent.values)) {
        renderedValues = JSON.stringify(parent.values)
        widget.set(options())
        await flush()
      }
      checkPage(widget, parent)
      pictures.push({step, page: pictureOf(widget), heard: parent.calls.splice(0)})
    }
  } catch (cause) {
    throw new Error(`In ${adapter}: ${cause.message}`, {cause})
  } finally {
    widget.unmount()
    form.remove()
  }
  return pictures
}

test(
  'on random walks every adapter keeps the invariants, and all show and report the same',
  async () => {
    const property = fc.asyncProperty(aSetup, fc.array(aStep, {maxLength: 30, size: 'max'}), async (setup, steps) => {
      let first
      for (const adapter in adapters) {
        const pictures = await walk(adapter, setup, steps)
        first ??= pictures
        expect(pictures, adapter).toEqual(first)
      }
    })
    const {failed, counterexample, errorInstance} = await fc.check(property, {seed, numRuns, unbiased: true})
    if (failed) throw new Error(`This walk fails: ${printed(counterexample)}`, {cause: errorInstance})
  },
  noTimeout,
)
