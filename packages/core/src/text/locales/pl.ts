import {counted, type Messages} from '../messages'

const results = counted('pl', {one: '# wynik', few: '# wyniki', other: '# wyników'})
const selected = counted('pl', {one: 'Wybrano # element', few: 'Wybrano # elementy', other: 'Wybrano # elementów'})

/** Polish, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'Brak wyników'),
  loading: 'Wczytywanie',
  loadFailed: 'Nie udało się wczytać',
  selected: (label) => `Wybrano: ${label}`,
  removed: (label) => `Usunięto: ${label}`,
  selectedCount: (count) => (count ? selected(count) : 'Nic nie wybrano'),
  limitReached: counted('pl', {one: 'Osiągnięto limit # elementu', other: 'Osiągnięto limit # elementów'}),
  group: (label) => `${label}, grupa`,
  create: (text) => `Utwórz „${text}”`,
  createFailed: (text) => `Nie udało się utworzyć „${text}”`,
  toggle: 'Pokaż opcje',
  clear: 'Wyczyść',
  search: 'Szukaj',
  tags: 'Wybrane elementy',
  tagHint: 'Naciśnij Delete lub Backspace, aby usunąć',
  remove: (label) => `Usuń: ${label}`,
  locked: 'Nie można usunąć',
  moreResults: 'Dostępnych jest więcej',
  searchHint: 'Pisz, aby wyszukać',
  creating: (text) => `Tworzenie „${text}”`,
  applied: 'Zastosowano zmiany',
  discarded: 'Odrzucono zmiany',
  expanded: (label) => `Rozwinięto: ${label}`,
  collapsed: (label) => `Zwinięto: ${label}`,
  selectedOf: (chosen, total) => `wybrano ${chosen} z ${total}`,
  selectedState: 'Wybrano',
  reachTags: (arrow) => `Naciśnij strzałkę w ${arrow === 'left' ? 'lewo' : 'prawo'}, aby przejrzeć`,
  selectAll: 'Zaznacz wszystko',
  retry: 'Spróbuj ponownie',
  tooShort: counted('pl', {
    one: 'Wpisz co najmniej # znak',
    few: 'Wpisz co najmniej # znaki',
    many: 'Wpisz co najmniej # znaków',
    other: 'Wpisz co najmniej # znaku',
  }),
} satisfies Required<Messages>

export default messages
