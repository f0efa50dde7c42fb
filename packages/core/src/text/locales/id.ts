import {counted, type Messages} from '../messages'

const results = counted('id', {other: '# hasil'})
const selected = counted('id', {other: '# item dipilih'})

/** Indonesian, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'Tidak ada hasil'),
  loading: 'Memuat',
  loadFailed: 'Gagal memuat',
  selected: (label) => `${label} dipilih`,
  removed: (label) => `${label} dihapus`,
  selectedCount: (count) => (count ? selected(count) : 'Tidak ada item yang dipilih'),
  limitReached: counted('id', {other: 'Batas # item tercapai'}),
  group: (label) => `${label}, grup`,
  create: (text) => `Buat “${text}”`,
  createFailed: (text) => `Tidak dapat membuat “${text}”`,
  toggle: 'Tampilkan opsi',
  clear: 'Kosongkan',
  search: 'Cari',
  tags: 'Item yang dipilih',
  tagHint: 'Tekan Delete atau Backspace untuk menghapus',
  remove: (label) => `Hapus ${label}`,
  locked: 'Tidak dapat dihapus',
  moreResults: 'Masih ada lagi',
  searchHint: 'Ketik untuk mencari',
  creating: (text) => `Membuat “${text}”`,
  applied: 'Perubahan diterapkan',
  discarded: 'Perubahan dibatalkan',
  expanded: (label) => `${label} diluaskan`,
  collapsed: (label) => `${label} diciutkan`,
  selectedOf: (chosen, total) => `${chosen} dari ${total} dipilih`,
  selectedState: 'Dipilih',
  reachTags: (arrow) => `Tekan panah ${arrow === 'left' ? 'kiri' : 'kanan'} untuk meninjau`,
  selectAll: 'Pilih semua',
  retry: 'Coba lagi',
  tooShort: counted('id', {other: 'Ketik minimal # karakter'}),
} satisfies Required<Messages>

export default messages
