import * as detent from '@detent/downshift'
import * as downshift from 'downshift'
import {describe, expect, inject, test} from 'vitest'
import {rules} from './walks/rules'
import {subjects} from './walks/subjects'
import {STEPS, walk} from './walks/walk'

const count = Number(process.env.DETENT_WALKS ?? inject('walks'))
const firstSeed = Number(process.env.DETENT_FIRST_SEED ?? 0)

async function failuresOf(subject, walks: number, options) {
  const failures = []
  // React takes a stack trace for each element that it makes.
  const {stackTraceLimit} = Error
  Error.stackTraceLimit = 0
  for (let seed = firstSeed; seed < firstSeed + walks; seed++) {
    try {
      walk(subject, seed, options)
    } catch (error) {
      failures.push(`Seed ${seed}: ${error.message}`)
    }
    // What a walk has made can be collected only after a turn of the event loop.
    await new Promise(setImmediate)
  }
  Error.stackTraceLimit = stackTraceLimit
  return failures.join('\n\n')
}

/** StrictMode renders twice, and runs the effects of a mount twice. */
const doubling = {explains: (field, {step}) => field === 'renders' || (field === 'scrolls' && !step)}

describe.each(subjects)('$name', (subject) => {
  test(`does as Downshift does on ${count} walks of ${STEPS} steps`, {timeout: 30_000 + count * 2000}, async () => {
    const met = {}
    const onRule = (name: string) => Object.assign(met, {[name]: (met[name] ?? 0) + 1})
    const failures = await failuresOf(subject, count, {reference: downshift, candidate: detent, rules, onRule})
    if (process.env.DETENT_WALKS) console.log(subject.name, met)
    expect(failures.length, failures).toBe(0)
    // A rule that grew to cover every step would leave nothing to compare.
    expect(Object.values(met).reduce((sum, times) => sum + times, 0)).toBeLessThan((count * STEPS) / 5)
  })

  test('does in StrictMode as it does outside', {timeout: 30_000 + count * 200}, async () => {
    const failures = await failuresOf(subject, count / 20, {
      reference: detent,
      candidate: detent,
      strict: true,
      rules: [doubling],
    })
    expect(failures.length, failures).toBe(0)
  })
})
