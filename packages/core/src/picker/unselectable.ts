import type {Feature} from './feature'

/** For a feature under which nothing stays selected. A screen reader would end each item with "not selected". */
export const describeUnselectable: Feature['describeRow'] = ({options}, {kind}) =>
  kind === 'item' && !options().ariaSelected ? {'aria-selected': undefined} : undefined
