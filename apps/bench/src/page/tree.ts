import type {City} from './picker.ts'

export interface Place extends City {
  children?: Place[]
}

/** Where each level starts: one root, then 10, 100 and 1,000 branches, and then the leaves. */
const levelStarts = [0, 1, 11, 111, 1111]

export const leafCountIn = (count: number): number => count - (levelStarts.at(-1) ?? 0)

/** The cities as a tree of five levels, each spread evenly over the one above. It gives the root. */
export function treeOf(cities: City[]): Place {
  const places: Place[] = cities.map((city) => ({...city}))
  const levels = levelStarts.map((start, level) => places.slice(start, levelStarts[level + 1]))
  for (const [level, inner] of levels.entries()) {
    const outer = levels[level - 1] ?? []
    for (const [at, place] of inner.entries()) {
      const parent = outer[Math.floor((at * outer.length) / inner.length)]
      if (parent) parent.children ??= []
      parent?.children?.push(place)
    }
  }
  return places[0] ?? {id: 0, label: ''}
}
