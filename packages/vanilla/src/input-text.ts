/** Keeps an input's text in step with the chart's, without disturbing the caret. */
export interface InputText {
  write(input: HTMLInputElement, text: string): void
  erase(): void
}

export function createInputText(): InputText {
  let first: {input: HTMLInputElement; text: string} | undefined
  let overwritten: {text: string; start: number | null; end: number | null} | undefined

  return {
    write(input, text) {
      if (input !== first?.input) first = {input, text: input.value}
      // Assigning even the same text would move the caret and end a composition.
      if (input.value === text) return
      const typed = overwritten
      overwritten = {text: input.value, start: input.selectionStart, end: input.selectionEnd}
      input.value = text
      // An owner of controlled text may accept it a moment after it was put back.
      if (typed?.text === text && typed.start !== null && input.matches(':focus')) {
        input.setSelectionRange(typed.start, typed.end)
      }
    },
    erase() {
      if (first && first.input.value !== first.text) first.input.value = first.text
    },
  }
}
