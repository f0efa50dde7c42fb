import type {UseSelectStateChangeTypes as Type} from './change-types'
import type {Action} from './common'

export type UseSelectToggleButtonClickAction = Action<Type.ToggleButtonClick>
export type UseSelectToggleButtonKeyDownArrowDownAction = Action<Type.ToggleButtonKeyDownArrowDown, {altKey: boolean}>
export type UseSelectToggleButtonKeyDownArrowUpAction = Action<Type.ToggleButtonKeyDownArrowUp, {altKey: boolean}>
export type UseSelectToggleButtonKeyDownCharacterAction = Action<Type.ToggleButtonKeyDownCharacter, {key: string}>
export type UseSelectToggleButtonKeyDownEscapeAction = Action<Type.ToggleButtonKeyDownEscape>
export type UseSelectToggleButtonKeyDownHomeAction = Action<Type.ToggleButtonKeyDownHome>
export type UseSelectToggleButtonKeyDownEndAction = Action<Type.ToggleButtonKeyDownEnd>
export type UseSelectToggleButtonKeyDownEnterAction = Action<Type.ToggleButtonKeyDownEnter>
export type UseSelectToggleButtonKeyDownSpaceButtonAction = Action<Type.ToggleButtonKeyDownSpaceButton>
export type UseSelectToggleButtonKeyDownPageUpAction = Action<Type.ToggleButtonKeyDownPageUp>
export type UseSelectToggleButtonKeyDownPageDownAction = Action<Type.ToggleButtonKeyDownPageDown>
export type UseSelectToggleButtonBlurAction = Action<Type.ToggleButtonBlur, {source?: 'outside'}>
export type UseSelectMenuMouseLeaveAction = Action<Type.MenuMouseLeave>
export type UseSelectItemMouseMoveAction = Action<Type.ItemMouseMove, {index: number; disabled: boolean}>
export type UseSelectItemClickAction = Action<Type.ItemClick, {index: number}>
export type UseSelectFunctionToggleMenuAction = Action<Type.FunctionToggleMenu>
export type UseSelectFunctionOpenMenuAction = Action<Type.FunctionOpenMenu>
export type UseSelectFunctionCloseMenuAction = Action<Type.FunctionCloseMenu>
export type UseSelectFunctionSetHighlightedIndexAction = Action<
  Type.FunctionSetHighlightedIndex,
  {highlightedIndex: number}
>
export type UseSelectFunctionSelectItemAction<Item> = Action<Type.FunctionSelectItem, {selectedItem: Item | null}>
export type UseSelectFunctionSetInputValueAction = Action<Type.FunctionSetInputValue, {inputValue: string}>
export type UseSelectFunctionResetAction = Action<Type.FunctionReset>

export type UseSelectReducerAction<Item> =
  | UseSelectToggleButtonClickAction
  | UseSelectToggleButtonKeyDownArrowDownAction
  | UseSelectToggleButtonKeyDownArrowUpAction
  | UseSelectToggleButtonKeyDownCharacterAction
  | UseSelectToggleButtonKeyDownEscapeAction
  | UseSelectToggleButtonKeyDownHomeAction
  | UseSelectToggleButtonKeyDownEndAction
  | UseSelectToggleButtonKeyDownEnterAction
  | UseSelectToggleButtonKeyDownSpaceButtonAction
  | UseSelectToggleButtonKeyDownPageUpAction
  | UseSelectToggleButtonKeyDownPageDownAction
  | UseSelectToggleButtonBlurAction
  | UseSelectMenuMouseLeaveAction
  | UseSelectItemMouseMoveAction
  | UseSelectItemClickAction
  | UseSelectFunctionToggleMenuAction
  | UseSelectFunctionOpenMenuAction
  | UseSelectFunctionCloseMenuAction
  | UseSelectFunctionSetHighlightedIndexAction
  | UseSelectFunctionSelectItemAction<Item>
  | UseSelectFunctionSetInputValueAction
  | UseSelectFunctionResetAction
