import type {Step} from '../../engine/chart'
import type {PickerEvent} from '../../picker/events'
import type {ListInputs} from '../../picker/feature'
import type {SourceFeature} from '../../picker/named-features'
import type {PickerSnapshot, PickerStore, PickerTypes} from '../../picker/snapshot'
import {listedTrigger, settingsOfTrigger} from './data'

// A trigger's source is a feature that expects to be the picker's `source`. It is shown a picker in which it is.

type Source = SourceFeature<unknown>
type Snapshot = PickerSnapshot<unknown>
type Store = PickerStore<unknown>

/** The source of the trigger whose items are listed, if it has one of its own. */
export const triggerSourceIn = (inputs: ListInputs<unknown>): Source | undefined => settingsOfTrigger(inputs).source

export const inputsFor = <Inputs extends ListInputs<unknown>>(source: Source, inputs: Inputs): Inputs => ({
  ...inputs,
  options: () => ({...inputs.options(), source}),
})

export const snapshotFor = (source: Source, snapshot: Snapshot): Snapshot => ({
  ...snapshot,
  context: inputsFor(source, snapshot.context),
})

export const stepFor = <Of extends Pick<Step<PickerTypes<unknown>>, 'before' | 'after'>>(
  source: Source,
  step: Of,
): Of => ({
  ...step,
  before: snapshotFor(source, step.before),
  after: snapshotFor(source, step.after),
})

interface Connection {
  trigger: string
  intercept(event: PickerEvent<unknown>): boolean
  stop(): void
}

function connectSource(store: Store, trigger: string, first: Source): Connection {
  let isConnected = true
  const source = (): Source => settingsOfTrigger(store.getSnapshot().context, trigger).source ?? first
  const getSnapshot = (): Snapshot => snapshotFor(source(), store.getSnapshot())
  // A source that is stopped has last words, and may still be owed a step. Neither is meant for the next one.
  const own: Store = {
    ...store,
    getSnapshot,
    getOptions: () => getSnapshot().context.options(),
    send: (event) => void (isConnected && store.send(event)),
    onStep: (listener) => store.onStep((step) => isConnected && listener(stepFor(source(), step))),
  }
  const disconnect = first.connect?.(own)
  return {
    trigger,
    intercept: (event) => !!source().intercept?.(own, event),
    stop() {
      isConnected = false
      disconnect?.()
    },
  }
}

/** By a store's `getSnapshot`, which a widget shares with the store that it is made from. */
const connections = /* @__PURE__ */ new WeakMap<Store['getSnapshot'], Connection | undefined>()

/** Keeps the source of the listed trigger running, and no other. */
export function connectSources(store: Store): () => void {
  function runOnly(trigger?: string, source?: Source): void {
    const running = connections.get(store.getSnapshot)
    if (running?.trigger === (source && trigger)) return
    running?.stop()
    // A source sends as it connects, and a step may then lead here again.
    connections.set(store.getSnapshot, source && trigger ? {trigger, intercept: () => false, stop() {}} : undefined)
    if (source && trigger) connections.set(store.getSnapshot, connectSource(store, trigger, source))
  }

  function follow(): void {
    const {context} = store.getSnapshot()
    runOnly(listedTrigger(context), triggerSourceIn(context))
  }

  const stopListening = store.onStep(follow)
  follow()
  return () => {
    stopListening()
    runOnly()
  }
}

export const intercept = (store: Store, event: PickerEvent<unknown>): boolean =>
  !!connections.get(store.getSnapshot)?.intercept(event)
