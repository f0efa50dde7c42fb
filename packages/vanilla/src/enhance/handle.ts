import type {View} from './control/view'
import type {EnhancedSelect} from './options'

type Own = Pick<EnhancedSelect, 'root' | 'refresh' | 'setOptions' | 'destroy'>

/** A handle that stays the same while the picker behind it may be made anew. */
export function createHandle(view: View, own: Own): EnhancedSelect {
  const members = (): Record<string, unknown> => ({...view.box()})
  const forwards = Object.keys(members()).map((name) => [
    name,
    // Every member of a binder's handle but `store` is a function.
    (...given: unknown[]) => (members()[name] as (...given: unknown[]) => unknown)(...given),
  ])
  return {
    ...Object.fromEntries(forwards),
    ...own,
    subscribe: view.subscribe,
    get store() {
      return view.box().store
    },
  }
}
