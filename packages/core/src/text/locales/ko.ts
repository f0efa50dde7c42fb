import {counted, type Messages} from '../messages'

const results = counted('ko', {other: '결과 #개'})
const selected = counted('ko', {other: '항목 #개 선택됨'})

/** Korean, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : '결과 없음'),
  loading: '불러오는 중',
  loadFailed: '불러오지 못했습니다',
  selected: (label) => `${label} 선택됨`,
  removed: (label) => `${label} 제거됨`,
  selectedCount: (count) => (count ? selected(count) : '선택한 항목 없음'),
  limitReached: counted('ko', {other: '최대 #개에 도달했습니다'}),
  group: (label) => `${label}, 그룹`,
  create: (text) => `“${text}” 만들기`,
  createFailed: (text) => `“${text}” 항목을 만들지 못했습니다`,
  toggle: '옵션 표시',
  clear: '지우기',
  search: '검색',
  tags: '선택한 항목',
  tagHint: '제거하려면 Delete 또는 Backspace 키를 누르세요',
  remove: (label) => `${label} 제거`,
  locked: '삭제할 수 없음',
  moreResults: '결과가 더 있습니다',
  searchHint: '검색하려면 입력하세요',
  creating: (text) => `“${text}” 만드는 중`,
  applied: '변경사항 적용됨',
  discarded: '변경사항 취소됨',
  expanded: (label) => `${label} 펼쳐짐`,
  collapsed: (label) => `${label} 접힘`,
  selectedOf: (chosen, total) => `${total}개 중 ${chosen}개 선택됨`,
  selectedState: '선택됨',
  reachTags: (arrow) => `확인하려면 ${arrow === 'left' ? '왼쪽' : '오른쪽'} 화살표 키를 누르세요`,
  selectAll: '모두 선택',
  retry: '다시 시도',
  tooShort: counted('ko', {other: '#자 이상 입력하세요'}),
} satisfies Required<Messages>

export default messages
