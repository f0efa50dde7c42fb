import {counted, type Messages} from '../messages'

const results = counted('zh', {other: '# 个结果'})
const selected = counted('zh', {other: '已选择 # 项'})

/** Simplified Chinese, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : '没有结果'),
  loading: '正在加载',
  loadFailed: '加载失败',
  selected: (label) => `已选择${label}`,
  removed: (label) => `已移除${label}`,
  selectedCount: (count) => (count ? selected(count) : '未选择任何项'),
  limitReached: counted('zh', {other: '已达到 # 项的上限'}),
  group: (label) => `${label}，分组`,
  create: (text) => `创建“${text}”`,
  createFailed: (text) => `无法创建“${text}”`,
  toggle: '显示选项',
  clear: '清除',
  search: '搜索',
  tags: '已选项',
  tagHint: '按 Delete 或 Backspace 键移除',
  remove: (label) => `移除${label}`,
  locked: '无法移除',
  moreResults: '还有更多',
  searchHint: '输入文字即可搜索',
  creating: (text) => `正在创建“${text}”`,
  applied: '已应用更改',
  discarded: '已放弃更改',
  expanded: (label) => `已展开${label}`,
  collapsed: (label) => `已折叠${label}`,
  selectedOf: (chosen, total) => `共 ${total} 项，已选择 ${chosen} 项`,
  selectedState: '已选择',
  reachTags: (arrow) => `按${arrow === 'left' ? '左' : '右'}箭头键查看`,
  selectAll: '全选',
  retry: '重试',
  tooShort: counted('zh', {other: '请至少输入 # 个字符'}),
} satisfies Required<Messages>

export default messages
