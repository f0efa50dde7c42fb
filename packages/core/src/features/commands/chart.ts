import {and, stateIn} from 'xstate'
import {rowsAreStale} from '../../picker/ask-features'
import {type FeatureChart, featureChart} from '../../picker/feature-chart'
import {type FeatureData, featureData} from '../../picker/feature-data'
import {canHighlight, highlightAt, highlightedRow, seekItem} from '../../picker/navigation'
import {targetOf} from '../../picker/regions/highlight'
import {type Context, onEach, update, when} from '../../picker/regions/region'
import type {PickerSnapshot} from '../../picker/snapshot'
import {itemNamedByText} from '../../picker/typed-text'

/** How many commands have run, and the last one's place among the items on offer. */
export const runs: FeatureData<{count: number; index: number}> = /* @__PURE__ */ featureData('commands', {
  count: 0,
  index: -1,
})

export const isPalette = <Item>(snapshot: PickerSnapshot<Item>): boolean => snapshot.matches({commands: 'palette'})

/** The first row that Enter can run. Rows for an earlier text do not count: Enter waits for their successors. */
const firstCommandIn = (context: Context): number => (rowsAreStale(context) ? -1 : seekItem(context))

/** A function, so that a bundle without commands can leave it out. */
function createChart(): FeatureChart {
  const inPalette = stateIn({commands: 'palette'})
  // A transition that does nothing keeps the region's own from being taken.
  const ignoredInPalette = {guard: 'commands:inPalette'}
  return featureChart({
    guards: {
      'commands:inPalette': inPalette,
      'commands:awaitsRows': when(rowsAreStale),
      'commands:isItem': when((_, {row}) => row.kind === 'item'),
      'commands:entersName': and([
        stateIn('#open'),
        when((context) => !highlightedRow(context) && itemNamedByText(context)),
      ]),
      'commands:lacksHighlight': and([
        inPalette,
        when((context) => context.options().highlightedIndex === undefined && firstCommandIn(context) >= 0),
      ]),
      'commands:missesRows': and([
        inPalette,
        when((context, event) => !canHighlight(context, targetOf(context, event))),
      ]),
    },
    actions: {
      'commands:run': runs.change(({count}, context, {row}) => ({
        count: count + 1,
        index: row?.kind === 'item' ? row.index : (itemNamedByText(context)?.index ?? -1),
      })),
      'commands:highlightFirst': update((context) => ({highlight: highlightAt(context, firstCommandIn(context))})),
    },
    states: {
      commands: {
        initial: 'list',
        states: {
          list: {on: {'commands:inputFound': 'palette'}},
          // An Enter that no state takes would be left to the page, and could not wait for its rows.
          palette: {on: {'commands:inputLost': 'list', 'key.enter': {guard: 'commands:awaitsRows', target: 'palette'}}},
        },
      },
      selection: {
        states: {
          choice: {
            on: {
              chosen: {guard: 'commands:isItem', actions: ['commands:run', 'tellPicked']},
              'key.enter': {guard: 'commands:entersName', actions: ['commands:run', 'tellPicked']},
              // These would accept the highlight, or the item that the text names.
              ...onEach(['blur', 'input.commit', 'key.altUp'], {}),
            },
          },
        },
      },
      text: {
        states: {editing: {on: {'key.escape': ignoredInPalette}}, composing: {on: {'key.escape': ignoredInPalette}}},
      },
      highlight: {
        on: {blur: ignoredInPalette, ...onEach(['item.hover', 'item.click'], {guard: 'commands:missesRows'})},
        states: {
          none: {always: {guard: 'commands:lacksHighlight', target: 'default', actions: 'commands:highlightFirst'}},
          pointer: {on: {'menu.leave': ignoredInPalette}},
        },
      },
    },
  })
}

export const commandsChart: FeatureChart = /* @__PURE__ */ createChart()
