import {picker} from '@detent/testing'
import {act, cleanup, render, screen} from '@testing-library/react'
import {userEvent} from '@testing-library/user-event'
import {useForm} from 'react-hook-form'
import {afterEach, expect, test, vi} from 'vitest'
import {CityField} from '../src/react-hook-form'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(cleanup)

function show(city = null) {
  const submitted = vi.fn()
  let form
  function TripForm() {
    form = useForm({defaultValues: {city}})
    return (
      <form onSubmit={form.handleSubmit((trip) => submitted(trip))}>
        <CityField control={form.control} cities={['Lima', 'Lisbon', 'Oslo']} />
        <button type="submit">Book</button>
      </form>
    )
  }
  render(<TripForm />)
  const input = screen.getByRole('combobox', {name: 'City'})
  return {form, input, submitted, cities: picker(input), submit: () => userEvent.click(screen.getByText('Book'))}
}

test('the form gets the item that was picked, and knows that the field was touched', async () => {
  const errors = vi.spyOn(console, 'error')
  const {form, submitted, cities, submit} = show()
  await cities.type('lis')
  await cities.pick('Lisbon', {by: 'keyboard'})
  expect(submitted).not.toHaveBeenCalled()
  await submit()
  expect(submitted.mock.calls).toEqual([[{city: 'Lisbon'}]])
  expect(form.getFieldState('city').isTouched).toBe(true)
  expect(errors).not.toHaveBeenCalled()
})

test('an empty field stops the submit, takes focus and shows its error until a pick', async () => {
  const {input, submitted, cities, submit} = show('Oslo')
  await cities.type('')
  await submit()
  expect(submitted).not.toHaveBeenCalled()
  expect(document.activeElement).toBe(input)
  expect([screen.getByRole('alert').textContent, input.getAttribute('aria-invalid')]).toEqual(['Choose a city', 'true'])
  await cities.pick('Lima')
  expect(screen.getByRole('alert').textContent).toBe('')
})

test('the text follows setValue and reset', async () => {
  const {form, input} = show('Oslo')
  await act(async () => form.setValue('city', 'Lima'))
  expect(input.value).toBe('Lima')
  await act(async () => form.reset())
  expect(input.value).toBe('Oslo')
})
