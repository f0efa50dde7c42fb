import {tick} from 'svelte'

export const svelteReactivity = {
  deep(value) {
    const state = $state(value)
    return state
  },
  shallow(first) {
    let value = $state.raw(first)
    return {
      get value() {
        return value
      },
      set value(next) {
        value = next
      },
    }
  },
  effect: (work) =>
    $effect.root(() => {
      $effect(work)
    }),
  tick,
}
