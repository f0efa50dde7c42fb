import {counted, type Messages} from '../messages'

const results = counted('ru', {one: '# результат', few: '# результата', other: '# результатов'})
const selected = counted('ru', {one: 'Выбран # элемент', few: 'Выбрано # элемента', other: 'Выбрано # элементов'})

/** Russian, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'Нет результатов'),
  loading: 'Загрузка',
  loadFailed: 'Не удалось загрузить',
  selected: (label) => `Выбрано: ${label}`,
  removed: (label) => `Удалено: ${label}`,
  selectedCount: (count) => (count ? selected(count) : 'Ничего не выбрано'),
  limitReached: counted('ru', {
    one: 'Достигнут предел: # элемент',
    few: 'Достигнут предел: # элемента',
    other: 'Достигнут предел: # элементов',
  }),
  group: (label) => `${label}, группа`,
  create: (text) => `Создать «${text}»`,
  createFailed: (text) => `Не удалось создать «${text}»`,
  toggle: 'Показать варианты',
  clear: 'Очистить',
  search: 'Поиск',
  tags: 'Выбранные элементы',
  tagHint: 'Чтобы удалить, нажмите Delete или Backspace',
  remove: (label) => `Удалить: ${label}`,
  locked: 'Нельзя удалить',
  moreResults: 'Есть ещё',
  searchHint: 'Введите текст для поиска',
  creating: (text) => `Создание «${text}»`,
  applied: 'Изменения применены',
  discarded: 'Изменения отменены',
  expanded: (label) => `Развёрнуто: ${label}`,
  collapsed: (label) => `Свёрнуто: ${label}`,
  selectedOf: (chosen, total) => `выбрано ${chosen} из ${total}`,
  selectedState: 'Выбрано',
  reachTags: (arrow) => `Чтобы просмотреть, нажмите стрелку ${arrow === 'left' ? 'влево' : 'вправо'}`,
  selectAll: 'Выбрать все',
  retry: 'Повторить',
  tooShort: counted('ru', {one: 'Введите не менее # символа', other: 'Введите не менее # символов'}),
} satisfies Required<Messages>

export default messages
