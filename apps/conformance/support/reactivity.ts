import {nextTick, reactive, shallowRef, watchEffect} from 'vue'
import {svelteReactivity} from './svelte/reactivity.svelte.js'

/** Each framework's own state, under common names. `effect` returns what stops it. */
export const reactivity = {
  vue: {deep: reactive, shallow: shallowRef, effect: watchEffect, tick: nextTick},
  svelte: svelteReactivity,
}
