import {comboboxChart, listboxChart, type PickerMachine, selectChart} from './picker/charts'
import {type TagGroupMachine, tagGroupChart} from './tag-group/chart'

// A bundler can drop an unused call that is marked pure, but not an unused property read.
const machineOf = <Machine>({machine}: {machine: Machine}): Machine => machine

/** The select's chart. Its input is the options of `useSelect`. */
export const selectMachine: PickerMachine = /* @__PURE__ */ machineOf(selectChart)
/** The combobox's chart. Its input is the options of `useCombobox`. */
export const comboboxMachine: PickerMachine = /* @__PURE__ */ machineOf(comboboxChart)
/** The listbox's chart. Its input is the options of `useListbox`. */
export const listboxMachine: PickerMachine = /* @__PURE__ */ machineOf(listboxChart)
/** The tag group's chart. Its input is the options of `useTagGroup`. */
export const tagGroupMachine: TagGroupMachine = /* @__PURE__ */ machineOf(tagGroupChart)
