import type {GroupRow} from '../../list/rows'
import {choose, toggling} from '../../picker/choices'
import {relisted} from '../../picker/context'
import {type FeatureChart, featureChart} from '../../picker/feature-chart'
import {enabledItems} from '../../picker/navigation'
import {targetOf} from '../../picker/regions/highlight'
import {update, when} from '../../picker/regions/region'
import {groupToggleKey} from './arrange'
import {headersSelect} from './options'

const recomplete = {guard: 'hasCompletion', actions: 'tellRehighlighted'}

/** What a header does when it is chosen or toggled. A function, so that a bundle without groups can leave it out. */
const createChart = (): FeatureChart =>
  featureChart({
    guards: {
      collapsesOnChoice: when((context, {row}) => row.kind === 'group' && !headersSelect(context)),
      // With Shift, a header is the end of a range like any other row.
      isSelectableGroup: when((context, {row, extend}) => row.kind === 'group' && headersSelect(context) && !extend),
      onGroupRow: when((context, event) => context.list.rowAt(targetOf(context, event))?.kind === 'group'),
    },
    actions: {
      toggleGroup: update((context, event) => {
        const row = event.row ?? context.list.rowAt(targetOf(context, event))
        const key = groupToggleKey(context.query, row.label)
        const others = context.toggledGroups.filter((toggled) => toggled !== key)
        return relisted(context, {
          toggledGroups: others.length < context.toggledGroups.length ? others : [...others, key],
          lastCollapsed: row.kind === 'group' && row.expanded ? row.label : context.lastCollapsed,
        })
      }),
      toggleMembers: update((context, {row}: {row: GroupRow}) => {
        const members = enabledItems(context, row.firstIndex, row.firstIndex + row.count)
        return choose(context, toggling(context, members), () => ({row}))
      }),
    },
    states: {
      rows: {
        on: {
          'group.toggle': {guard: 'onGroupRow', actions: 'toggleGroup'},
          chosen: {guard: 'collapsesOnChoice', actions: 'toggleGroup'},
        },
      },
      selection: {states: {choice: {on: {chosen: {guard: 'isSelectableGroup', actions: 'toggleMembers'}}}}},
      text: {states: {editing: {on: {'group.toggle': recomplete, 'group.enterHeader': recomplete}}}},
      highlight: {
        on: {
          'group.toggle': {guard: 'onAnotherRow', target: '.pointer', actions: 'highlightTarget'},
          'group.enterHeader': {target: '.keyboard', actions: 'highlightTarget'},
        },
      },
    },
  })

export const groupsChart: FeatureChart = /* @__PURE__ */ createChart()
