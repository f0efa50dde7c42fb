import {counted, type Messages} from '../messages'

const results = counted('he', {one: 'תוצאה אחת', two: 'שתי תוצאות', other: '# תוצאות'})
const selected = counted('he', {one: 'נבחר פריט אחד', two: 'נבחרו שני פריטים', other: 'נבחרו # פריטים'})

/** Hebrew, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'אין תוצאות'),
  loading: 'בטעינה',
  loadFailed: 'הטעינה נכשלה',
  selected: (label) => `הפריט ${label} נבחר`,
  removed: (label) => `הפריט ${label} הוסר`,
  selectedCount: (count) => (count ? selected(count) : 'לא נבחרו פריטים'),
  limitReached: counted('he', {
    one: 'הגעת למגבלה של פריט אחד',
    two: 'הגעת למגבלה של שני פריטים',
    other: 'הגעת למגבלה של # פריטים',
  }),
  group: (label) => `${label}, קבוצה`,
  create: (text) => `יצירת "${text}"`,
  createFailed: (text) => `לא ניתן ליצור את "${text}"`,
  toggle: 'הצגת אפשרויות',
  clear: 'ניקוי',
  search: 'חיפוש',
  tags: 'פריטים שנבחרו',
  tagHint: 'להסרה יש להקיש על Delete או על Backspace',
  remove: (label) => `הסרת ${label}`,
  locked: 'לא ניתן להסיר',
  moreResults: 'יש תוצאות נוספות',
  searchHint: 'יש להקליד כדי לחפש',
  creating: (text) => `יצירת "${text}" מתבצעת`,
  applied: 'השינויים הוחלו',
  discarded: 'השינויים בוטלו',
  expanded: (label) => `הקבוצה ${label} הורחבה`,
  collapsed: (label) => `הקבוצה ${label} כווצה`,
  selectedOf: (chosen, total) => `נבחרו ${chosen} מתוך ${total}`,
  selectedState: 'נבחר',
  reachTags: (arrow) => `לעיון יש להקיש על החץ ${arrow === 'left' ? 'שמאלה' : 'ימינה'}`,
  selectAll: 'בחירת הכול',
  retry: 'ניסיון חוזר',
  tooShort: counted('he', {one: 'יש להקליד לפחות תו אחד', other: 'יש להקליד לפחות # תווים'}),
} satisfies Required<Messages>

export default messages
