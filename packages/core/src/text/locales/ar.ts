import {counted, type Messages} from '../messages'

const results = counted('ar', {one: 'نتيجة واحدة', two: 'نتيجتان', few: '# نتائج', other: '# نتيجة'})
const selected = counted('ar', {
  one: 'تم تحديد عنصر واحد',
  two: 'تم تحديد عنصرين',
  few: 'تم تحديد # عناصر',
  many: 'تم تحديد # عنصرًا',
  other: 'تم تحديد # عنصر',
})

/** Arabic, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'لا توجد نتائج'),
  loading: 'جارٍ التحميل',
  loadFailed: 'تعذّر التحميل',
  selected: (label) => `تم تحديد ${label}`,
  removed: (label) => `تمت إزالة ${label}`,
  selectedCount: (count) => (count ? selected(count) : 'لم يتم تحديد أي عنصر'),
  limitReached: counted('ar', {
    one: 'تم بلوغ الحد الأقصى: عنصر واحد',
    two: 'تم بلوغ الحد الأقصى: عنصران',
    few: 'تم بلوغ الحد الأقصى: # عناصر',
    many: 'تم بلوغ الحد الأقصى: # عنصرًا',
    other: 'تم بلوغ الحد الأقصى: # عنصر',
  }),
  group: (label) => `${label}، مجموعة`,
  create: (text) => `إنشاء «${text}»`,
  createFailed: (text) => `تعذّر إنشاء «${text}»`,
  toggle: 'عرض الخيارات',
  clear: 'مسح',
  search: 'بحث',
  tags: 'العناصر المحددة',
  tagHint: 'اضغط على Delete أو Backspace للإزالة',
  remove: (label) => `إزالة ${label}`,
  locked: 'لا يمكن إزالته',
  moreResults: 'يتوفر المزيد',
  searchHint: 'اكتب للبحث',
  creating: (text) => `جارٍ إنشاء «${text}»`,
  applied: 'تم تطبيق التغييرات',
  discarded: 'تم تجاهل التغييرات',
  expanded: (label) => `تم توسيع ${label}`,
  collapsed: (label) => `تم طي ${label}`,
  selectedOf: (chosen, total) => `تم تحديد ${chosen} من ${total}`,
  selectedState: 'محدد',
  reachTags: (arrow) => `اضغط على السهم ${arrow === 'left' ? 'الأيسر' : 'الأيمن'} للمراجعة`,
  selectAll: 'تحديد الكل',
  retry: 'إعادة المحاولة',
  tooShort: counted('ar', {
    one: 'اكتب حرفًا واحدًا على الأقل',
    two: 'اكتب حرفين على الأقل',
    few: 'اكتب # أحرف على الأقل',
    many: 'اكتب # حرفًا على الأقل',
    other: 'اكتب # حرف على الأقل',
  }),
} satisfies Required<Messages>

export default messages
