/** One field: what the page shows for it, and what the form would send. */
export interface Entry {
  name: string
  shown: string
  sent: string
}

export const valuesIn = (data: FormData | undefined, name: string): string =>
  data
    ?.getAll(name)
    .map((value) => JSON.stringify(value))
    .join(', ') || '–'

function shownIn(picker: Element): string {
  const tags = [...picker.querySelectorAll('span[data-part=tag]')]
  if (picker.querySelector('[data-part=tag-group]'))
    return tags.map((tag) => tag.textContent?.trim()).join(', ')
  const button = picker.querySelector('button')
  return picker.querySelector('input')?.value ?? button?.textContent?.trim() ?? ''
}

/** It reads the page alone, and knows nothing of Detent's state. */
export function entriesOf(form: HTMLFormElement): Entry[] {
  const data = new FormData(form)
  return [...form.querySelectorAll('.picker')].map((picker) => {
    const name = picker.querySelector('select')?.name ?? ''
    return {name, shown: shownIn(picker) || '–', sent: valuesIn(data, name)}
  })
}

/** Reports the entries now, and after each of the form's own events. */
export function watchForm(form: HTMLFormElement, report: (entries: Entry[]) => void) {
  const stopping = new AbortController()
  // A form tells of a reset before its fields have changed, so wait for the frame.
  const update = () =>
    requestAnimationFrame(() => stopping.signal.aborted || report(entriesOf(form)))
  for (const type of ['input', 'change', 'reset'])
    form.addEventListener(type, update, {signal: stopping.signal})
  report(entriesOf(form))
  return () => stopping.abort()
}
