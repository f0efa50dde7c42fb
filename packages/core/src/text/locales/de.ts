import {counted, type Messages} from '../messages'

const results = counted('de', {one: '# Ergebnis', other: '# Ergebnisse'})
const selected = counted('de', {one: '# Element ausgewählt', other: '# Elemente ausgewählt'})

/** German, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'Keine Ergebnisse'),
  loading: 'Wird geladen',
  loadFailed: 'Laden fehlgeschlagen',
  selected: (label) => `${label} ausgewählt`,
  removed: (label) => `${label} entfernt`,
  selectedCount: (count) => (count ? selected(count) : 'Nichts ausgewählt'),
  limitReached: counted('de', {one: 'Höchstzahl von # Element erreicht', other: 'Höchstzahl von # Elementen erreicht'}),
  group: (label) => `${label}, Gruppe`,
  create: (text) => `„${text}“ erstellen`,
  createFailed: (text) => `„${text}“ konnte nicht erstellt werden`,
  toggle: 'Optionen anzeigen',
  clear: 'Leeren',
  search: 'Suchen',
  tags: 'Ausgewählte Elemente',
  tagHint: 'Zum Entfernen die Entfernen- oder Rücktaste drücken',
  remove: (label) => `${label} entfernen`,
  locked: 'Kann nicht entfernt werden',
  moreResults: 'Weitere verfügbar',
  searchHint: 'Zum Suchen tippen',
  creating: (text) => `„${text}“ wird erstellt`,
  applied: 'Änderungen übernommen',
  discarded: 'Änderungen verworfen',
  expanded: (label) => `${label} ausgeklappt`,
  collapsed: (label) => `${label} eingeklappt`,
  selectedOf: (chosen, total) => `${chosen} von ${total} ausgewählt`,
  selectedState: 'Ausgewählt',
  reachTags: (arrow) => `Zum Durchgehen die ${arrow === 'left' ? 'linke' : 'rechte'} Pfeiltaste drücken`,
  selectAll: 'Alle auswählen',
  retry: 'Erneut versuchen',
  tooShort: counted('de', {other: 'Mindestens # Zeichen eingeben'}),
} satisfies Required<Messages>

export default messages
