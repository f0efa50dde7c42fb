// What every adapter passes on, so that one package is enough to use a picker and to write a feature for it.
export {
  appendRow,
  type BehaviourOptions,
  type CreatableOptions,
  type CreateRow,
  counted,
  type Difference,
  type Feature,
  type FeatureChart,
  type FeatureData,
  type FeatureEvent,
  type FeatureStates,
  featureChart,
  featureData,
  type GridOptions,
  type GroupOptions,
  type GroupRow,
  highlightedRow,
  type ItemKey,
  type ItemRow,
  type Line,
  type MatchKey,
  type MatchMode,
  type MatchRange,
  type MatchTextOptions,
  type MentionsOptions,
  type Messages,
  type MultipleListOptions,
  type MultipleOptions,
  type MultipleSourceOptions,
  type MultipleState,
  type Origin,
  type Page,
  type PageRequest,
  type PickerContext,
  type RemoteOptions,
  type RemoteStatus,
  type Row,
  type RowList,
  type SeparatorRow,
  type SingleListOptions,
  type SingleOptions,
  type SingleSourceOptions,
  type SingleState,
  type SourceFeature,
  type StateReducer,
  type TagGroupOptions,
  type TagGroupState,
  type TreeOptions,
  type Trigger,
  tell,
  update,
  when,
} from '@detent/core'
export {type AnchoredOptions, anchored} from './features/anchored'
export {animated} from './features/animated'
export {commands} from './features/commands'
export {creatable} from './features/creatable'
export {type FloatingOptions, floating} from './features/floating'
export {formField} from './features/form'
export type {FormFieldOptions} from './features/form/hidden-select'
export {grid} from './features/grid'
export {groupBy} from './features/groups'
export {matchText} from './features/match'
export {mentions} from './features/mentions'
export {remote} from './features/remote'
export {tree} from './features/tree'
export {type WindowedOptions, windowed} from './features/windowed'
export {chordOf, type KeyEvent} from './page/keys'
export type {Extension, PageFeature} from './picker/extension'
export type {PickerWidget} from './picker/picker-widget'
