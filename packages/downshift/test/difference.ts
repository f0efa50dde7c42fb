import {expect, test} from 'vitest'
import {detent, downshift} from './widgets'

/**
 * A named difference: one scenario, and what it gives with each package. `manual.test.ts` holds these names to
 * the walks' rules and to the table in the manual.
 */
export function difference(
  name: string,
  scenario: (library) => unknown,
  results: {downshift: unknown; detent: unknown},
) {
  test(`${name}: Detent`, () => expect(scenario(detent)).toEqual(results.detent))
  test(`${name}: Downshift`, () => expect(scenario(downshift)).toEqual(results.downshift))
}

export function thrownBy(work: () => unknown) {
  try {
    work()
  } catch (error) {
    return error.message
  }
}
