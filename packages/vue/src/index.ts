export * from '@detent/dom/features'
export {HiddenSelect} from './hidden-select'
export * from './hooks'
export type {VueAttributes} from './platform'
