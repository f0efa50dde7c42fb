export type {Label} from './labels'
export {type ActionOptions, type Picker, type PickerSettings, picker} from './picker'
