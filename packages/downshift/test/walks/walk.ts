import {seeded} from './random'
import {commonSteps, createStage, print} from './stage'

export const STEPS = 30

function* play(subject, library, setup, steps, options?) {
  const stage = createStage(subject, library, setup, options)
  try {
    stage.mount()
    yield stage.observe()
    for (const step of steps) {
      commonSteps[step.do](stage, step)
      yield stage.observe()
    }
  } finally {
    stage.unmount()
  }
}

/** What the reference shows up to the step at which it throws, if any: no working program takes that step. */
function playUntilItThrows(subject, library, setup, steps) {
  const observations = []
  try {
    for (const observation of play(subject, library, setup, steps)) observations.push(observation)
  } catch (error) {
    if (!setup.isLoose) throw error
  }
  return observations
}

function differingKeys(a, b) {
  const keys = []
  for (const key in a) if (a[key] !== b[key]) keys.push(key)
  for (const key in b) if (!(key in a)) keys.push(key)
  return keys
}

const differingFields = (theirs, ours) =>
  ['seen', 'rendered'].flatMap((kind) => differingKeys(theirs[kind], ours[kind]))
const fieldOf = ({seen, rendered}, field: string) => seen[field] ?? rendered[field]

function report(subject, seed, setup, steps, fields, {theirs, ours, before}) {
  return [
    `${subject.name}, seed ${seed}: a difference that no rule names.`,
    `setup: ${print(setup)}`,
    ...steps.map((step) => `  ${print(step)}`),
    `before: ${print(before?.state)}`,
    ...fields.map((field) => `${field}\n  downshift: ${fieldOf(theirs, field)}\n  detent:    ${fieldOf(ours, field)}`),
  ].join('\n')
}

/**
 * Takes one seeded walk with both packages and compares them after every step. A rule may account for a difference:
 * by naming the fields that differ, or, where the states part ways, by giving the state that Detent must have.
 * After the latter both widgets are mounted afresh, so the remaining steps are compared too.
 */
export function walk(
  subject,
  seed: number,
  {reference, candidate, rules, strict = false, onRule = (_name: string) => {}},
) {
  const random = seeded(seed)
  const setup = {...subject.setup(random), isLoose: random.isLoose}
  const aStep = () => (setup.delay && random.chance(0.3) ? {do: 'wait', ms: setup.delay} : subject.step(random, setup))
  let steps = Array.from({length: STEPS}, aStep)
  while (steps.length > 0) {
    const expected = playUntilItThrows(subject, reference, setup, steps)
    if (expected.length <= steps.length) onRule('the reference throws')
    if (expected.length === 0) return
    let taken = 0
    let before: unknown
    for (const ours of play(subject, candidate, setup, steps, {strict})) {
      const moment = {subject: subject.name, setup, step: steps[taken - 1], before, theirs: expected[taken], ours}
      let fields = differingFields(moment.theirs, ours)
      let parted = false
      for (const rule of rules) {
        if (fields.length === 0) break
        if (rule.partsWays?.(moment)) {
          parted = true
          fields = []
          onRule(rule.name)
        } else if (rule.explains) {
          const left = fields.filter((field) => !rule.explains(field, moment))
          if (left.length < fields.length) onRule(rule.name)
          fields = left
        }
      }
      if (fields.length > 0) throw new Error(report(subject, seed, setup, steps.slice(0, taken), fields, moment))
      if (parted && taken === 0) throw new Error(`${subject.name}, seed ${seed}: the states differ on mount.`)
      if (parted || taken === steps.length) break
      before = ours
      taken++
      if (taken === expected.length) break
    }
    steps = steps.slice(taken)
  }
}
