import {counted, type Messages} from '../messages'

const results = counted('nl', {one: '# resultaat', other: '# resultaten'})
const selected = counted('nl', {one: '# item geselecteerd', other: '# items geselecteerd'})

/** Dutch, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'Geen resultaten'),
  loading: 'Bezig met laden',
  loadFailed: 'Laden mislukt',
  selected: (label) => `${label} geselecteerd`,
  removed: (label) => `${label} verwijderd`,
  selectedCount: (count) => (count ? selected(count) : 'Niets geselecteerd'),
  limitReached: counted('nl', {one: 'Limiet van # item bereikt', other: 'Limiet van # items bereikt'}),
  group: (label) => `${label}, groep`,
  create: (text) => `‘${text}’ aanmaken`,
  createFailed: (text) => `Kan ‘${text}’ niet aanmaken`,
  toggle: 'Opties tonen',
  clear: 'Wissen',
  search: 'Zoeken',
  tags: 'Geselecteerde items',
  tagHint: 'Druk op Delete of Backspace om te verwijderen',
  remove: (label) => `${label} verwijderen`,
  locked: 'Kan niet worden verwijderd',
  moreResults: 'Meer beschikbaar',
  searchHint: 'Typ om te zoeken',
  creating: (text) => `‘${text}’ wordt gemaakt`,
  applied: 'Wijzigingen toegepast',
  discarded: 'Wijzigingen verworpen',
  expanded: (label) => `${label} uitgevouwen`,
  collapsed: (label) => `${label} samengevouwen`,
  selectedOf: (chosen, total) => `${chosen} van ${total} geselecteerd`,
  selectedState: 'Geselecteerd',
  reachTags: (arrow) => `Druk op pijl naar ${arrow === 'left' ? 'links' : 'rechts'} om ze te bekijken`,
  selectAll: 'Alles selecteren',
  retry: 'Opnieuw proberen',
  tooShort: counted('nl', {one: 'Typ minstens # teken', other: 'Typ minstens # tekens'}),
} satisfies Required<Messages>

export default messages
