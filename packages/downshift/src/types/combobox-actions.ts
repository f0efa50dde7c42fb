import type {UseComboboxStateChangeTypes as Type} from './change-types'
import type {Action} from './common'

export type UseComboboxInputKeyDownArrowDownAction = Action<Type.InputKeyDownArrowDown, {altKey: boolean}>
export type UseComboboxInputKeyDownArrowUpAction = Action<Type.InputKeyDownArrowUp, {altKey: boolean}>
export type UseComboboxInputKeyDownEscapeAction = Action<Type.InputKeyDownEscape>
export type UseComboboxInputKeyDownHomeAction = Action<Type.InputKeyDownHome>
export type UseComboboxInputKeyDownEndAction = Action<Type.InputKeyDownEnd>
export type UseComboboxInputKeyDownPageUpAction = Action<Type.InputKeyDownPageUp>
export type UseComboboxInputKeyDownPageDownAction = Action<Type.InputKeyDownPageDown>
export type UseComboboxInputKeyDownEnterAction = Action<Type.InputKeyDownEnter>
export type UseComboboxInputChangeAction = Action<Type.InputChange, {inputValue: string}>
export type UseComboboxInputBlurAction = Action<Type.InputBlur, {selectItem?: boolean; source?: 'outside'}>
export type UseComboboxInputClickAction = Action<Type.InputClick>
export type UseComboboxMenuMouseLeaveAction = Action<Type.MenuMouseLeave>
export type UseComboboxItemMouseMoveAction = Action<Type.ItemMouseMove, {index: number; disabled: boolean}>
export type UseComboboxItemClickAction = Action<Type.ItemClick, {index: number}>
export type UseComboboxToggleButtonClickAction = Action<Type.ToggleButtonClick>
export type UseComboboxFunctionToggleMenuAction = Action<Type.FunctionToggleMenu>
export type UseComboboxFunctionOpenMenuAction = Action<Type.FunctionOpenMenu>
export type UseComboboxFunctionCloseMenuAction = Action<Type.FunctionCloseMenu>
export type UseComboboxFunctionSetHighlightedIndexAction = Action<
  Type.FunctionSetHighlightedIndex,
  {highlightedIndex: number}
>
export type UseComboboxFunctionSelectItemAction<Item> = Action<Type.FunctionSelectItem, {selectedItem: Item | null}>
export type UseComboboxFunctionSetInputValueAction = Action<Type.FunctionSetInputValue, {inputValue: string}>
export type UseComboboxFunctionResetAction = Action<Type.FunctionReset>
export type UseComboboxControlledPropUpdatedSelectedItemAction = Action<
  Type.ControlledPropUpdatedSelectedItem,
  {inputValue: string}
>

export type UseComboboxReducerAction<Item> =
  | UseComboboxInputKeyDownArrowDownAction
  | UseComboboxInputKeyDownArrowUpAction
  | UseComboboxInputKeyDownEscapeAction
  | UseComboboxInputKeyDownHomeAction
  | UseComboboxInputKeyDownEndAction
  | UseComboboxInputKeyDownPageUpAction
  | UseComboboxInputKeyDownPageDownAction
  | UseComboboxInputKeyDownEnterAction
  | UseComboboxInputChangeAction
  | UseComboboxInputBlurAction
  | UseComboboxInputClickAction
  | UseComboboxMenuMouseLeaveAction
  | UseComboboxItemMouseMoveAction
  | UseComboboxItemClickAction
  | UseComboboxToggleButtonClickAction
  | UseComboboxFunctionToggleMenuAction
  | UseComboboxFunctionOpenMenuAction
  | UseComboboxFunctionCloseMenuAction
  | UseComboboxFunctionSetHighlightedIndexAction
  | UseComboboxFunctionSelectItemAction<Item>
  | UseComboboxFunctionSetInputValueAction
  | UseComboboxFunctionResetAction
  | UseComboboxControlledPropUpdatedSelectedItemAction
