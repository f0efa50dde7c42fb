import * as detent from '@detent/react'
import * as React from 'react'
import {describe, expect, test} from 'vitest'
import {userEvent} from 'vitest/browser'
import {suspenseFor, testHiding} from './support/hiding'
import {frames, part, press, shown, stageFor, textsOf} from './support/page'
import {Picker, renderReact} from './support/react'

const {Activity, StrictMode, startTransition, useState} = React
const stage = stageFor(renderReact)
const Fallback = suspenseFor(React)

describe('behind a Suspense fallback', () => testHiding({framework: React, detent, stage, Curtain: Fallback}))

describe('behind a Suspense fallback in strict mode', () =>
  testHiding({
    framework: React,
    detent,
    stage: (element) => stage(<StrictMode>{element}</StrictMode>),
    Curtain: Fallback,
  }))

describe.runIf(Activity)('in a hidden Activity', () => {
  const Curtain = ({isHidden, children}) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>
  testHiding({framework: React, detent, stage, Curtain})
})

test('typing and creating go on during a transition that suspends', async () => {
  let setWaiting
  const kiwi = Promise.withResolvers()
  function Page() {
    const [isWaiting, set] = useState(false)
    setWaiting = set
    return (
      <Fallback isHidden={isWaiting}>
        <Picker multiple create={detent.creatable(() => kiwi.promise)} disabled={isWaiting} />
      </Fallback>
    )
  }
  await stage(<Page />)
  await userEvent.type(part('input'), 'Kiwi{ArrowDown}{Enter}')
  startTransition(() => setWaiting(true))
  await frames()
  kiwi.resolve('Kiwi')
  await expect.poll(shown).toBe('Kiwi')
  await press('ch')
  expect([part('input').value, textsOf('[data-part=item]')]).toEqual(['ch', ['Cherry']])
})

test('a transition to other items that suspends leaves a long search alone', async () => {
  const [items, others] = ['Row', 'Other'].map((word) => Array.from({length: 100_000}, (_, at) => `${word} ${at}`))
  let reads = 0
  const itemToString = (item) => ++reads && item
  const never = new Promise(() => {})
  const Wait = () => {
    throw never
  }
  let setWaiting
  function Page() {
    const [isWaiting, set] = useState(false)
    setWaiting = set
    return (
      <React.Suspense>
        <Picker items={isWaiting ? others : items} itemToString={itemToString} virtual={detent.windowed()} />
        {isWaiting && <Wait />}
      </React.Suspense>
    )
  }
  await stage(<Page />)
  await userEvent.type(part('input'), 'row 99999')
  await expect.poll(() => textsOf('[data-part=item]'), {timeout: 10_000}).toEqual(['Row 99999'])
  startTransition(() => setWaiting(true))
  await frames()
  await press('{ArrowDown}')
  await frames()
  expect(textsOf('[data-highlighted]')).toEqual(['Row 99999'])
  const readsSoFar = reads
  await frames()
  expect([textsOf('[data-part=item]'), reads]).toEqual([['Row 99999'], readsSoFar])
})
