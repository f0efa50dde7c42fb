import {counted, type Messages} from '../messages'

const results = counted('tr', {other: '# sonuç'})
const selected = counted('tr', {other: '# öğe seçildi'})

/** Turkish, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'Sonuç yok'),
  loading: 'Yükleniyor',
  loadFailed: 'Yüklenemedi',
  selected: (label) => `${label} seçildi`,
  removed: (label) => `${label} kaldırıldı`,
  selectedCount: (count) => (count ? selected(count) : 'Hiçbir öğe seçilmedi'),
  limitReached: counted('tr', {other: '# öğe sınırına ulaşıldı'}),
  group: (label) => `${label}, grup`,
  create: (text) => `“${text}” oluştur`,
  createFailed: (text) => `“${text}” oluşturulamadı`,
  toggle: 'Seçenekleri göster',
  clear: 'Temizle',
  search: 'Ara',
  tags: 'Seçilen öğeler',
  tagHint: 'Kaldırmak için Delete veya Backspace tuşuna basın',
  remove: (label) => `${label} öğesini kaldır`,
  locked: 'Kaldırılamaz',
  moreResults: 'Daha fazlası var',
  searchHint: 'Aramak için yazın',
  creating: (text) => `“${text}” oluşturuluyor`,
  applied: 'Değişiklikler uygulandı',
  discarded: 'Değişikliklerden vazgeçildi',
  expanded: (label) => `${label} genişletildi`,
  collapsed: (label) => `${label} daraltıldı`,
  selectedOf: (chosen, total) => `${total} öğeden ${chosen} tanesi seçili`,
  selectedState: 'Seçili',
  reachTags: (arrow) => `Gözden geçirmek için ${arrow === 'left' ? 'sol' : 'sağ'} ok tuşuna basın`,
  selectAll: 'Tümünü seç',
  retry: 'Yeniden dene',
  tooShort: counted('tr', {other: 'En az # karakter yazın'}),
} satisfies Required<Messages>

export default messages
