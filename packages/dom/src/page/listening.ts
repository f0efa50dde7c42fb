export type Stop = () => void

export function listen(target: EventTarget, type: string, listener: (event: Event) => void, capture?: boolean): Stop {
  target.addEventListener(type, listener, capture)
  return () => target.removeEventListener(type, listener, capture)
}

export const stopAll =
  (stops: Stop[]): Stop =>
  () => {
    for (const stop of stops) stop()
  }

/** Returns what keeps `start` running for one subject: another takes its place, and none stops it. */
export function oneAtATime<Subject>(start: (subject: Subject) => Stop): (subject?: Subject) => void {
  let current: Subject | undefined
  let stop: Stop | undefined
  return (subject) => {
    if (subject === current) return
    stop?.()
    current = subject
    stop = subject ? start(subject) : undefined
  }
}
