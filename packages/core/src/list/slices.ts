/** Up to this many items a search finishes at once. */
export const SHORT_LIST = 10_000
/** Leaves most of a frame for the render that may follow in the same task. */
export const SLICE_MS = 4

/** Takes at least one step, then more until there are none or the time is up. */
export function workFor(milliseconds: number, hasWork: () => boolean, step: () => void): void {
  const deadline = performance.now() + milliseconds
  while (hasWork()) {
    step()
    if (performance.now() >= deadline) return
  }
}
