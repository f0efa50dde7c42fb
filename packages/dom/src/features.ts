// What every adapter passes on, so that a user installs and imports one package.
export {
  type BehaviourOptions,
  type CreateRow,
  counted,
  type GroupOptions,
  type GroupRow,
  type ItemRow,
  type MatchKey,
  type MatchMode,
  type MatchRange,
  type MatchTextOptions,
  type Messages,
  type MultipleListOptions,
  type MultipleOptions,
  type MultipleSourceOptions,
  type MultipleState,
  matchText,
  type Page,
  type PageRequest,
  type RemoteOptions,
  type RemoteStatus,
  type Row,
  type SeparatorRow,
  type SingleListOptions,
  type SingleOptions,
  type SingleSourceOptions,
  type SingleState,
  type StateReducer,
  type TagGroupOptions,
  type TagGroupState,
} from '@detent/core'
export {creatable} from './features/creatable'
export {type FloatingOptions, floating} from './features/floating'
export {formField} from './features/form'
export type {FormFieldOptions} from './features/form/hidden-select'
export {groupBy} from './features/groups'
export {remote} from './features/remote'
export {type WindowedOptions, windowed} from './features/windowed'
export type {PickerWidget} from './picker/picker-widget'
