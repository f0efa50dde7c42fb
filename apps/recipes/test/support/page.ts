import {afterEach, beforeEach, expect, vi} from 'vitest'
import {page, userEvent} from 'vitest/browser'

export const part = (name) => document.querySelector(`[data-part=${name}]`)
export const textsOf = (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent)
export const isOpen = () => !!document.querySelector('[role=combobox][aria-expanded=true]')
export const press = (keys) => userEvent.keyboard(keys)
export const click = (name) => page.getByRole('button', {name, exact: true}).click()
export const clickRow = (name) => page.getByRole('option', {name, exact: true}).click()

/** Long enough for a commit, its passive effects, and the blur of an element that has been hidden. */
export async function frames() {
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame)
  await new Promise((resolve) => setTimeout(resolve))
}

/** What a person reads as the picker's value. */
export function shown() {
  if (part('tag-group')) return textsOf('[data-part=tag]').join()
  return part('toggle-button')?.textContent ?? part('input')?.value ?? textsOf('[aria-selected=true]').join()
}

export const sent = () => new FormData(document.querySelector('form')).getAll('fruit').join()

/**
 * Gives each test an empty page, and fails one that logs. `render` takes an element and its container, and returns
 * what unmounts it.
 */
export function stageFor(render) {
  let unmount
  beforeEach(() => {
    vi.spyOn(console, 'error')
    vi.spyOn(console, 'warn')
  })
  afterEach(() => {
    unmount?.()
    document.body.replaceChildren()
    const logged = [...console.error.mock.calls, ...console.warn.mock.calls]
    vi.restoreAllMocks()
    expect(logged).toEqual([])
  })
  return async function show(element) {
    unmount = render(element, document.body.appendChild(document.createElement('div')))
    await frames()
  }
}
