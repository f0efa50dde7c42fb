import {languages as byCode} from 'countries-list'

export interface Language {
  id: string
  label: string
}

export const languages: Language[] = Object.entries(byCode)
  .map(([id, {name}]) => ({id, label: name}))
  .sort((a, b) => a.label.localeCompare(b.label, 'en'))
