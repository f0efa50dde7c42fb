import type {Row} from '../list/rows'

interface IdOptions {
  id: string
  labelId?: string
  inputId?: string
  menuId?: string
  toggleButtonId?: string
  tagGroupId?: string
  getItemId?(index: number): string
  getTagId?(index: number): string
}

export interface Ids {
  label: string
  input: string
  menu: string
  toggleButton: string
  tagGroup: string
}

export const idsOf = (options: IdOptions): Ids => ({
  label: options.labelId ?? `${options.id}-label`,
  input: options.inputId ?? `${options.id}-input`,
  menu: options.menuId ?? `${options.id}-menu`,
  toggleButton: options.toggleButtonId ?? `${options.id}-toggle-button`,
  tagGroup: options.tagGroupId ?? `${options.id}-tag-group`,
})

export function rowIdOf<Item>({id, getItemId}: IdOptions, row: Row<Item>): string {
  return row.kind === 'item' ? (getItemId?.(row.index) ?? `${id}-item-${row.index}`) : `${id}-row-${row.position}`
}

export const tagIdOf = ({id, getTagId}: IdOptions, index: number): string => getTagId?.(index) ?? `${id}-tag-${index}`
