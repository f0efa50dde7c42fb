import type {Signals} from './signals'

type List = readonly unknown[]

/**
 * Reads each element through the owner's array, so that it is the very proxy that the owner sees. A framework makes
 * those proxies on demand, and this way it makes none for the items that nobody looks at.
 */
function throughOwner(copy: List, list: List, contents: List): List {
  return new Proxy(copy, {
    get(_, key) {
      const element: unknown = Reflect.get(copy, key)
      const isStillThere = typeof element === 'object' && element === Reflect.get(contents, key)
      return isStillThere ? Reflect.get(list, key) : element
    },
  })
}

/** A plain loop, since a controlled text has this run on every key, over as many as two million items. */
function haveSameElements(one: List, other: List): boolean {
  if (one.length !== other.length) return false
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false
  return true
}

/**
 * A chart relies on its arrays never changing, and an owner may change one in place. So the chart gets a copy of each,
 * which stays the same object for as long as it has the same elements.
 */
export function createListCopier({unwrap, trackList}: Signals): (name: string, list: List) => List {
  const known = new Map<string, {list: List; copy: List; given: List}>()
  return (name, list) => {
    trackList?.(list)
    const contents = unwrap?.(list) ?? list
    const last = known.get(name)
    if (last?.list === list && haveSameElements(last.copy, contents)) return last.given
    const copy = contents.slice()
    const given = contents === list ? copy : throughOwner(copy, list, contents)
    known.set(name, {list, copy, given})
    return given
  }
}

/** For a value that passes between a chart and its owner once. Vue writes through to an array that is put in a ref. */
export function unshared<Value>(value: Value): Value {
  // A copy of an array has that array's type.
  return Array.isArray(value) ? ([...value] as Value) : value
}
