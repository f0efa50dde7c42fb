import {counted, type Messages} from '../messages'

const results = counted('sv', {other: '# resultat'})
const selected = counted('sv', {one: '# objekt valt', other: '# objekt valda'})

/** Swedish, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'Inga resultat'),
  loading: 'Läser in',
  loadFailed: 'Det gick inte att läsa in',
  selected: (label) => `${label} har valts`,
  removed: (label) => `${label} har tagits bort`,
  selectedCount: (count) => (count ? selected(count) : 'Inget valt'),
  limitReached: counted('sv', {other: 'Gränsen på # objekt har nåtts'}),
  group: (label) => `${label}, grupp`,
  create: (text) => `Skapa ”${text}”`,
  createFailed: (text) => `Det gick inte att skapa ”${text}”`,
  toggle: 'Visa alternativ',
  clear: 'Rensa',
  search: 'Sök',
  tags: 'Valda objekt',
  tagHint: 'Tryck på Delete eller backsteg för att ta bort',
  remove: (label) => `Ta bort ${label}`,
  locked: 'Kan inte tas bort',
  moreResults: 'Det finns fler',
  searchHint: 'Skriv för att söka',
  creating: (text) => `Skapar ”${text}”`,
  applied: 'Ändringarna har tillämpats',
  discarded: 'Ändringarna har ignorerats',
  expanded: (label) => `${label} har fällts ut`,
  collapsed: (label) => `${label} har fällts ihop`,
  selectedOf: (chosen, total) => `${chosen} av ${total} valda`,
  selectedState: 'Vald',
  reachTags: (arrow) => `Tryck på ${arrow === 'left' ? 'vänsterpil' : 'högerpil'} för att granska`,
  selectAll: 'Markera alla',
  retry: 'Försök igen',
  tooShort: counted('sv', {other: 'Skriv minst # tecken'}),
} satisfies Required<Messages>

export default messages
