import {formField} from '@detent/dom'
import {vi} from 'vitest'
import {isRealBrowser} from '#person'

/** Returns a function that starts a picker as the field "fruit" of a form with a submit button. */
export const formsOf = (start, sharedOptions) => async (kind, options, field, markup) => {
  const form = document.body.appendChild(document.createElement('form'))
  const fieldset = form.appendChild(document.createElement('fieldset'))
  const submit = form.appendChild(Object.assign(document.createElement('button'), {textContent: 'Submit'}))
  function values() {
    // Of a multiple select, happy-dom's FormData holds just the first value.
    const many = !isRealBrowser && form.querySelector('select[multiple]:not([disabled])')
    if (!many) return new FormData(form).getAll('fruit')
    return [...many.options].flatMap(({selected, value}) => (selected ? value : []))
  }
  /** The field's values at each submit. */
  const sent = []
  const onSubmit = vi.fn((event) => {
    event.preventDefault()
    sent.push(values())
  })
  form.addEventListener('submit', onSubmit)
  const picker = await start(
    kind,
    {...sharedOptions, form: formField({name: 'fruit', ...field}), ...options},
    {within: fieldset, ...markup},
  )
  // A submit button under an open list would move as the list closes.
  form.prepend(submit)
  return {picker, form, fieldset, submit, onSubmit, sent, values}
}
