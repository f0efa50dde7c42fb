import type {Answer, Feature, FeatureStep, ListInputs} from '../../picker/feature'
import {type FeatureChart, featureChart} from '../../picker/feature-chart'
import type {RemoteStatus, SourceFeature} from '../../picker/named-features'
import {matchesNews} from '../../picker/news/list'
import {update} from '../../picker/regions/region'
import {isOpen} from '../../picker/snapshot'
import type {Effect} from '../../widget/effects'

// What a picker makes of the reports that its source sends.

const createChart = (): FeatureChart =>
  featureChart({
    actions: {takeReport: update((_, {report}) => ({remote: report}))},
    states: {rows: {on: {'source.report': {actions: ['takeReport', 'takeItems']}}}},
    lasting: ['remote'],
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

export const facts: Feature['facts'] = ({context: {remote}}) => ({
  status: remote?.status ?? 'idle',
  hasMore: !!remote?.hasMore,
  error: remote?.error,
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
