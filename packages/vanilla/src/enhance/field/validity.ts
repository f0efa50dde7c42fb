import {listen, type Stop, stopAll} from '@detent/dom'
import {withMember} from './own-members'
import type {FieldElement} from './types'

/** Whether to show a field as invalid. As with `:user-invalid`, that waits until the person has had their turn. */
export interface Validity {
  /** The browser's reason, while the field is to be shown as invalid. */
  complaint(): string | undefined
  /** The person has changed the value, which the browser cannot tell from a script's doing so. */
  touch(): void
  /** The browser has given the field focus. If that is to show its message, this says whether it is a repeated one. */
  takeReport(): {isRepeated: boolean} | undefined
  reset(): void
  stop: Stop
}

function isUserInvalid(field: Element): boolean {
  try {
    return field.matches(':user-invalid')
  } catch {
    // Chrome before 119 and Safari 16.4 do not know the selector. There a report still counts.
    return false
  }
}

export function watchValidity(field: FieldElement, onChange: () => void): Validity {
  const {setCustomValidity} = field
  let isTouched = false
  let isReported = false
  /** Set for the task in which the field was found invalid. `checkValidity()` sends the same event as a submit. */
  let check: ReturnType<typeof setTimeout> | undefined

  function endCheck(): void {
    clearTimeout(check)
    check = undefined
  }

  function onInvalid(): void {
    endCheck()
    check = setTimeout(endCheck)
    onChange()
  }

  return {
    complaint() {
      const isInvalid = field.willValidate && !field.validity.valid
      isReported &&= isInvalid
      return isInvalid && (isTouched || isReported || isUserInvalid(field)) ? field.validationMessage : undefined
    },
    touch() {
      isTouched = true
    },
    takeReport() {
      if (check === undefined) return undefined
      const isRepeated = isReported
      isReported = true
      return {isRepeated}
    },
    reset() {
      isTouched = isReported = false
    },
    stop: stopAll([
      endCheck,
      listen(field, 'invalid', onInvalid),
      withMember(field, 'setCustomValidity', (message: string): void => {
        setCustomValidity.call(field, message)
        onChange()
      }),
    ]),
  }
}
