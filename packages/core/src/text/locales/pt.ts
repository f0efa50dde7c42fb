import {counted, type Messages} from '../messages'

const results = counted('pt', {one: '# resultado', many: '# de resultados', other: '# resultados'})
const selected = counted('pt', {
  one: '# item selecionado',
  many: '# de itens selecionados',
  other: '# itens selecionados',
})

/** Brazilian Portuguese, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'Nenhum resultado'),
  loading: 'Carregando',
  loadFailed: 'Falha ao carregar',
  selected: (label) => `Item selecionado: ${label}`,
  removed: (label) => `Item removido: ${label}`,
  selectedCount: (count) => (count ? selected(count) : 'Nenhum item selecionado'),
  limitReached: counted('pt', {
    one: 'Limite de # item atingido',
    many: 'Limite de # de itens atingido',
    other: 'Limite de # itens atingido',
  }),
  group: (label) => `${label}, grupo`,
  create: (text) => `Criar “${text}”`,
  createFailed: (text) => `Não foi possível criar “${text}”`,
  toggle: 'Mostrar opções',
  clear: 'Limpar',
  search: 'Pesquisar',
  tags: 'Itens selecionados',
  tagHint: 'Pressione Delete ou Backspace para remover',
  remove: (label) => `Remover ${label}`,
  locked: 'Não pode ser removido',
  moreResults: 'Há mais disponíveis',
  searchHint: 'Digite para pesquisar',
  creating: (text) => `Criando “${text}”`,
  applied: 'Alterações aplicadas',
  discarded: 'Alterações descartadas',
  expanded: (label) => `Grupo expandido: ${label}`,
  collapsed: (label) => `Grupo recolhido: ${label}`,
  selectedOf: (chosen, total) => `${chosen} de ${total} selecionados`,
  selectedState: 'Selecionado',
  reachTags: (arrow) => `Pressione a seta para a ${arrow === 'left' ? 'esquerda' : 'direita'} para revisar`,
  selectAll: 'Selecionar tudo',
  retry: 'Tentar novamente',
  tooShort: counted('pt', {one: 'Digite pelo menos # caractere', other: 'Digite pelo menos # caracteres'}),
} satisfies Required<Messages>

export default messages
