import type {EventObject} from 'xstate'

/** The order in which things happen: all that follows from one event is done before the next event is sent. */
export interface Queue {
  /** The events that wait to be sent. */
  readonly events: EventObject[]
  /** The steps that the world has yet to hear of. Each gives the calls that tell of it. */
  readonly steps: (() => (() => void)[])[]
  /** Runs the caller's code. What that throws is kept for `drain`, so that the rest still happens. */
  attempt(work: () => void): void
  /** Works until nothing waits, and throws the first error. From inside that work it does nothing. */
  drain(): void
}

export function createQueue(send: (event: EventObject) => void): Queue {
  const events: Queue['events'] = []
  const steps: Queue['steps'] = []
  const errors: unknown[] = []
  let isDraining = false

  function attempt(work: () => void): void {
    try {
      work()
    } catch (error) {
      errors.push(error)
    }
  }

  function takeNext(): void {
    const callsOfStep = steps.shift()
    if (callsOfStep) callsOfStep().forEach(attempt)
    // With no step waiting, it is an event that waits.
    else send(events.shift() as EventObject)
  }

  function drain(): void {
    if (isDraining) return
    isDraining = true
    while (steps.length || events.length) attempt(takeNext)
    isDraining = false
    if (errors.length) throw errors.splice(0)[0]
  }

  return {events, steps, attempt, drain}
}
