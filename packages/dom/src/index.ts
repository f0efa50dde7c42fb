export * from './features'
export type {FormField} from './features/form'
export {
  type HiddenOption,
  type HiddenSelectView,
  hiddenSelectView,
  syncHiddenSelect,
} from './features/form/hidden-select'
export {watchSubmit} from './features/form/submit'
export {selectLike} from './features/select-like'
export {
  activeElementOf,
  closest,
  isRightToLeft,
  languageOf,
  passFocusOn,
  pixelsIn,
  rootOf,
  styleOf,
  visuallyHidden,
} from './page/elements'
export {cssName, withHtmlNames} from './page/html-props'
export {isCharacter, isComposing} from './page/keys'
export {listen, oneAtATime, type Stop, stopAll} from './page/listening'
export {watchOutsidePress} from './page/outside-press'
export type {Parts} from './page/parts'
export * from './page/platforms'
export {createStillnessTest} from './page/pointer'
export {assignRef, mergeProps, nativeOf, type Platform, type Props} from './page/props'
export {hasRepeatedIds} from './page/repeated-ids'
export {scrollerOf, scrollWithin} from './page/scroll'
export * from './picker/hook'
export {pickerEventFor} from './picker/keyboard'
export * from './picker/picker-view'
export {createPickerWidget} from './picker/picker-widget'
export * from './picker/row-view'
export type * from './reactive/hook-types'
export * from './reactive/hooks'
export * from './reactive/pieces'
export type {Life, MaybeGetter, Signals} from './reactive/signals'
export * from './tag-group/hook'
export {tagEventFor} from './tag-group/keyboard'
export * from './tag-group/tag-group-widget'
export {controlParts} from './widget/control-parts'
export type * from './widget/getter-types'
export type {Widget, WidgetTypes} from './widget/types'
export type {UseWidget} from './widget/use-widget'
export type {Watchers} from './widget/watchers'
