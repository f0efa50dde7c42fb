import {animated, matchText} from '@detent/dom'
import {recorder, replay} from '@detent/inspect'
import {renderToString} from 'react-dom/server'
import {expect, test} from 'vitest'
import {press} from '#person'
import {reactWidget} from '../support/adapter-react'
import {fruit, inEveryAdapter} from '../support/mount'

inEveryAdapter('`animated()`', ({start}) => {
  const options = {filter: matchText(), features: [animated()]}

  test('shows its states to an inspector', async () => {
    const states = []
    const inspect = ({type, snapshot}) => type === '@xstate.snapshot' && states.push(snapshot.value.animation)
    await start('combobox', {...options, inspect})
    await press('{ArrowDown}')
    states.length = 0
    await press('{Escape}')
    expect(states).toEqual(['closing', 'idle'])
  })

  test('is recorded and replayed', async () => {
    const tape = recorder()
    const box = await start('combobox', {...options, inspect: tape})
    await press('an{ArrowDown}{Enter}{ArrowDown}{ArrowDown}')
    expect(JSON.stringify(tape)).toContain('animated:end')
    expect(replay(JSON.stringify(tape), {items: fruit, ...options}).state).toEqual(box.state)
  })
})

test.each([false, true])('A server draws the same with `animated()` as without, when open is %s', (initialIsOpen) => {
  const draw = (features) =>
    renderToString(
      reactWidget({
        kind: 'select',
        options: {items: fruit, initialIsOpen, features},
        markup: {popup: true},
        onView() {},
      }),
    )
  expect(draw([animated()])).toBe(draw([]))
})
