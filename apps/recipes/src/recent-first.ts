import * as detent from '@detent/react'

const {chordOf, featureChart, featureData, highlightedRow, when} = detent

/** The keys of the items that have been picked, the latest first. */
const picks = featureData<unknown[]>('recent', [])

function highlightedKey(context: detent.PickerContext<unknown>): unknown {
  const row = highlightedRow(context)
  return row?.kind === 'item' ? context.options().itemToKey(row.item) : undefined
}

const chart = featureChart({
  guards: {
    'recent:isEmpty': when((context) => !picks.of(context).length),
    'recent:isOnPick': when((context) => picks.of(context).includes(highlightedKey(context))),
  },
  actions: {
    'recent:add': picks.change((keys, {selection, options}) => {
      const selected = selection.items().map((item) => options().itemToKey(item))
      return [...new Set([...selected.reverse(), ...keys])]
    }),
    'recent:remove': picks.change((keys, context) => keys.filter((key) => key !== highlightedKey(context))),
  },
  states: {
    recent: {
      initial: 'none',
      on: {picked: {target: '.some', actions: 'recent:add'}},
      states: {
        none: {},
        some: {
          always: {guard: 'recent:isEmpty', target: 'none'},
          on: {'recent:forget': {guard: 'recent:isOnPick', actions: 'recent:remove'}},
        },
      },
    },
  },
})

/** Lists the latest picks first. Shift+Delete forgets the highlighted one. */
export const recentFirst = (most = 3): detent.PageFeature => ({
  id: 'recent',
  chart,
  items(items, inputs) {
    const {itemToKey} = inputs.options()
    const latest = picks.of(inputs).slice(0, most)
    const recent = latest.flatMap((key) => items.filter((item) => itemToKey(item) === key))
    return recent.length ? [...recent, ...items.filter((item) => !recent.includes(item))] : items
  },
  announce: ({event, before}) =>
    event.type === 'recent:forget' ? `${highlightedRow(before.context)?.label} is no longer recent` : undefined,
  extend: () => ({
    eventForKey: (event) =>
      event.shiftKey && chordOf(event) === 'Delete' ? {type: 'recent:forget', origin: 'key'} : undefined,
  }),
})
