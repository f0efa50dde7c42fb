type Makers = Record<string, () => unknown>

const makers = /* @__PURE__ */ Symbol('makers')
const accessors: Record<string, PropertyDescriptor> = {}

const accessorFor = (name: string): PropertyDescriptor =>
  (accessors[name] ??= {
    enumerable: true,
    configurable: true,
    get(this: {[makers]: Makers}): unknown {
      return this[makers][name]?.()
    },
  })

/**
 * Gives a view those of these facts that it lacks, each worked out when it is read. All views share the accessors. With
 * one of its own, an object is stored as a hash table, which takes five times the memory.
 */
export function withLazyFacts<View extends object, Facts extends Makers>(
  view: View,
  facts: Facts,
): View & {readonly [Name in keyof Facts]: ReturnType<Facts[Name]>} {
  Object.defineProperty(view, makers, {value: facts, configurable: true})
  for (const name in facts) if (!(name in view)) Object.defineProperty(view, name, accessorFor(name))
  // It has just been given them.
  return view as never
}
