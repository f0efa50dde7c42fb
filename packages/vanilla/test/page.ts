import userEvent from '@testing-library/user-event'
import {afterEach} from 'vitest'

export const user = userEvent.setup({pointerEventsCheck: 0, delay: null})
export const settle = () => new Promise((resolve) => setTimeout(resolve))

const handles = []

/** Has the widget destroyed after the test. */
export function kept(handle) {
  handles.push(handle)
  return handle
}

afterEach(() => {
  for (const handle of handles.splice(0)) handle.destroy()
  document.body.replaceChildren()
})

export function page(html) {
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = html
  return root
}

export const part = (name) => document.querySelector(`[data-part=${name}]:not(template)`)
export const shown = (selector) => [...document.querySelectorAll(selector)].filter((each) => !each.closest('[hidden]'))
export const labels = (selector = '[role=option]') => shown(selector).map((each) => each.textContent.trim())
export const option = (label) => shown('[role=option]').find((each) => each.textContent.trim() === label)

export const items = (...names) =>
  names.map((name) => `<li data-part="item" data-value="${name.toLowerCase()}">${name}</li>`).join('\n')

export const combobox = (menu = items('Apple', 'Apricot', 'Banana'), more = '') =>
  `<label data-part="label">Fruit</label> <input data-part="input"> ${more} <ul data-part="menu" hidden>${menu}</ul>`

export const select = (menu = items('Apple', 'Banana'), value = '<span data-part="value"><i>Choose</i></span>') =>
  `<span data-part="label">Fruit</span><button data-part="toggle-button">${value}</button><ul data-part="menu">${menu}</ul>`
