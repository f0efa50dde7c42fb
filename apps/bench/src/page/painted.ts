/**
 * Starts to watch the page, and fills in the time from the next key to the end of the first frame that shows these
 * rows. It is sent to the page as source text, so it can use nothing from outside itself.
 */
export function timeUntilPainted(labels: string[]): {milliseconds?: number} {
  const result: {milliseconds?: number} = {}
  addEventListener(
    'keydown',
    async ({timeStamp}) => {
      while (result.milliseconds === undefined) {
        await new Promise(requestAnimationFrame)
        // The rows are read in the frame, and not after it, when a later task may have changed them.
        const rows = [...document.querySelectorAll('[role=option]')].slice(0, labels.length)
        if (rows.map((row) => row.textContent).join('\n') !== labels.join('\n')) continue
        // No task runs before the frame's layout and paint have ended, and this one goes ahead of the page's timers.
        await scheduler.postTask(() => {}, {priority: 'user-blocking'})
        result.milliseconds = performance.now() - timeStamp
      }
    },
    {capture: true, once: true},
  )
  return result
}
