import {ALL_CITIES} from './cities.ts'
import type {Pickers} from './page/picker.ts'

export interface Entry {
  name: string
  /** A file in `libraries`. */
  library: string
  /** Only a peer can set the figure to beat. */
  isPeer?: boolean
  blindToAccents?: boolean
  /** The best matches come first. */
  isRanked?: boolean
  /** The page gets no idle time, as when a person types the moment it loads. */
  neverIdle?: boolean
  /** A group's header takes the place of one row. */
  hasHeader?: boolean
}

export interface Scenario {
  id: string
  title: string
  picker: keyof Pickers
  rows: number
  entries: Entry[]
  /** Records the longest task, and jumps to the last row. Tracing slows a page, so no peer is compared under it. */
  traced?: boolean
}

export const detent: Entry = {name: 'Detent', library: 'detent', blindToAccents: true}
export const floor: Entry = {name: 'A bare input', library: 'floor'}
const unprepared: Entry = {...detent, name: 'Detent, with no idle time', neverIdle: true}
const measured: Entry = {...detent, name: 'Detent, measuring heights', library: 'detent-measured'}
const grouped: Entry = {
  ...detent,
  name: 'Detent, with groups and creatable',
  library: 'detent-grouped',
  hasHeader: true,
}
export const silent: Entry = {...detent, name: 'Detent, not announcing', library: 'detent-silent'}
export const ranked: Entry = {...detent, name: 'Detent, ranked', library: 'detent-ranked', isRanked: true}
const peers: Entry[] = [
  {name: 'Downshift', library: 'downshift', isPeer: true},
  {name: 'Zag', library: 'zag', isPeer: true},
  {name: 'Base UI', library: 'base-ui', isPeer: true, blindToAccents: true},
  {name: 'React Aria', library: 'react-aria', isPeer: true, blindToAccents: true},
]
const reactSelect: Entry = {name: 'react-select', library: 'react-select', isPeer: true, blindToAccents: true}
const onTanStack: Entry = {...detent, name: 'Detent on TanStack Virtual', library: 'detent-tanstack'}

export const scenarios: Scenario[] = [
  {
    id: 'windowed',
    title: '135,233 rows, windowed',
    picker: 'Windowed',
    rows: ALL_CITIES,
    entries: [detent, ...peers, silent, measured, grouped, unprepared, onTanStack, floor],
  },
  {
    id: 'plain',
    title: '1,000 rows, not windowed',
    picker: 'Plain',
    rows: 1000,
    entries: [detent, ...peers, reactSelect, silent],
  },
  {
    id: 'ranking',
    title: '135,233 rows, ranked or not',
    picker: 'Windowed',
    rows: ALL_CITIES,
    entries: [detent, ranked],
  },
  {id: '100k', title: '100,000 rows, windowed', picker: 'Windowed', rows: 100_000, entries: [detent], traced: true},
  {
    id: '1m',
    title: '1,000,000 rows, windowed',
    picker: 'Windowed',
    rows: 1_000_000,
    entries: [detent, ranked, grouped, unprepared, onTanStack],
    traced: true,
  },
]
