import type {Component} from 'react'
import {createDownshift} from './component/downshift'
import {resetCounter} from './ids'
import {createUseCombobox} from './picker/use-combobox'
import {createUseSelect} from './picker/use-select'
import {reactHost} from './react-host'
import {createUseMultipleSelection} from './tags/use-multiple-selection'
import {createUseTagGroup} from './tags/use-tag-group'
import type {Unchecked} from './types/common'
import type {DownshiftProps} from './types/component'

export type * from './types/index'

const host = /* @__PURE__ */ reactHost('native')

export const useSelect = /* @__PURE__ */ createUseSelect(host)
export const useCombobox = /* @__PURE__ */ createUseCombobox(host)
export const useTagGroup = /* @__PURE__ */ createUseTagGroup(host)
/** @deprecated `useTagGroup` takes its place. */
export const useMultipleSelection = /* @__PURE__ */ createUseMultipleSelection(host)

/** Restarts the generated ids, for server rendering before React 18. */
export const resetIdCounter = (): void => resetCounter(host)

const Downshift = /* @__PURE__ */ createDownshift(host)
type Downshift<Item = Unchecked> = Component<DownshiftProps<Item>>
export default Downshift
