import {comesFrom, isPending} from '@detent/core'
import {rootOf} from '../../page/elements'
import {listen, type Stop, stopAll} from '../../page/listening'
import type {PickerWidget} from '../../picker/picker-widget'
import type {Changes} from './changes'

/** An owner refuses a pick by doing nothing, so after this many milliseconds that is taken to be their answer. */
const longestWaitForOwner = 200

const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds))

/** The submits that wait for a picker, each with the button that made it. Several pickers may share one form. */
const held = /* @__PURE__ */ new WeakMap<HTMLFormElement, HTMLButtonElement | null>()
let repeating: HTMLFormElement | undefined

function repeatSubmit(form: HTMLFormElement): void {
  const submitter = held.get(form)
  if (!held.delete(form) || !form.isConnected) return
  repeating = form
  form.requestSubmit(submitter?.form === form ? submitter : undefined)
  repeating = undefined
}

/**
 * Ends any editing before a submit goes out, and holds the submit while the value that is shown is not final. `changes`
 * is for a selection whose owner may answer late.
 */
export function watchSubmit(
  widget: PickerWidget<unknown>,
  field: HTMLSelectElement | HTMLInputElement,
  changes?: Pick<Changes, 'awaitsOwner' | 'isJustAsked'>,
): Stop {
  const {getSnapshot, parts} = widget
  const holdsEnter = (): boolean => widget.getFeatures().some((feature) => feature.holdsEnter?.(widget))
  const isUnsettled = (): boolean => isPending(getSnapshot()) || holdsEnter()
  let typing: Event | undefined
  let isHolding = false
  let isReleasing = false
  let hasTypedSince = false
  let hasFailed = false
  /** A submit that follows a held Enter goes out only if that Enter does. */
  let needsEnter = false

  /** A form takes no second submit in the middle of the first, so this takes a task at least. */
  async function release(form: HTMLFormElement): Promise<void> {
    isHolding = false
    isReleasing = true
    await pause(0)
    for (let waited = 0; waited < longestWaitForOwner && changes?.awaitsOwner(); waited += 10) await pause(10)
    isReleasing = false
    if (needsEnter) held.delete(form)
    else repeatSubmit(form)
  }

  function onSubmit(event: Event): void {
    const {form} = field
    // A form that submits itself on every `input` event would wipe each letter.
    if (!form || event.target !== form || typing?.eventPhase) return
    const isFirstTry = repeating !== form || hasTypedSince
    hasTypedSince = hasFailed = false
    const isEditing = getSnapshot().context.kind === 'combobox' && !getSnapshot().matches({text: 'showing'})
    if (isEditing && isFirstTry) widget.send({type: 'input.commit'})

    // What is heard as `submit` is a submit event, made by a button or an input.
    const submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null
    const waits = isUnsettled() || isReleasing || (isFirstTry && changes?.isJustAsked() && changes.awaitsOwner())
    // The browser checked the field before the editing ended.
    const isInvalid = !form.noValidate && !submitter?.formNoValidate && isEditing && !waits && !field.reportValidity()
    // A value that has just failed to be made stays in the input, and the form must not go without it.
    if (!waits && !isInvalid && !hasFailed) return
    event.preventDefault()
    event.stopPropagation()
    if (!waits || hasFailed) return
    held.set(form, submitter)
    needsEnter = holdsEnter()
    if (isUnsettled()) isHolding = true
    else if (!isReleasing) release(form)
  }

  return stopAll([
    listen(rootOf(field), 'submit', onSubmit, true),
    listen(rootOf(field), 'input', (event) => (typing = event.target === parts.get('input') ? event : undefined), true),
    widget.onStep(({event}) => {
      if (event.type === 'input.change') hasTypedSince = true
      if (comesFrom(event, 'failure')) hasFailed = true
      if (event.type === 'key.enter') needsEnter = false
      if (!isHolding || !field.form) return
      if (comesFrom(event, 'failure', 'form')) held.delete(field.form)
      if (!isUnsettled()) release(field.form)
    }),
  ])
}
