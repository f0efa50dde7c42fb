import {aFruit} from './fruit'

// What programs pass though Downshift's types rule it out. Half of all walks are given these.

export const labels = {
  name: (item) => item?.name ?? '',
  optional: (item) => item?.name,
  number: (item) => item?.id,
  patchy: (item) => (item?.id % 3 ? item.name : null),
}

export const someLabels = (random) => (random.isLoose ? random.pick(Object.keys(labels)) : 'name')

/** One of the loose values at times, if this walk has any, and otherwise the usual one. */
export const orLoose = (random, usual, ...loose) => (random.isLoose && random.chance(0.3) ? random.pick(loose) : usual)

export const aText = (random, texts) => orLoose(random, random.pick(texts), null, undefined, 0, 42, false)

export const aSelection = (random) =>
  orLoose(random, random.chance(0.2) ? null : aFruit(random), '', '', false, 0, undefined)

export const anOpenState = (random) => orLoose(random, random.chance(0.6), '', 0, null, 'ap', 3)
