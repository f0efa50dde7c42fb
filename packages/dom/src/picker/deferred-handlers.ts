import type {PickerKind, PickerPart} from '@detent/core'
import type {Props} from '../page/props'
import type {PickerHandlers} from './picker-handlers'

type Handlers = Record<string, (event: unknown) => unknown>

export interface DeferredHandlers<Item> extends PickerHandlers<Item> {
  /** The handlers of one part, without making the others. They stay the same functions. */
  ofPart(part: PickerPart): Props
}

/** Each kind of picker has the same handlers on each part, so its first widget tells their names. */
const namesByKind: Record<PickerKind, Partial<Record<PickerPart, string[]>>> = {select: {}, combobox: {}, listbox: {}}

/** Most pickers of a page are never touched, so their handlers are made on the first event. */
export function deferHandlers<Item>(kind: PickerKind, create: () => PickerHandlers<Item>): DeferredHandlers<Item> {
  const standIns: Partial<Record<PickerPart, Handlers>> = {}
  let made: PickerHandlers<Item> | undefined
  const handlers = (): PickerHandlers<Item> => (made ??= create())

  // A part's props here are all handlers.
  const realOf = (part: PickerPart): Handlers => (handlers().parts[part] ?? {}) as Handlers

  function standInsFor(part: PickerPart): Handlers {
    const ofPart: Handlers = {}
    namesByKind[kind][part] ??= Object.keys(realOf(part))
    for (const name of namesByKind[kind][part]) ofPart[name] = (event) => realOf(part)[name]?.(event)
    return ofPart
  }

  return {
    ofPart: (part) => (standIns[part] ??= standInsFor(part)),
    get parts() {
      return handlers().parts
    },
    onOutsidePress: () => handlers().onOutsidePress(),
    row: (row) => handlers().row(row),
    groupToggle: (row) => handlers().groupToggle(row),
  }
}
