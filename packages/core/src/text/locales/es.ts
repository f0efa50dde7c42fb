import {counted, type Messages} from '../messages'

const results = counted('es', {one: '# resultado', many: '# de resultados', other: '# resultados'})
const selected = counted('es', {
  one: '# elemento seleccionado',
  many: '# de elementos seleccionados',
  other: '# elementos seleccionados',
})

/** Spanish, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'No hay resultados'),
  loading: 'Cargando',
  loadFailed: 'No se pudo cargar',
  selected: (label) => `Se seleccionó ${label}`,
  removed: (label) => `Se quitó ${label}`,
  selectedCount: (count) => (count ? selected(count) : 'Ningún elemento seleccionado'),
  limitReached: counted('es', {
    one: 'Se alcanzó el límite de # elemento',
    many: 'Se alcanzó el límite de # de elementos',
    other: 'Se alcanzó el límite de # elementos',
  }),
  group: (label) => `${label}, grupo`,
  create: (text) => `Crear «${text}»`,
  createFailed: (text) => `No se pudo crear «${text}»`,
  toggle: 'Mostrar opciones',
  clear: 'Borrar',
  search: 'Buscar',
  tags: 'Elementos seleccionados',
  tagHint: 'Pulsa Suprimir o Retroceso para quitar',
  remove: (label) => `Quitar ${label}`,
  locked: 'No se puede quitar',
  moreResults: 'Hay más disponibles',
  searchHint: 'Escribe para buscar',
  creating: (text) => `Creando «${text}»`,
  applied: 'Cambios aplicados',
  discarded: 'Cambios descartados',
  expanded: (label) => `Se expandió ${label}`,
  collapsed: (label) => `Se contrajo ${label}`,
  selectedOf: (chosen, total) => `${chosen} de ${total} seleccionados`,
  selectedState: 'Seleccionado',
  reachTags: (arrow) => `Pulsa la flecha ${arrow === 'left' ? 'izquierda' : 'derecha'} para revisar`,
  selectAll: 'Seleccionar todo',
  retry: 'Reintentar',
  tooShort: counted('es', {one: 'Escribe al menos # carácter', other: 'Escribe al menos # caracteres'}),
} satisfies Required<Messages>

export default messages
