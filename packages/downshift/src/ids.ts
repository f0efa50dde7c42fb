import {type Host, useConstant} from './host'

let counter = 0

export const countedId = (): string => `downshift-${counter++}`

export function resetCounter(host: Host): void {
  if (host.useId) console.warn('downshift: resetIdCounter() is needless where there is useId. Remove the call.')
  else counter = 0
}

export function useBaseId(host: Host, id: string | undefined): string {
  // A host has `useId` always or never.
  const generated = host.useId ? `downshift-${host.useId()}` : useConstant(host, countedId)
  return id ?? generated
}

export interface PickerIds {
  labelId: string
  menuId: string
  toggleButtonId: string
  inputId: string
  getItemId(index: number): string
}

export const pickerIds = (base: string, given: Partial<PickerIds>): PickerIds => ({
  labelId: given.labelId ?? `${base}-label`,
  menuId: given.menuId ?? `${base}-menu`,
  toggleButtonId: given.toggleButtonId ?? `${base}-toggle-button`,
  inputId: given.inputId ?? `${base}-input`,
  getItemId: given.getItemId ?? ((index) => `${base}-item-${index}`),
})
