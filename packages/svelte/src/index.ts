import type {AnyPickerWidget} from '@detent/dom'
import type {Component} from 'svelte'
import Field from './hidden-select.svelte'

export * from '@detent/dom/features'
export * from './hooks'
export type {SvelteAttributes} from './platform'

/** The native field that carries the selection into a form. It goes with the option `form: formField({name})`. */
export const HiddenSelect: Component<{store: AnyPickerWidget}> = Field
