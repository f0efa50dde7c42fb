import {animated, bindCombobox, bindSelect, matchText} from '@detent/vanilla'
import {afterEach, expect, test} from 'vitest'
import {press} from '#person'
import {addStyles, fade, finishAnimations} from '../support/fading'

const rowOf = (name) => `<li data-part="item" id="${name}">${name}</li>`
const popup = (search = '') => `<div data-part="popup">${search}
  <ul data-part="menu">${rowOf('Apple')}<li data-part="separator"></li>${rowOf('Banana')}${rowOf('Cherry')}</ul>
  <p data-part="empty">Nothing</p></div>`
const part = (name) => document.querySelector(`[data-part=${name}]`)
const seen = () =>
  [...part('popup').querySelectorAll('li,p')].flatMap((each) =>
    each.checkVisibility() ? each.id || each.dataset.part : [],
  )

let picker
afterEach(() => picker.destroy())

function bind(binder, html) {
  document.body.innerHTML = `<div><label data-part="label">Fruit</label>${html}</div>`
  addStyles(fade)
  picker = binder(document.body.firstChild, {filter: matchText(), features: [animated()]})
  document.querySelector('[role=combobox]').focus()
}

test('authored rows fade out as they were filtered, with their own ids, and are all there on reopening', async () => {
  bind(bindCombobox, `<input data-part="input">${popup()}`)
  await press('ch{ArrowDown}{Enter}')
  expect([seen(), part('popup').hasAttribute('data-closing')]).toEqual([['Cherry'], true])
  await finishAnimations()
  await press('{ArrowDown}')
  expect([seen(), document.querySelector('[inert]')]).toEqual([['Apple', 'separator', 'Banana', 'Cherry'], null])
})

test('the `empty` part fades out with an empty list', async () => {
  bind(bindCombobox, `<input data-part="input">${popup()}`)
  await press('zz{Escape}')
  expect(seen()).toEqual(['empty'])
})

test('a select’s search field fades out with its text, and is empty on reopening', async () => {
  bind(bindSelect, `<button data-part="toggle-button">Choose</button>${popup('<input data-part="input">')}`)
  await press('{Enter}ch{Escape}')
  expect([part('input').value, picker.getState().inputValue]).toEqual(['ch', ''])
  await press('{Enter}')
  expect(part('input').value).toBe('')
})
