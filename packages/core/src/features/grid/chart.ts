import {and, not, stateIn} from 'xstate'
import {type FeatureChart, featureChart} from '../../picker/feature-chart'
import {featureData} from '../../picker/feature-data'
import {highlightAt, highlightedRow} from '../../picker/navigation'
import {onEach, update, when} from '../../picker/regions/region'
import {type Aim, aimAfter} from './moves'

export const id = 'grid'

const nowhere: Aim = {position: -1, column: 0}

/** A function, so that a bundle without a grid can leave it out. */
function createChart(): FeatureChart {
  const aim = featureData(id, nowhere)
  const move = {guard: 'grid:onCell', target: '.keyboard', actions: ['tellMoved', 'grid:aim', 'grid:move']}
  return featureChart({
    guards: {
      'grid:onCell': and([stateIn('#open'), when((context) => context.list.lines && highlightedRow(context))]),
      'grid:onNoCell': not('grid:onCell'),
    },
    actions: {
      'grid:aim': aim.change(aimAfter),
      'grid:move': update((context) => ({highlight: highlightAt(context, aim.of(context).position)})),
      'grid:forgetAim': aim.change(() => nowhere),
    },
    states: {
      grid: {
        initial: 'outside',
        on: onEach(['queried', 'closed'], {actions: 'grid:forgetAim'}),
        states: {
          // Here the keys are those of a list, and Left and Right are the text's.
          outside: {always: {guard: 'grid:onCell', target: 'onCell'}},
          onCell: {always: {guard: 'grid:onNoCell', target: 'outside'}},
        },
      },
      highlight: {
        on: {
          ...onEach(['key.down', 'key.up', 'key.pageDown', 'key.pageUp'], move),
          'grid:forward': move,
          'grid:back': move,
          'grid:lineStart': move,
          'grid:lineEnd': move,
        },
      },
    },
  })
}

export const gridChart: FeatureChart = /* @__PURE__ */ createChart()
