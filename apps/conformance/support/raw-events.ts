// Single DOM events with no timer between them, for tests that take thousands of steps or that fake the clock.

const bubbling = {bubbles: true, cancelable: true, composed: true}

export const keyOn = (element, key) => element.dispatchEvent(new KeyboardEvent('keydown', {...bubbling, ...key}))
export const hoverOn = (element) => element.dispatchEvent(new MouseEvent('mousemove', bubbling))
export const clickOn = (element, more) => element.dispatchEvent(new MouseEvent('click', {...bubbling, ...more}))

export function typeIn(input, {inputValue, appended, composing}) {
  // React ignores an input event for a value that was set through the element's own property.
  Reflect.set(Object.getPrototypeOf(input), 'value', inputValue, input)
  input.setSelectionRange(inputValue.length, inputValue.length)
  const inputType = appended ? 'insertText' : 'deleteContentBackward'
  input.dispatchEvent(new InputEvent('input', {...bubbling, inputType, isComposing: !!composing}))
}

/** Waits for every framework to render. In Node, React schedules by `setImmediate`, and a render may ask for more. */
export async function flush() {
  for (let turn = 0; turn < 4; turn++) await new Promise((resolve) => setImmediate(resolve))
}

/** Says whether the widget took the text, so that the browser would not put it into the input. */
export function pasteIn(input, text) {
  const event = Object.assign(new Event('paste', bubbling), {clipboardData: {getData: () => text}})
  return !input.dispatchEvent(event)
}
