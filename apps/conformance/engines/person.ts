// Real input for the tests that run inside Firefox and WebKit, by the commands of `in-engine.ts`.
import {commands} from 'vitest/browser'
import {pointIn} from '../support/person-real'
import {settle} from '../support/settle'

/** Keys in user-event's notation, such as `ap{ArrowDown}`. None is held down. */
export async function press(keys) {
  await commands.press([...keys.matchAll(/\{(\w+)\}|./g)].map(([key, name]) => [name ?? key]))
  await settle()
}

let hasMoved = false

export async function click(element) {
  const {x, y} = pointIn(element)
  hasMoved = true
  await commands.clickAt({x: Math.round(x), y: Math.round(y)})
  await settle()
}

export async function restPointer() {
  if (hasMoved) await commands.moveTo({x: 990, y: 1})
  hasMoved = false
}
