import {queryToSend} from '../../list/query'
import {rowsAreStale} from '../../picker/ask-features'
import type {PickerEvent, PickerEventType} from '../../picker/events'
import {highlightedRow} from '../../picker/navigation'
import {isOpen, type PickerSnapshot, type PickerStore} from '../../picker/snapshot'

/** An Enter that waits for the answer to its text. */
interface Held {
  query: string
  /** The leaving or the submit that came after it. It waits too, since closing the list would drop the request. */
  endings: PickerEvent<unknown>[]
  timer?: ReturnType<typeof setTimeout>
}

interface Holder {
  intercept(event: PickerEvent<unknown>): boolean
  isHolding(): boolean
}

/** By a store's `getSnapshot`, which a widget shares with the store that it is made from. */
const holders = /* @__PURE__ */ new WeakMap<PickerStore<unknown>['getSnapshot'], Holder>()

/** How many milliseconds a popup may stay open for its answer once the person has left it. */
const longestWaitAfterLeaving = 5000

/** After these the person no longer waits for what Enter would have done. A pointer that drifts is not among them. */
const turnsAway: PickerEventType[] = [
  'input.change',
  'key.down',
  'key.up',
  'key.home',
  'key.end',
  'key.escape',
  'item.click',
]

function comesEarly(snapshot: PickerSnapshot<unknown>): boolean {
  const {context} = snapshot
  const query = queryToSend(context.query)
  const isSent = !!query && query.length >= (context.options().source?.minLength ?? 0)
  return isOpen(snapshot) && isSent && rowsAreStale(context) && !highlightedRow(context)
}

/** Holds an Enter that comes before the answer to the text, and sends it once the answer is in. */
export function holdEnter(store: PickerStore<unknown>, hurry: () => void): () => void {
  let held: Held | undefined

  function forget(): void {
    clearTimeout(held?.timer)
    held = undefined
  }

  function release(...first: PickerEvent<unknown>[]): void {
    const events = [...first, ...(held?.endings ?? [])]
    forget()
    for (const event of events) store.send(event)
  }

  function intercept(event: PickerEvent<unknown>): boolean {
    if (event.type === 'key.enter' && comesEarly(store.getSnapshot())) {
      forget()
      held = {query: store.getSnapshot().context.query, endings: []}
      hurry()
      return true
    }
    if (turnsAway.includes(event.type)) forget()
    if (!held || (event.type !== 'blur' && event.type !== 'input.commit')) return false
    held.endings.push(event)
    held.timer ??= setTimeout(() => release(), longestWaitAfterLeaving)
    // A chart that takes pasted values looks this one up, or else creates it, with the list closed.
    const paste = {type: 'input.paste', texts: [held.query.trim()]} as const
    if (store.getSnapshot().can(paste)) release(paste)
    return true
  }

  holders.set(store.getSnapshot, {intercept, isHolding: () => !!held})
  const stopListening = store.onStep(({event, after}) => {
    if (!held) return
    const {query, remote} = after.context
    const hasFailed = event.type === 'source.report' && remote?.status === 'failed'
    if (query !== held.query || !isOpen(after) || hasFailed || event.type === 'call.selectItem') release()
    else if (!rowsAreStale(after.context)) {
      // The pointer may have drifted onto a row meanwhile, which is not the one that Enter was meant for.
      if (after.matches({highlight: 'pointer'})) store.send({type: 'menu.leave'})
      release(held.endings.length ? {type: 'key.enter', late: true} : {type: 'key.enter'})
    }
  })
  return () => {
    forget()
    holders.delete(store.getSnapshot)
    stopListening()
  }
}

export const interceptEnter = (store: PickerStore<unknown>, event: PickerEvent<unknown>): boolean =>
  !!holders.get(store.getSnapshot)?.intercept(event)

export const holdsEnter = (store: PickerStore<unknown>): boolean => !!holders.get(store.getSnapshot)?.isHolding()
