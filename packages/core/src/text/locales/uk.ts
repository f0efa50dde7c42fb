import {counted, type Messages} from '../messages'

const results = counted('uk', {one: '# результат', few: '# результати', other: '# результатів'})
const selected = counted('uk', {one: 'Вибрано # елемент', few: 'Вибрано # елементи', other: 'Вибрано # елементів'})

/** Ukrainian, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'Немає результатів'),
  loading: 'Завантаження',
  loadFailed: 'Не вдалося завантажити',
  selected: (label) => `Вибрано: ${label}`,
  removed: (label) => `Вилучено: ${label}`,
  selectedCount: (count) => (count ? selected(count) : 'Нічого не вибрано'),
  limitReached: counted('uk', {
    one: 'Досягнуто межі: # елемент',
    few: 'Досягнуто межі: # елементи',
    other: 'Досягнуто межі: # елементів',
  }),
  group: (label) => `${label}, група`,
  create: (text) => `Створити «${text}»`,
  createFailed: (text) => `Не вдалося створити «${text}»`,
  toggle: 'Показати варіанти',
  clear: 'Очистити',
  search: 'Пошук',
  tags: 'Вибрані елементи',
  tagHint: 'Щоб вилучити, натисніть Delete або Backspace',
  remove: (label) => `Вилучити: ${label}`,
  locked: 'Не можна видалити',
  moreResults: 'Є ще',
  searchHint: 'Введіть текст для пошуку',
  creating: (text) => `Створення «${text}»`,
  applied: 'Зміни застосовано',
  discarded: 'Зміни скасовано',
  expanded: (label) => `Розгорнуто: ${label}`,
  collapsed: (label) => `Згорнуто: ${label}`,
  selectedOf: (chosen, total) => `вибрано ${chosen} з ${total}`,
  selectedState: 'Вибрано',
  reachTags: (arrow) => `Щоб переглянути, натисніть стрілку ${arrow === 'left' ? 'вліво' : 'вправо'}`,
  selectAll: 'Вибрати все',
  retry: 'Повторити',
  tooShort: counted('uk', {
    one: 'Введіть щонайменше # символ',
    few: 'Введіть щонайменше # символи',
    many: 'Введіть щонайменше # символів',
    other: 'Введіть щонайменше # символу',
  }),
} satisfies Required<Messages>

export default messages
