import {listen, type Stop} from './listening'
import type {Parts} from './parts'

const interactive = 'a[href],button,input,label,select,textarea,summary'

/**
 * A label passes every click inside it on to its control. Where it wraps the whole widget, a click on a row would so
 * open the popup again, and one on a tag would press the first tag's remove button.
 */
export function watchWrappingLabel(label: Element, parts: Parts): Stop {
  function onClick(event: Event): void {
    // The target of a click is an element.
    const target = event.target as Element
    const isBlankFrame = target === parts.get('tagGroup')
    if (parts.contain(target) && !isBlankFrame && target.closest(interactive) === label) event.preventDefault()
  }
  return listen(label, 'click', onClick, true)
}
