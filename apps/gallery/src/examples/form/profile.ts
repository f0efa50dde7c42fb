import {type Country, countries} from '../data/countries'
import type {Language} from '../data/languages'
import {languagesWithIds} from './language-server'

export interface Newsletter {
  value: string | null
  label: string
}

export interface Profile {
  job: string | null
  country: Country | null
  newsletter: Newsletter | null
  languages: Language[]
}

export const jobs = ['Architect', 'Baker', 'Designer', 'Engineer', 'Nurse', 'Teacher']

const none: Newsletter = {value: null, label: 'None'}

export const newsletters: Newsletter[] = [
  none,
  {value: 'weekly', label: 'Every week'},
  {value: 'monthly', label: 'Every month'},
]

/** What a server would make of the form's data. With none, it is a new profile. */
export function profileFrom(data = new FormData()): Profile {
  return {
    job: data.get('job')?.toString() ?? null,
    country: countries.find(({id}) => id === data.get('country')) ?? null,
    newsletter: newsletters.find(({value}) => value === data.get('newsletter')) ?? none,
    languages: languagesWithIds(data.getAll('languages').map(String)),
  }
}
