import {withHost} from './engine/bare-actor'
import {withStates} from './engine/join'
import {withPersistence} from './engine/persistence'
import {creatableChart} from './features/creatable/chart'
import {groupsChart} from './features/groups/chart'
import {reportsChart} from './features/remote/reports'
import {type BuiltIn, createComboboxChart, createListboxChart, createSelectChart} from './picker/charts'
import {pickerPersistence} from './picker/persistence'
import type {PickerChart, PickerMachine} from './picker/snapshot'
import {createTagGroupChart} from './tag-group/chart'
import {tagGroupPersistence} from './tag-group/persistence'
import type {TagGroupMachine} from './tag-group/types'

// The charts as machines that stand by themselves. A widget needs none of this, so its bundle leaves this file out.

/** The machine has the states of Detent's own features from the start, so that a drawing of it is whole. */
function pickerMachine(createChart: (builtIn: BuiltIn) => PickerChart): PickerMachine {
  const charts = [reportsChart, groupsChart, creatableChart]
  const chart = createChart({charts, addTo: (machine) => charts.reduce<PickerMachine>(withStates, machine)})
  return withHost(withPersistence(chart.machine, pickerPersistence), chart)
}

function createTagGroupMachine(): TagGroupMachine {
  const chart = createTagGroupChart()
  return withHost(withPersistence(chart.machine, tagGroupPersistence), chart)
}

/** The select's chart, for `createActor`. Its input is the options of `useSelect`. */
export const selectMachine: PickerMachine = /* @__PURE__ */ pickerMachine(createSelectChart)
/** The combobox's chart, for `createActor`. Its input is the options of `useCombobox`. */
export const comboboxMachine: PickerMachine = /* @__PURE__ */ pickerMachine(createComboboxChart)
/** The listbox's chart, for `createActor`. Its input is the options of `useListbox`. */
export const listboxMachine: PickerMachine = /* @__PURE__ */ pickerMachine(createListboxChart)
/** The tag group's chart, for `createActor`. Its input is the options of `useTagGroup`. */
export const tagGroupMachine: TagGroupMachine = /* @__PURE__ */ createTagGroupMachine()
