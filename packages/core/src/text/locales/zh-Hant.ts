import {counted, type Messages} from '../messages'

const results = counted('zh-Hant', {other: '# 個結果'})
const selected = counted('zh-Hant', {other: '已選取 # 個項目'})

/** Traditional Chinese, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : '沒有結果'),
  loading: '正在載入',
  loadFailed: '載入失敗',
  selected: (label) => `已選取${label}`,
  removed: (label) => `已移除${label}`,
  selectedCount: (count) => (count ? selected(count) : '未選取任何項目'),
  limitReached: counted('zh-Hant', {other: '已達 # 個項目的上限'}),
  group: (label) => `${label}，群組`,
  create: (text) => `建立「${text}」`,
  createFailed: (text) => `無法建立「${text}」`,
  toggle: '顯示選項',
  clear: '清除',
  search: '搜尋',
  tags: '已選取的項目',
  tagHint: '按 Delete 或 Backspace 鍵移除',
  remove: (label) => `移除${label}`,
  locked: '無法移除',
  moreResults: '還有更多',
  searchHint: '輸入文字即可搜尋',
  creating: (text) => `正在建立「${text}」`,
  applied: '已套用變更',
  discarded: '已捨棄變更',
  expanded: (label) => `已展開${label}`,
  collapsed: (label) => `已收合${label}`,
  selectedOf: (chosen, total) => `共 ${total} 項，已選取 ${chosen} 項`,
  selectedState: '已選取',
  reachTags: (arrow) => `按向${arrow === 'left' ? '左' : '右'}鍵查看`,
  selectAll: '全選',
  retry: '重試',
  tooShort: counted('zh-Hant', {other: '請至少輸入 # 個字元'}),
} satisfies Required<Messages>

export default messages
