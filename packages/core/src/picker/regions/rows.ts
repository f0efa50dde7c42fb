import type {Region} from '../../engine/region'
import {relisted} from '../context'
import {resetToDefaults, takeItems} from './from-options'
import {region, update} from './region'

/** Keeps the list in step with what feeds it. */
export const rows: Region = region({
  guards: {},
  actions: {takeItems, resetToDefaults, relist: update((context) => relisted(context))},
  node: {
    initial: 'ready',
    on: {
      'options.change': {actions: 'takeItems'},
      'call.reset': {actions: 'resetToDefaults'},
      'search.progress': {actions: 'relist'},
    },
    states: {ready: {}},
  },
})
