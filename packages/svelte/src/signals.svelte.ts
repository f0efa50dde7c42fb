import type {Signals} from '@detent/dom'
import {untrack} from 'svelte'
import {platform} from './platform'

const isServer = typeof document === 'undefined'
let widgetCount = 0

export const signals: Signals = {
  platform,
  // Only a component can call `$props.id()`. Hydration replaces a server's ids, which until then must not meet ours.
  id: () => `detent-${isServer ? 's' : 'c'}${++widgetCount}`,
  alarm() {
    let token = $state.raw({})
    // Svelte refuses a tracked write in a render, and a render that removes the focused element sends an event.
    return {track: () => token, fire: () => untrack(() => (token = {}))}
  },
  memo(compute) {
    const value = $derived.by(compute)
    return () => value
  },
  untrack,
  beforeMount: (work) => isServer || work(),
  beforeDraw(source, work) {
    $effect.pre(() => {
      source()
      untrack(work)
    })
  },
  // With `experimental.async`, blocks are drawn before `$effect.pre` runs, and attachments after `$effect`. One more
  // round of effects follows them all.
  afterDraw(source, work) {
    const drawn = signals.alarm()
    // It stands first, so that it is not run in the round that fires the alarm.
    $effect(() => {
      drawn.track()
      untrack(work)
    })
    $effect(() => {
      source()
      drawn.fire()
    })
  },
  follow({mount, unmount}) {
    $effect(() => {
      untrack(mount)
      return unmount
    })
  },
}
