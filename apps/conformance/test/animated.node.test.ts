import {animated, matchText} from '@detent/dom'
import {recorder, replay} from '@detent/inspect'
import {expect, test} from 'vitest'
import {press} from '#person'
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
