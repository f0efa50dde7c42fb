import {counted, type Messages} from '../messages'

const results = counted('it', {one: '# risultato', many: '# di risultati', other: '# risultati'})
const selected = counted('it', {
  one: '# elemento selezionato',
  many: '# di elementi selezionati',
  other: '# elementi selezionati',
})

/** Italian, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'Nessun risultato'),
  loading: 'Caricamento in corso',
  loadFailed: 'Caricamento non riuscito',
  selected: (label) => `Elemento selezionato: ${label}`,
  removed: (label) => `Elemento rimosso: ${label}`,
  selectedCount: (count) => (count ? selected(count) : 'Nessun elemento selezionato'),
  limitReached: counted('it', {
    one: 'Raggiunto il limite di # elemento',
    many: 'Raggiunto il limite di # di elementi',
    other: 'Raggiunto il limite di # elementi',
  }),
  group: (label) => `${label}, gruppo`,
  create: (text) => `Crea «${text}»`,
  createFailed: (text) => `Impossibile creare «${text}»`,
  toggle: 'Mostra opzioni',
  clear: 'Cancella',
  search: 'Cerca',
  tags: 'Elementi selezionati',
  tagHint: 'Premi Canc o Backspace per rimuovere',
  remove: (label) => `Rimuovi ${label}`,
  locked: 'Non può essere rimosso',
  moreResults: 'Altri disponibili',
  searchHint: 'Digita per cercare',
  creating: (text) => `Creazione di «${text}» in corso`,
  applied: 'Modifiche applicate',
  discarded: 'Modifiche annullate',
  expanded: (label) => `Gruppo espanso: ${label}`,
  collapsed: (label) => `Gruppo compresso: ${label}`,
  selectedOf: (chosen, total) => `selezionati: ${chosen} su ${total}`,
  selectedState: 'Selezionato',
  reachTags: (arrow) => `Premi la freccia ${arrow === 'left' ? 'sinistra' : 'destra'} per scorrerli`,
  selectAll: 'Seleziona tutto',
  retry: 'Riprova',
  tooShort: counted('it', {one: 'Digita almeno # carattere', other: 'Digita almeno # caratteri'}),
} satisfies Required<Messages>

export default messages
