import {mountInPreact} from './adapter-preact'
import {mountInReact} from './adapter-react'
import {mountInSvelte} from './adapter-svelte'
import {mountInVanilla} from './adapter-vanilla'
import {mountInVue} from './adapter-vue'

/** Each mounts a widget: `(container, kind, options, markup)`. */
export const adapters = {
  react: mountInReact,
  preact: mountInPreact,
  vanilla: mountInVanilla,
  vue: mountInVue,
  svelte: mountInSvelte,
}
