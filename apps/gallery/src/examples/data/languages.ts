import {languages as byCode} from 'countries-list'

export interface Language {
  id: string
  label: string
  native: string
}

export const languages: Language[] = Object.entries(byCode)
  .map(([id, {name, native}]) => ({id, label: name, native}))
  .sort((a, b) => a.label.localeCompare(b.label, 'en'))
