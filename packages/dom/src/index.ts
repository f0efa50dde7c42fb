export * from './features'
export {
  type HiddenOption,
  type HiddenSelectView,
  hiddenSelectView,
  syncHiddenSelect,
} from './features/form/hidden-select'
export {activeElementOf, closest, isRightToLeft, passFocusOn, rootOf, styleOf, visuallyHidden} from './page/elements'
export {watchOutsidePress} from './page/outside-press'
export type {Parts} from './page/parts'
export * from './page/platforms'
export {createStillnessTest} from './page/pointer'
export {assignRef, mergeProps, nativeOf, type Platform, type Props} from './page/props'
export {scrollerOf, scrollWithin} from './page/scroll'
export type * from './picker/extension'
export * from './picker/hooks'
export {chordOf, isCharacter, isComposing, type KeyEvent, pickerEventFor, tagEventFor} from './picker/keyboard'
export * from './picker/picker-view'
export {createPickerWidget} from './picker/picker-widget'
export * from './picker/row-view'
export * from './tag-group/tag-group-widget'
export type * from './widget/getter-types'
export type {Watchers} from './widget/watchers'
export type {Widget, WidgetTypes} from './widget/widget'
