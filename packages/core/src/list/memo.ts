import {same} from './items'

/** Gives the value that was last made for a key while its inputs are the same, and otherwise makes it again. */
export type Memo = <Value>(key: object, inputs: unknown[], make: () => Value) => Value

/** A memo keeps nothing once its key is gone. Use one for one kind of value. */
export function createMemo(): Memo {
  const known = new WeakMap<object, {inputs: unknown[]; value: unknown}>()
  return <Value>(key: object, inputs: unknown[], make: () => Value): Value => {
    const last = known.get(key)
    const entry = last && same(last.inputs, inputs) ? last : {inputs, value: make()}
    known.set(key, entry)
    // It was made by the same call, from the same inputs.
    return entry.value as Value
  }
}
