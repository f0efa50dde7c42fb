import {expect, test, vi} from 'vitest'
import {assign, createActor, createMachine, initialTransition, raise} from 'xstate'
import * as internals from '../src/engine/xstate-internals'

// Each test holds XState to one thing that it does and does not document, on a machine that is none of Detent's.

const lamp = (actions = {}) =>
  createMachine(
    {
      id: 'lamp',
      context: ({input}) => ({watts: input?.watts}),
      initial: 'off',
      states: {
        off: {
          on: {press: {guard: ({context}) => context.watts, target: 'on', actions: ['click', raise({type: 'warm'})]}},
        },
        on: {tags: 'lit', after: {10: 'off'}, on: {warm: {actions: assign({isWarm: true})}}},
      },
    },
    {actions},
  )
const press = {type: 'press'}
const input = {watts: 60}

test('an actor calls the methods that have been put on a machine, and the earlier ones stay bound to it', () => {
  const called = []
  const names = ['getInitialSnapshot', 'start', 'transition', 'getPersistedSnapshot', 'restoreSnapshot']
  const logging = (earlier) =>
    Object.fromEntries(
      names.map((name) => [name, (...all) => called.push(name) && earlier[name].apply(undefined, all)]),
    )
  const machine = internals.withMethods(lamp(), logging).provide({})
  const actor = createActor(machine, {input}).start()
  actor.send(press)
  expect(createActor(machine, {snapshot: actor.getPersistedSnapshot()}).getSnapshot().value).toBe('on')
  expect(called).toEqual(names)
  actor.stop()
})

test('a copy of a snapshot answers for its own context', () => {
  const [dead] = initialTransition(lamp(), {})
  const live = internals.withContext(dead, input)
  expect([dead.can(press), live.can(press), live.matches('off'), live.hasTag('lit')]).toEqual([
    false,
    true,
    true,
    false,
  ])
})

test('an action with a `resolve` of its own gives the next snapshot, which later actions see', () => {
  const double = internals.assignOnly(({context}) => ({watts: context.watts * 2}))
  const before = internals.firstSnapshotOf(lamp({click: double}), input)
  const after = internals.snapshotAfter(lamp(), before, press)
  expect([before.context, after.context, after.value]).toEqual([input, {watts: 120, isWarm: true}, 'on'])
})

test('a snapshot goes by its own machine, whichever is handed it', () => {
  const own = lamp()
  const other = createMachine({initial: 'off', states: {off: {}}})
  const after = internals.snapshotAfter(other, internals.firstSnapshotOf(own, input), press)
  expect([after.value, internals.machineOf(after)]).toEqual(['on', own])
})

test('with next to no scope, a machine takes a whole step, and runs no effect and no timer', () => {
  vi.useFakeTimers()
  const click = vi.fn()
  const machine = lamp({click})
  const after = internals.snapshotAfter(machine, internals.firstSnapshotOf(machine, input), press)
  expect([after.context.isWarm, click.mock.calls.length, vi.getTimerCount()]).toEqual([true, 0, 0])
  vi.useRealTimers()
})

test('what the first transition throws comes out', () => {
  expect(() => internals.firstSnapshotOf(createMachine({context: () => JSON.parse('{')}), {})).toThrow(SyntaxError)
})

test('an actor can leave its snapshot to a keeper, run its timers, show as stopped, and go on', () => {
  vi.useFakeTimers()
  const machine = lamp()
  let snapshot = internals.firstSnapshotOf(machine, input)
  let isStopped = true
  const keeper = {
    getSnapshot: () => snapshot,
    step: (_, next) => (snapshot = next(snapshot)),
    isStopped: () => isStopped,
  }
  const actor = internals.startActorFor(machine, keeper, {})
  actor.send(press)
  expect([actor.getSnapshot().status, snapshot.value, actor.logic.config]).toEqual(['stopped', 'on', machine.config])
  isStopped = false
  vi.runAllTimers()
  expect([actor.getSnapshot().status, snapshot.value]).toEqual(['active', 'off'])
  vi.useRealTimers()
})

test('an actor has one scope, and is stopped by an event', () => {
  const [scopes, stops] = [new Set(), []]
  const machine = internals.withMethods(lamp(), ({transition}) => ({
    start: (_, scope) => scopes.add(scope),
    transition: (snapshot, event, scope) =>
      scopes.add(scope) && stops.push(internals.isStop(event)) && transition(snapshot, event, scope),
  }))
  const actor = createActor(machine).start()
  actor.send(press)
  actor.stop()
  expect([scopes.size, stops]).toEqual([1, [false, true]])
})

test('the input can be read while a snapshot is restored', () => {
  let read
  const machine = internals.withMethods(lamp(), ({restoreSnapshot}) => ({
    restoreSnapshot(snapshot, scope) {
      read = internals.inputOf(scope)
      return restoreSnapshot(snapshot, scope)
    },
  }))
  createActor(machine, {input, snapshot: createActor(machine).getPersistedSnapshot()})
  expect(read).toBe(input)
})

test('deferred work sees the new snapshot, before subscribers do', () => {
  const heard = []
  const machine = internals.withMethods(lamp(), ({transition}) => ({
    transition(snapshot, event, scope) {
      internals.afterTransition(scope, () => heard.push(`work ${scope.self.getSnapshot().value}`))
      return transition(snapshot, event, scope)
    },
  }))
  const actor = createActor(machine, {input}).start()
  actor.subscribe(({value}) => heard.push(`subscriber ${value}`))
  actor.send(press)
  expect(heard).toEqual(['work on', 'subscriber on'])
  actor.stop()
})

test('an inspector can be told of a step, and hears a microstep even of an event that is ignored', () => {
  const heard = []
  const machine = internals.withMethods(lamp(), () => ({
    start: (snapshot, scope) => internals.reportStep(scope, {type: 'inner'}, snapshot),
  }))
  const inspect = ({type, event}) => ['inner', 'press'].includes(event?.type) && heard.push(`${type} ${event.type}`)
  createActor(machine, {inspect}).start().send(press)
  expect(heard).toEqual([
    '@xstate.snapshot inner',
    '@xstate.event press',
    '@xstate.microstep press',
    '@xstate.snapshot press',
  ])
})
