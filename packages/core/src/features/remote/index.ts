import type {FeatureChecks, Page, PageRequest} from '../../picker/feature'
import type {SourceFeature} from '../../picker/named-features'
import {holdsEnter, interceptEnter} from './early-enter'
import {answer, effects, facts, items, reportsChart} from './reports'
import {connect} from './source'

declare const process: {env: {NODE_ENV?: string}}

export interface RemoteOptions<Item = never> {
  /** How long typing must pause before a request is made, in milliseconds. The default is 200. */
  debounce?: number
  /** The shortest query that is sent. The default is 0, which loads on opening. */
  minLength?: number
  /** Stands for whatever else `load` depends on. When it changes, the cache is dropped and the list loads again. */
  key?: string | number
  /** Gives the items for selected keys that no answer has held. It may leave out those that it does not know. */
  resolve?: SourceFeature<Item>['resolve']
}

const checks: FeatureChecks = {
  mistakeIn: ({filter}) => filter && '`filter` does nothing with `source`, whose server does the filtering. Remove it.',
}

/** Loads the items from a server: debounced, aborted when outdated, page by page, and cached for the last 50 queries. */
export function remote<Item, Cursor = unknown>(
  load: (request: PageRequest<Cursor>) => PromiseLike<Page<Item, Cursor>>,
  {debounce = 200, minLength = 0, key, resolve}: RemoteOptions<NoInfer<Item>> = {},
): SourceFeature<Item> {
  if (typeof load !== 'function') {
    throw new TypeError(
      'Detent: `remote` takes a function from {query, cursor, signal} to a promise of {items, cursor}.',
    )
  }
  if (resolve !== undefined && typeof resolve !== 'function') {
    throw new TypeError('Detent: in `remote`, `resolve` must be a function from keys to a promise of their items.')
  }
  // The only cursors that `load` is given are those it returned.
  return {
    load: load as SourceFeature<Item>['load'],
    resolve,
    debounce,
    minLength,
    key,
    option: 'source',
    chart: reportsChart,
    items,
    answer,
    facts,
    effects,
    connect,
    intercept: interceptEnter,
    holdsEnter,
    checks: process.env.NODE_ENV !== 'production' ? checks : undefined,
  }
}
