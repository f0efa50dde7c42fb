export * from '@detent/dom/features'
export {HiddenSelect} from './hidden-select'
export * from './hooks'
export {useRow} from './use-row'
