import fc from 'fast-check'
import {afterEach, beforeEach, describe, test, vi} from 'vitest'
import {walkWithCommands, walkWithLocks} from './support/everyday-walk'
import {aGridStep, aMentionsStep, aStep, aTreeStep, walk, walkBothWays, walkByKey} from './support/picker-walk'
import {aSetup, printed} from './support/random-setups'
import {aGridSetup, aMentionsSetup, aTreeSetup} from './support/shapes'
import {aTagGroupSetup, aTagGroupStep, walkTagGroup} from './support/tag-group-walk'

const steps = Number(process.env.DETENT_STEPS ?? 5000)
const seed = Number(process.env.DETENT_SEED ?? 1)
const noTimeout = 0

beforeEach(() => vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']}))
afterEach(() => vi.useRealTimers())

async function holdsOver(count, setups, step, take) {
  const walks = fc.array(step, {maxLength: 80, size: 'max'})
  let taken = 0
  const property = fc.asyncProperty(setups, walks, async (setup, each) => {
    taken += (await take(setup, each)).length
  })
  for (let round = 0; taken < count; round++) {
    const {failed, counterexample, errorInstance} = await fc.check(property, {
      seed: seed * 1e6 + round,
      numRuns: 25,
      unbiased: true,
    })
    if (failed) throw new Error(`This walk fails: ${printed(counterexample)}`, {cause: errorInstance})
  }
}

test('a picker keeps its invariants on random walks', () => holdsOver(steps, aSetup, aStep, walk), noTimeout)

test(
  'a parent that accepts every change makes no difference',
  () => holdsOver(steps / 5, aSetup, aStep, walkBothWays),
  noTimeout,
)

test(
  'a parent that holds keys gets what one that holds items does',
  () => holdsOver(steps / 5, aSetup, aStep, walkByKey),
  noTimeout,
)

describe.each([
  ['a tree', aTreeSetup, aTreeStep],
  ['a grid', aGridSetup, aGridStep],
  ['mentions', aMentionsSetup, aMentionsStep],
])('With %s', (_, setups, step) => {
  test('a picker keeps its invariants', () => holdsOver(steps / 2, setups, step, walk), noTimeout)
  test(
    'a parent that accepts every change makes no difference',
    () => holdsOver(steps / 5, setups, step, walkBothWays),
    noTimeout,
  )
})

test('no person removes a locked item', () => holdsOver(steps / 5, aSetup, aStep, walkWithLocks), noTimeout)

test('commands run only when asked', () => holdsOver(steps / 5, aSetup, aStep, walkWithCommands), noTimeout)

test(
  'a tag group keeps its invariants on random walks',
  () => holdsOver(steps / 5, aTagGroupSetup, aTagGroupStep, walkTagGroup),
  noTimeout,
)
