import {awaitsItems} from '../../list/item-set'
import type {Answer, Feature, FeatureStep, ListInputs} from '../../picker/feature'
import {type FeatureChart, featureChart} from '../../picker/feature-chart'
import type {RemoteStatus, SourceFeature} from '../../picker/named-features'
import {matchesNews} from '../../picker/news/list'
import {onEach, update, when} from '../../picker/regions/region'
import {knowing} from '../../picker/selected-keys'
import {isOpen} from '../../picker/snapshot'
import type {Effect} from '../../widget/effects'
import {resolutionOf, unresolvedKeysOf} from './resolver'

// What a picker makes of the reports that its source sends.

const createChart = (): FeatureChart =>
  featureChart({
    guards: {resolvingFailed: when(({resolution}) => resolution?.error !== undefined)},
    actions: {
      takeReport: update((_, {report}) => ({remote: report})),
      takeResolved: update((context, {keys, items, error}) => {
        const earlier = resolutionOf(context)
        const settled = [...(earlier?.settled ?? []), ...keys]
        const resolution = {settled, error: error ?? earlier?.error, sourceKey: context.options().source?.key}
        return {resolution, knownItems: knowing(context, items)}
      }),
      forgetResolution: update(() => ({resolution: undefined})),
    },
    states: {
      rows: {
        on: {
          'source.report': {actions: ['takeReport', 'takeItems']},
          'source.resolve': {actions: ['takeResolved', 'takeItems']},
          ...onEach(['call.retry', 'opened'], {guard: 'resolvingFailed', actions: 'forgetResolution'}),
        },
      },
    },
    lasting: ['remote', 'resolution'],
  })

export const reportsChart: FeatureChart = /* @__PURE__ */ createChart()

const isLoading = (status?: RemoteStatus): boolean => status === 'loading' || status === 'loadingMore'

export const items: Feature['items'] = (given, {remote}) => remote?.items() ?? given

export function answer<Item>({options, remote}: ListInputs<Item>): Answer {
  // A feature is asked only while the picker has it.
  const source = options().source as SourceFeature<Item>
  return {
    query: remote?.query,
    hasMore: !!remote?.hasMore,
    isLoading: remote?.status === 'waiting' || isLoading(remote?.status),
    load: (request) => source.load(request),
    minLength: source.minLength,
  }
}

export const facts: Feature['facts'] = ({context}) => ({
  status: context.remote?.status ?? 'idle',
  hasMore: !!context.remote?.hasMore,
  isResolving: !!context.options().source?.resolve && unresolvedKeysOf(context).length > 0,
  error: context.remote?.error ?? (awaitsItems(context.selection) ? resolutionOf(context)?.error : undefined),
})

function statusText<Item>(step: FeatureStep<Item>): string {
  const {remote, options} = step.after.context
  const {messages} = options()
  if (remote?.status === 'failed') return messages.loadFailed
  if (isLoading(remote?.status)) return messages.loading
  if (remote?.status !== 'loaded') return ''
  return [matchesNews(step), remote.hasMore && messages.moreResults].filter(Boolean).join('. ')
}

/** Speaks of the request in place of the count, until there is an answer to count. */
export function effects<Item>(step: FeatureStep<Item>, given: Effect[]): Effect[] {
  const {event, before, after} = step
  if (!isOpen(after)) return given
  const others = given.filter((effect) => effect.type !== 'announce' || effect.topic !== 'list')
  const isNews = others.length < given.length || after.context.remote !== before.context.remote
  // The button that retries goes away with the failure.
  if (event.type === 'call.retry') others.push({type: 'focus', target: 'field', onlyFromInside: true})
  if (isNews) others.push({type: 'announce', topic: 'list', text: statusText(step)})
  return others
}
