export {activeElementOf, closest, isRightToLeft, passFocusOn, rootOf, styleOf, visuallyHidden} from './elements'
export type * from './extension'
export * from './features'
export {
  type HiddenOption,
  type HiddenSelectView,
  hiddenSelectView,
  syncHiddenSelect,
} from './features/form/hidden-select'
export type * from './getter-types'
export * from './hooks'
export {chordOf, isCharacter, isComposing, type KeyEvent, pickerEventFor, tagEventFor} from './keyboard'
export {watchOutsidePress} from './outside-press'
export type {Parts} from './parts'
export * from './picker-view'
export {createPickerWidget} from './picker-widget'
export * from './platforms'
export {createStillnessTest} from './pointer'
export {assignRef, mergeProps, nativeOf, type Platform, type Props} from './props'
export * from './row-view'
export {scrollerOf, scrollWithin} from './scroll'
export * from './tag-group-widget'
export type {Watchers} from './watchers'
export type {Widget, WidgetTypes} from './widget'
