import {counted, type Messages} from '../messages'

const results = counted('ja', {other: '#件の結果'})
const selected = counted('ja', {other: '#件を選択中'})

/** Japanese, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : '結果がありません'),
  loading: '読み込み中',
  loadFailed: '読み込みに失敗しました',
  selected: (label) => `${label}を選択しました`,
  removed: (label) => `${label}を削除しました`,
  selectedCount: (count) => (count ? selected(count) : '何も選択されていません'),
  limitReached: counted('ja', {other: '上限の#件に達しました'}),
  group: (label) => `${label}、グループ`,
  create: (text) => `「${text}」を作成`,
  createFailed: (text) => `「${text}」を作成できませんでした`,
  toggle: '選択肢を表示',
  clear: 'クリア',
  search: '検索',
  tags: '選択した項目',
  tagHint: '削除するにはDeleteキーまたはBackspaceキーを押します',
  remove: (label) => `${label}を削除`,
  locked: '削除できません',
  moreResults: '続きがあります',
  searchHint: '入力して検索できます',
  creating: (text) => `「${text}」を作成しています`,
  applied: '変更を適用しました',
  discarded: '変更を破棄しました',
  expanded: (label) => `${label}を展開しました`,
  collapsed: (label) => `${label}を折りたたみました`,
  selectedOf: (chosen, total) => `${total}件中${chosen}件を選択`,
  selectedState: '選択済み',
  reachTags: (arrow) => `確認するには${arrow === 'left' ? '左' : '右'}矢印キーを押します`,
  selectAll: 'すべて選択',
  retry: '再試行',
  tooShort: counted('ja', {other: '#文字以上入力してください'}),
} satisfies Required<Messages>

export default messages
