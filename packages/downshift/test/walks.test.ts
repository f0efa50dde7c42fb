import * as detent from '@detent/downshift'
import * as downshift from 'downshift'
import {expect, inject, test} from 'vitest'
import {rules} from './walks/rules'
import {subjects} from './walks/subjects'
import {STEPS, walk} from './walks/walk'

const count = Number(process.env.DETENT_WALKS ?? inject('walks'))
const firstSeed = Number(process.env.DETENT_FIRST_SEED ?? 0)

test.for(subjects)(
  `$name does as Downshift does on ${count} walks of ${STEPS} steps`,
  {timeout: 30_000 + count * 1000},
  (subject) => {
    const met = {}
    const onRule = (name: string) => Object.assign(met, {[name]: (met[name] ?? 0) + 1})
    for (let seed = firstSeed; seed < firstSeed + count; seed++) {
      walk(subject, seed, {reference: downshift, candidate: detent, rules, onRule})
    }
    if (process.env.DETENT_WALKS) console.log(subject.name, met)
    // A rule that grew to cover every step would leave nothing to compare.
    expect(Object.values(met).reduce((sum, times) => sum + times, 0)).toBeLessThan((count * STEPS) / 5)
  },
)
