import type {Step} from '../../engine/chart'
import {limitOf} from '../../picker/choices'
import {shownSelection} from '../../picker/context'
import type {PickerStore, PickerTypes} from '../../picker/snapshot'
import {comesFrom} from '../../widget/origins'
import {createOnLeaving} from './endings'
import {doesNotFit, isPromise, type Outcome, outcomesOf} from './outcomes'
import {linesIn, wholeLine} from './pasted'

/** One choice of the create row, or one paste. */
interface Job {
  texts: readonly string[]
  /** The text in the input when the job began. Any other has been typed since, and is left alone. */
  query: string
  /** All that was pasted or typed. */
  given: string
  outcomes?: Outcome[]
  /** In a single picker, the person has picked something else since. */
  isOvertaken?: boolean
}

type Failure = Extract<Outcome, {error: unknown}>

/** What stands between failed values when they come back to the input, so that they can be split again. */
const jointFor = (separators: readonly string[] = [',']): string => `${separators.find((each) => each.trim()) ?? ''} `

/** Runs the jobs side by side, and hands their results to the chart in the order in which they were asked for. */
export function connect(store: PickerStore<unknown>): () => void {
  const stopping = new AbortController()
  const jobs: Job[] = []
  // These last until the queue is empty, so that a later result wipes neither an earlier failure nor an item that the
  // owner of a controlled selection has yet to accept.
  let failures: Failure[] = []
  let unaccepted: unknown[] = []

  /** The selection may have filled up while the items were on their way. */
  function fitted(outcomes: Outcome[]): Outcome[] {
    const {context} = store.getSnapshot()
    if (!context.options().multiple) return outcomes
    const items = outcomes.flatMap((outcome) => ('item' in outcome ? [outcome.item] : []))
    const fitting = shownSelection(context).with([...unaccepted, ...items], limitOf(context))
    return outcomes.map((outcome) =>
      'item' in outcome && !fitting.has(outcome.item) ? doesNotFit(outcome.text) : outcome,
    )
  }

  function deliver({texts: finished, query: queryAtStart, given, outcomes = [], isOvertaken}: Job): void {
    const {multiple, create} = store.getOptions()
    const {query} = store.getSnapshot().context
    const hasTypedOn = !!isOvertaken || (!!query && query !== queryAtStart)
    const results = fitted(outcomes)
    const made = isOvertaken ? [] : results.flatMap((outcome) => ('item' in outcome ? [outcome.item] : []))
    const failed = results.filter((outcome) => 'error' in outcome)
    const items = multiple ? [...unaccepted, ...made] : made
    const isLast = !jobs.length
    failures = multiple ? [...failures, ...failed] : failed
    const reported = isLast ? failures : failed
    unaccepted = isLast ? [] : items
    if (isLast) failures = []

    if (!reported[0]) {
      store.send({type: 'create.done', items, keepText: hasTypedOn, finished})
      return
    }
    const texts = [...new Set(reported.map(({text}) => text))]
    store.send({type: 'create.fail', error: reported[0].error, texts, items, finished})
    // Pasted text never reached the input, and a blur may have restored it.
    const separators = multiple && create?.separators?.length ? create.separators : undefined
    if (!isLast || (hasTypedOn && !separators)) return
    // A value that had been ended stays ended, or what is typed next would join it and make another.
    const wasEnded = separators && !given.endsWith(texts.at(-1) ?? '')
    const inputValue = [...texts, ...(hasTypedOn ? [query] : wasEnded ? [''] : [])].join(jointFor(separators))
    if (query.trim() !== inputValue) store.send({type: 'call.setInputValue', inputValue})
  }

  function finish(job: Job, outcomes: Outcome[]): void {
    job.outcomes = outcomes
    // The first job is there, as it has just been read.
    while (jobs[0]?.outcomes && !stopping.signal.aborted) deliver(jobs.shift() as Job)
  }

  function start({event, before, after}: Step<PickerTypes<unknown>>): void {
    const running = new Set(before.matches({rows: 'creating'}) ? before.context.creation?.texts : [])
    const texts = after.context.creation?.texts.filter((text) => !running.has(text)) ?? []
    if (!texts.length) return
    // Only the pasted text itself says which commas belong to a label.
    const pasted = event.type === 'input.paste' && !event.texts.some((text) => running.has(text)) && event.text
    const separators = store.getOptions().create?.separators
    const lines = pasted
      ? linesIn(pasted, separators)
      : texts.flatMap((text) => (separators ? linesIn(text, separators) : wholeLine(text)))
    const job: Job = {texts, query: after.context.query, given: pasted || texts.join('\n')}
    jobs.push(job)
    const outcomes = outcomesOf(store, lines, running.size, stopping.signal)
    if (isPromise(outcomes)) outcomes.then((arrived) => finish(job, arrived))
    else finish(job, outcomes)
  }

  function followSelection({event, before, wanted}: Step<PickerTypes<unknown>>): void {
    const {selection} = store.getSnapshot().context
    unaccepted = unaccepted.filter((item) => !selection.has(item))
    if (comesFrom(event, 'success', 'failure', 'options', 'server') || wanted.selectedItem == null) return
    if (!before.context.selection.has(wanted.selectedItem)) for (const job of jobs) job.isOvertaken = true
  }

  const stopListening = store.onStep((step) => {
    if (jobs.length) followSelection(step)
    if (step.after.matches({rows: 'creating'}) && step.after.context.creation !== step.before.context.creation)
      start(step)
    createOnLeaving(store, step)
  })
  return () => {
    stopping.abort()
    stopListening()
  }
}
