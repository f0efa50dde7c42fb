/** A small seeded generator (a linear congruence, of which the high bits are used), so a walk replays by its seed. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  const next = () => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39
    return (state >>> 0) / 2 ** 32
  }
  const int = (from: number, to: number) => from + Math.floor(next() * (to - from + 1))
  const chance = (probability: number) => next() < probability
  const pick = <T>(choices: readonly T[]) => choices[int(0, choices.length - 1)] as T
  return {
    /** Whether this walk is given the values of `loose.ts`. */
    isLoose: seed % 2 === 1,
    int,
    chance,
    pick,
    /** `{[name]: value}` with the given probability, else nothing. */
    maybe: (probability: number, props: object) => (chance(probability) ? props : {}),
    weighted<T>(choices: [weight: number, make: () => T][]) {
      let left = next() * choices.reduce((sum, [weight]) => sum + weight, 0)
      for (const [weight, make] of choices) {
        left -= weight
        if (left < 0) return make()
      }
      throw new Error('Every choice has the weight 0.')
    },
  }
}

export type Random = ReturnType<typeof seeded>
