import {getConfig, waitFor} from '@testing-library/dom'
import type {UserEvent} from '@testing-library/user-event'
import type {Parts} from './parts'

/** The acts that every action is made of. Each one waits until the list has stopped loading, or the time is up. */
export interface Person {
  click(element: Element): Promise<void>
  focus(element: HTMLElement): Promise<void>
  /** Presses keys, in user-event's notation, wherever focus is. */
  press(keys: string): Promise<void>
  /** Presses keys where they move the highlight. */
  pressInList(keys: string): Promise<void>
  /** Types over the text that is there, or as typeahead where there is no input. */
  type(text: string): Promise<void>
  /** Says whether this came true in time. */
  waitUntil(holds: () => unknown): Promise<boolean>
}

export function createPerson(parts: Parts, user: UserEvent, timeout: number | undefined): Person {
  function waitUntil(holds: () => unknown): Promise<boolean> {
    const check = (): void => {
      if (!holds()) throw new Error('Not yet')
    }
    // Testing Library would print the whole page into an error that nobody reads.
    const waiting = waitFor(check, {container: parts.control.ownerDocument.body, timeout, onTimeout: (error) => error})
    return waiting.then(
      () => true,
      () => false,
    )
  }

  async function settle(): Promise<void> {
    await waitUntil(() => !parts.isLoading())
  }

  async function focus(element: HTMLElement): Promise<void> {
    if (element.matches(':focus')) return
    // The wrapper is how React and Preact Testing Library put an event inside `act`.
    getConfig().eventWrapper(() => element.focus())
    await settle()
  }

  async function press(keys: string): Promise<void> {
    await user.keyboard(keys)
    await settle()
  }

  const listKeysTarget = (): HTMLElement => parts.field() ?? parts.control

  return {
    async click(element) {
      await user.click(element)
      await settle()
    },
    focus,
    press,
    async pressInList(keys) {
      await focus(listKeysTarget())
      await press(keys)
    },
    async type(text) {
      await focus(listKeysTarget())
      const field = parts.field()
      field?.setSelectionRange(0, field.value.length)
      // In user-event's notation a bracket starts a key's name, unless it is doubled.
      const keys = text.replace(/[{[]/g, '$&$&') || (field?.value && '{Backspace}')
      if (keys) await press(keys)
    },
    waitUntil,
  }
}
