import userEvent from '@testing-library/user-event'
import {settle} from './settle'

export const isRealBrowser = false

const user = userEvent.setup({pointerEventsCheck: 0})

/** Keys in user-event's notation, such as `ap{ArrowDown}{Shift>}{Tab}{/Shift}`. */
export async function press(keys) {
  await user.keyboard(keys)
  await settle()
}

export async function click(element, {shift = false} = {}) {
  if (shift) await user.keyboard('{Shift>}')
  await user.click(element)
  if (shift) await user.keyboard('{/Shift}')
  await settle()
}

export async function hover(element) {
  await user.hover(element)
  await settle()
}

export const restPointer = () => user.hover(document.body)
