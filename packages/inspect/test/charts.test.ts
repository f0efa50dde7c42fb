import {comboboxMachine, listboxMachine, remoteMachine, selectMachine, tagGroupMachine} from '@detent/core'
import {describe, expect, test} from 'vitest'
import {createMachine} from 'xstate'
import {toDefinition, toMermaid} from '../src'

const machines = {selectMachine, comboboxMachine, listboxMachine, tagGroupMachine, remoteMachine}
const statesUnder = (node) => [node, ...Object.values(node.states).flatMap(statesUnder)]
const transitionsOf = (node) => [...[...node.transitions.values()].flat(), ...(node.always ?? [])]
const outline = ({root}) =>
  statesUnder(root).map((node) => [
    node.id,
    transitionsOf(node).map(({eventType, guard, actions, target}) => [eventType, guard, actions, target?.[0].id]),
  ])

describe.each(Object.entries(machines))('%s', (_, machine) => {
  test('has a definition that is plain JSON, from which XState builds the same chart', () => {
    const definition = toDefinition(machine)
    expect(JSON.parse(JSON.stringify(definition))).toStrictEqual(definition)
    expect(definition).not.toHaveProperty('context')
    expect(outline(createMachine(definition))).toEqual(outline(machine))
  })

  test('has a diagram with every state and guard in it', () => {
    const diagram = toMermaid(machine)
    const states = statesUnder(machine.root)
    const ids = [...diagram.matchAll(/state "(?!any state).*" as (\w+)/g)].map(([, id]) => id)
    expect(new Set(ids).size).toBe(states.length - 1)
    for (const {guard} of states.flatMap(transitionsOf)) if (guard) expect(diagram).toContain(`[${guard}]`)
  })
})

test('a diagram joins events with one outcome, and shows timers and transitions of a parent', () => {
  const machine = createMachine({
    id: 'lamp',
    initial: 'off',
    on: {cut: '.off'},
    states: {
      off: {on: {press: {guard: 'hasPower', target: 'lit: "on"'}, clap: {guard: 'hasPower', target: 'lit: "on"'}}},
      'lit: "on"': {after: {500: 'off'}, on: {dim: {actions: 'halve'}}},
    },
  })
  const lit = 'lamp_lit_58_32_34on_34'
  expect(toMermaid(machine).split('\n')).toEqual([
    'stateDiagram-v2',
    '  [*] --> lamp_off',
    '  state "off" as lamp_off',
    `  lamp_off --> ${lit} : press, clap [hasPower]`,
    `  state "lit#58; #34;on#34;" as ${lit}`,
    `  ${lit} : dim / halve`,
    `  ${lit} --> lamp_off : after 500`,
    '  state "any state" as lamp__any',
    '  lamp__any --> lamp_off : cut',
    '',
  ])
})

test('one region can be drawn alone', () => {
  const diagram = toMermaid(selectMachine.states.typeahead)
  expect(diagram).toMatch(/select_typeahead_buffering --> select_typeahead_empty : .*after 500/)
  expect(diagram).not.toContain('popup')
})

test('what is not a machine is refused by name', () => {
  expect(() => toDefinition(undefined)).toThrow('`toDefinition` takes an XState machine')
  expect(() => toMermaid({states: {}})).toThrow('`toMermaid` takes an XState machine')
})
