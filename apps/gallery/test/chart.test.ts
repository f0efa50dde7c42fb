import {comboboxMachine, listboxMachine, remoteMachine, selectMachine, tagGroupMachine} from '@detent/core'
import {toMermaid} from '@detent/inspect'
import {expect, test} from 'vitest'
import {createMachine} from 'xstate'
import {regionsOf} from '../src/chart/from-machine.ts'
import {readMermaid} from '../src/chart/from-mermaid.ts'

/** What a state holds, by names alone, since the two readers give different ids. */
function shapeOf({name, initial, children, arrows}) {
  const nameOf = (id) => children.find((child) => child.id === id)?.name ?? 'any'
  if (!children.length) return name
  return {
    initial: nameOf(initial),
    children: children.map(shapeOf),
    arrows: arrows.map(({from, to, triggers}) => `${nameOf(from)} > ${nameOf(to)}: ${triggers.toSorted()}`).sort(),
  }
}

test('transitions between two states make one arrow, drawn in the state that holds both ends', () => {
  const door = createMachine({
    id: 'door',
    initial: 'shut',
    on: {slam: '.shut', knock: {}},
    states: {
      shut: {initial: 'locked', states: {locked: {on: {turn: 'free'}}, free: {on: {push: '#ajar', pull: '#ajar'}}}},
      ajar: {id: 'ajar', after: {500: 'shut'}},
    },
  })
  expect(regionsOf(door).map(shapeOf)).toEqual([
    {
      initial: 'shut',
      children: [{initial: 'locked', children: ['locked', 'free'], arrows: ['locked > free: turn']}, 'ajar'],
      arrows: ['ajar > shut: after 500', 'any > shut: slam', 'shut > ajar: pull,push'],
    },
  ])
})

test.each([selectMachine, comboboxMachine, listboxMachine, tagGroupMachine, remoteMachine])(
  'the Mermaid text of $id gives the same drawing as the machine',
  (machine) => {
    expect(readMermaid(toMermaid(machine)).regions.map(shapeOf)).toEqual(regionsOf(machine).map(shapeOf))
  },
)

test.each(['flowchart LR\n  a --> b', 'stateDiagram-v2\n  a --> b', 'stateDiagram-v2\n  note left of a'])(
  'other Mermaid text is left undrawn: %j',
  (text) => expect(readMermaid(text)).toBeUndefined(),
)
