/** The components that show a piece of a widget, such as one row, and render apart from its owner. */
export interface Watchers {
  /** Calls `render` whenever `isOutdated` holds, from now on. It returns what stops that: call it after each render. */
  watch(isOutdated: () => boolean, render: () => void): () => void
  check(): void
  /**
   * Asks again those that have not rendered along with the owner. A framework may put off a render that is asked for in
   * a timer or a transition, but not one that is asked for while it commits.
   */
  hurry(): void
}

export function createWatchers(): Watchers {
  const watching = new Map<() => boolean, () => void>()
  const asked = new Set<() => boolean>()

  function check(render: () => void, isOutdated: () => boolean): void {
    if (!isOutdated()) return
    asked.add(isOutdated)
    render()
  }

  return {
    watch(isOutdated, render) {
      watching.set(isOutdated, render)
      // The widget may have changed between the render and this call.
      if (isOutdated()) render()
      return () => void watching.delete(isOutdated)
    },
    check: () => watching.forEach(check),
    hurry() {
      const late = [...asked]
      asked.clear()
      for (const isOutdated of late) watching.get(isOutdated)?.()
    },
  }
}
