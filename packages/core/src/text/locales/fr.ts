import {counted, type Messages} from '../messages'

const results = counted('fr', {one: '# résultat', many: '# de résultats', other: '# résultats'})
const selected = counted('fr', {
  one: '# élément sélectionné',
  many: '# d’éléments sélectionnés',
  other: '# éléments sélectionnés',
})

/** French, model-translated. */
export const messages: Messages = {
  results: (count) => (count ? results(count) : 'Aucun résultat'),
  loading: 'Chargement en cours',
  loadFailed: 'Échec du chargement',
  selected: (label) => `Élément sélectionné\u00a0: ${label}`,
  removed: (label) => `Élément retiré\u00a0: ${label}`,
  selectedCount: (count) => (count ? selected(count) : 'Aucun élément sélectionné'),
  limitReached: counted('fr', {
    one: 'Limite de # élément atteinte',
    many: 'Limite de # d’éléments atteinte',
    other: 'Limite de # éléments atteinte',
  }),
  group: (label) => `${label}, groupe`,
  create: (text) => `Créer «\u00a0${text}\u00a0»`,
  createFailed: (text) => `Impossible de créer «\u00a0${text}\u00a0»`,
  toggle: 'Afficher les options',
  clear: 'Effacer',
  search: 'Rechercher',
  tags: 'Éléments sélectionnés',
  tagHint: 'Appuyez sur Supprimer ou Retour arrière pour retirer',
  remove: (label) => `Retirer ${label}`,
  locked: 'Ne peut pas être retiré',
  moreResults: 'D’autres sont disponibles',
  searchHint: 'Saisissez du texte pour rechercher',
  creating: (text) => `Création de «\u00a0${text}\u00a0» en cours`,
  applied: 'Modifications appliquées',
  discarded: 'Modifications annulées',
  expanded: (label) => `Groupe développé\u00a0: ${label}`,
  collapsed: (label) => `Groupe réduit\u00a0: ${label}`,
  selectedOf: (chosen, total) => `sélection\u00a0: ${chosen} sur ${total}`,
  selectedState: 'Sélectionné',
  reachTags: (arrow) => `Appuyez sur la flèche ${arrow === 'left' ? 'gauche' : 'droite'} pour parcourir`,
  selectAll: 'Tout sélectionner',
  retry: 'Réessayer',
  tooShort: counted('fr', {one: 'Saisissez au moins # caractère', other: 'Saisissez au moins # caractères'}),
} satisfies Required<Messages>

export default messages
