import '@detent/vanilla/element'
import {matchText, selectLike} from '@detent/core'
import {recorder, replay} from '@detent/inspect'
import userEvent from '@testing-library/user-event'
import {expect, test} from 'vitest'

async function mount(options = {}) {
  document.body.innerHTML = `<form><detent-select><select name="fruit" aria-label="Fruit">
    <option>Grape</option><option>Fig</option><option>Pear</option></select></detent-select></form>`
  const element = Object.assign(document.querySelector('detent-select'), {options})
  await expect.poll(() => element.handle).toBeDefined()
  await userEvent.click(element.querySelector('[role=combobox]'))
  return element
}

test("the element works in a simulated DOM, as in a site's own tests", async () => {
  const element = await mount()
  await userEvent.keyboard('fi{Enter}pe{Enter}')
  expect([element.querySelector('select').value, element.querySelector('input').value]).toEqual(['Pear', 'Pear'])
})

test('it follows an assignment to `selected` in a simulated DOM', async () => {
  const element = await mount()
  await userEvent.keyboard('{Escape}')
  element.querySelectorAll('option')[2].selected = true
  await expect.poll(() => element.querySelector('input').value).toBe('Pear')
})

test('a recording of it replays with `selectLike`', async () => {
  const tape = recorder()
  const element = await mount({inspect: tape})
  const items = [...element.querySelectorAll('option')].map(({value}) => ({value, label: value}))
  await userEvent.keyboard('pe')
  await userEvent.tab()
  const {state} = replay(JSON.stringify(tape.recording()), {
    items,
    filter: matchText({rank: true}),
    features: [selectLike()],
  })
  expect(state.selectedItem.label).toBe('Pear')
})
