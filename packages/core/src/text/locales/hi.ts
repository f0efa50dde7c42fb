import {counted, type Messages} from '../messages'

const results = counted('hi', {other: '# परिणाम'})
const selected = counted('hi', {one: '# आइटम चुना गया', other: '# आइटम चुने गए'})

/** Hindi, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'कोई परिणाम नहीं'),
  loading: 'लोड हो रहा है',
  loadFailed: 'लोड नहीं हो सका',
  selected: (label) => `${label} चुना गया`,
  removed: (label) => `${label} हटाया गया`,
  selectedCount: (count) => (count ? selected(count) : 'कोई आइटम नहीं चुना गया'),
  limitReached: counted('hi', {other: '# आइटम की सीमा पूरी हो गई'}),
  group: (label) => `${label}, समूह`,
  create: (text) => `“${text}” बनाएँ`,
  createFailed: (text) => `“${text}” नहीं बनाया जा सका`,
  toggle: 'विकल्प दिखाएँ',
  clear: 'साफ़ करें',
  search: 'खोजें',
  tags: 'चुने गए आइटम',
  tagHint: 'हटाने के लिए Delete या Backspace दबाएँ',
  remove: (label) => `${label} हटाएँ`,
  locked: 'हटाया नहीं जा सकता',
  moreResults: 'और भी उपलब्ध हैं',
  searchHint: 'खोजने के लिए टाइप करें',
  creating: (text) => `“${text}” बनाया जा रहा है`,
  applied: 'बदलाव लागू किए गए',
  discarded: 'बदलाव रद्द किए गए',
  expanded: (label) => `${label} खोला गया`,
  collapsed: (label) => `${label} बंद किया गया`,
  selectedOf: (chosen, total) => `${total} में से ${chosen} चुने गए`,
  selectedState: 'चुना गया',
  reachTags: (arrow) => `देखने के लिए ${arrow === 'left' ? 'बायाँ' : 'दायाँ'} तीर दबाएँ`,
  selectAll: 'सभी चुनें',
  retry: 'फिर से कोशिश करें',
  tooShort: counted('hi', {other: 'कम से कम # अक्षर लिखें'}),
} satisfies Required<Messages>

export default messages
