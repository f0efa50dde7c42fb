import type {HTMLProps, KeyboardEventHandler, MouseEventHandler} from 'react'
import type {UseTagGroupStateChangeTypes as Type} from './change-types'
import type {Action, Environment, Inspectable, WithPress, WithRef, WithRequired} from './common'
import type {PartOptions} from './picker'

export interface UseTagGroupState<Item> {
  /** The tag in the tab order, or -1. */
  activeIndex: number
  items: Item[]
}

export interface UseTagGroupProps<Item> extends Partial<UseTagGroupState<Item>>, Inspectable {
  initialActiveIndex?: number
  initialItems?: Item[]
  /** The start of every generated id. */
  id?: string
  tagGroupId?: string
  getTagId?: (index: number) => string
  /** Tells a screen reader's user how to remove a tag. */
  removeElementDescription?: string
  environment?: Environment
  /** Sees each proposed change, and returns the one to make. */
  stateReducer?(
    state: UseTagGroupState<Item>,
    action: UseTagGroupReducerAction<Item> & {
      changes: Partial<UseTagGroupState<Item>>
      props: UseTagGroupMergedProps<Item>
    },
  ): Partial<UseTagGroupState<Item>>
  onActiveIndexChange?: (changes: UseTagGroupActiveIndexChange<Item>) => void
  onItemsChange?: (changes: UseTagGroupItemsChange<Item>) => void
  onStateChange?: (changes: UseTagGroupStateChange<Item>) => void
}
export type UseTagGroupMergedProps<Item> = WithRequired<
  UseTagGroupProps<Item>,
  'stateReducer' | 'removeElementDescription'
>

export interface UseTagGroupStateChange<Item> extends Partial<UseTagGroupState<Item>> {
  type: Type
}
export interface UseTagGroupActiveIndexChange<Item> extends UseTagGroupStateChange<Item> {
  activeIndex: number
}
export interface UseTagGroupItemsChange<Item> extends UseTagGroupStateChange<Item> {
  items: Item[]
}

export type UseTagGroupTagClickReducerAction = Action<Type.TagClick, {index: number}>
export type UseTagGroupTagRemoveClickAction = Action<Type.TagRemoveClick, {index: number}>
export type UseTagGroupTagKeyDownArrowLeftAction = Action<Type.TagGroupKeyDownArrowLeft>
export type UseTagGroupTagKeyDownArrowRightAction = Action<Type.TagGroupKeyDownArrowRight>
export type UseTagGroupTagKeyDownBackspaceAction = Action<Type.TagGroupKeyDownBackspace>
export type UseTagGroupTagKeyDownDeleteAction = Action<Type.TagGroupKeyDownDelete>
export type UseTagGroupFunctionAddItem<Item> = Action<Type.FunctionAddItem, {item: Item; index?: number}>
export type UseTagGroupReducerAction<Item> =
  | UseTagGroupTagClickReducerAction
  | UseTagGroupTagRemoveClickAction
  | UseTagGroupTagKeyDownArrowLeftAction
  | UseTagGroupTagKeyDownArrowRightAction
  | UseTagGroupTagKeyDownBackspaceAction
  | UseTagGroupTagKeyDownDeleteAction
  | UseTagGroupFunctionAddItem<Item>

type NoExtras = Record<never, never>
type TagGetter<Accepted, Own> = <Extra extends Record<string, unknown> = NoExtras>(
  options: Accepted & Extra,
) => Own & Extra

export interface GetTagGroupPropsOptions extends PartOptions {}
export interface GetTagGroupPropsReturnValue extends WithRef {
  id: string
  role: 'listbox'
  'aria-atomic': 'false'
  'aria-live': 'polite'
  'aria-relevant': 'additions'
  onKeyDown: KeyboardEventHandler
}
export type GetTagGroupProps = <Extra extends Record<string, unknown> = NoExtras>(
  options?: GetTagGroupPropsOptions & Extra,
) => GetTagGroupPropsReturnValue & Extra

export interface GetTagPropsOptions extends PartOptions {
  index: number
}
export interface GetTagPropsReturnValue extends WithRef, WithPress {
  id: string
  role: 'option'
  tabIndex: 0 | -1
  'aria-describedby': string
  onClick?: MouseEventHandler
}
export type GetTagProps = TagGetter<GetTagPropsOptions, GetTagPropsReturnValue>

export interface GetTagRemovePropsOptions extends HTMLProps<HTMLElement> {
  index: number
}
export interface GetTagRemovePropsReturnValue extends WithPress {
  id: string
  tabIndex: number
  'aria-labelledby': string
  onClick?: MouseEventHandler
}
export type GetTagRemoveProps = TagGetter<GetTagRemovePropsOptions, GetTagRemovePropsReturnValue>

export interface UseTagGroupReturnValue<Item> extends UseTagGroupState<Item> {
  getTagGroupProps: GetTagGroupProps
  getTagProps: GetTagProps
  getTagRemoveProps: GetTagRemoveProps
  /** Inserts a tag at `index`, or at the end. */
  addItem: (item: Item, index?: number) => void
}

export interface UseTagGroupInterface {
  <Item>(props?: UseTagGroupProps<Item>): UseTagGroupReturnValue<Item>
  stateChangeTypes: typeof Type
}
