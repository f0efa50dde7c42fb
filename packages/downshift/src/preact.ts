import {Component, type ComponentChild, cloneElement, type VNode} from 'preact'
import {useEffect, useId, useLayoutEffect, useMemo, useState} from 'preact/hooks'
import {createDownshift} from './component/downshift'
import type {Host} from './host'
import {resetCounter} from './ids'
import {createUseCombobox} from './picker/use-combobox'
import {createUseSelect} from './picker/use-select'
import {createUseMultipleSelection} from './tags/use-multiple-selection'
import {createUseTagGroup} from './tags/use-tag-group'
import type {Unchecked} from './types/common'
import type * as Types from './types/index'

export type * from './types/index'

const host: Host = {
  platform: 'preact',
  useState,
  useMemo,
  useEffect,
  useLayoutEffect,
  useId,
  // Preact commits every render that it finishes.
  useCommit: (commit) => commit(),
  // `Host` describes the class and its elements by the few members that React and Preact share.
  Component: Component as unknown as Host['Component'],
  cloneElement: (element, props) => cloneElement(element as VNode, props),
  refOf: (element) => element.ref ?? element.props?.ref,
}

/** The getters' types name React's events, which do not fit Preact's elements. */
type WithPreactGetters<Result> = {
  [Key in keyof Result]: Key extends `get${string}Props`
    ? (options?: Record<string, unknown>, otherOptions?: Types.GetPropsCommonOptions) => Record<string, Unchecked>
    : Result[Key]
}

type ChangeTypesOf<Carrier extends {stateChangeTypes: unknown}> = Pick<Carrier, 'stateChangeTypes'>

export const useSelect = /* @__PURE__ */ createUseSelect(host) as ChangeTypesOf<Types.UseSelectInterface> &
  (<Item>(props: Types.UseSelectProps<Item>) => WithPreactGetters<Types.UseSelectReturnValue<Item>>)

export const useCombobox = /* @__PURE__ */ createUseCombobox(host) as ChangeTypesOf<Types.UseComboboxInterface> &
  (<Item>(props: Types.UseComboboxProps<Item>) => WithPreactGetters<Types.UseComboboxReturnValue<Item>>)

export const useTagGroup = /* @__PURE__ */ createUseTagGroup(host) as ChangeTypesOf<Types.UseTagGroupInterface> &
  (<Item>(props?: Types.UseTagGroupProps<Item>) => WithPreactGetters<Types.UseTagGroupReturnValue<Item>>)

/** @deprecated `useTagGroup` takes its place. */
export const useMultipleSelection = /* @__PURE__ */ createUseMultipleSelection(
  host,
) as ChangeTypesOf<Types.UseMultipleSelectionInterface> &
  (<Item>(
    props?: Types.UseMultipleSelectionProps<Item>,
  ) => WithPreactGetters<Types.UseMultipleSelectionReturnValue<Item>>)

/** Only warns: Preact has `useId`. */
export const resetIdCounter = (): void => resetCounter(host)

type PreactProps<Item> = Omit<Types.DownshiftProps<Item>, 'children'> & {
  children?: (helpers: WithPreactGetters<Types.ControllerStateAndHelpers<Item>>) => ComponentChild
}

// The class extends Preact's `Component` here.
const Downshift = /* @__PURE__ */ createDownshift(host) as unknown as ChangeTypesOf<Types.DownshiftClass> &
  (new <Item = Unchecked>(
    props: PreactProps<Item>,
  ) => Component<PreactProps<Item>>)
export default Downshift
