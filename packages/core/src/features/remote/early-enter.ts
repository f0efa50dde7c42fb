import {queryToSend, rowsAreStale} from '../../context'
import type {PickerEvent, PickerEventType} from '../../events'
import {highlightedRow} from '../../navigation'
import {isOpen, type PickerSnapshot, type PickerStore} from '../../picker'

type Intercept = (event: PickerEvent<unknown>) => boolean

const intercepts = /* @__PURE__ */ new WeakMap<PickerStore<unknown>, Intercept>()

/** After these the person no longer waits for what Enter would have done. A pointer that drifts is not among them. */
const turnsAway: PickerEventType[] = ['key.down', 'key.up', 'key.home', 'key.end', 'item.click', 'call.selectItem']

function comesEarly(snapshot: PickerSnapshot<unknown>): boolean {
  const {context} = snapshot
  const query = queryToSend(context.query)
  const isSent = !!query && query.length >= (context.options().source?.minLength ?? 0)
  return isOpen(snapshot) && isSent && rowsAreStale(context) && !highlightedRow(context)
}

/** Holds an Enter that comes before the answer to the text, and sends it once the answer is in. */
export function holdEnter(store: PickerStore<unknown>, hurry: () => void): () => void {
  /** The text on which Enter was pressed. */
  let heldFor: string | undefined

  intercepts.set(store, (event) => {
    if (event.type === 'key.enter' && comesEarly(store.getSnapshot())) {
      heldFor = store.getSnapshot().context.query
      hurry()
      return true
    }
    // Leaving closes the list, which drops its request. A pasted value is looked up without one, or else created.
    if (heldFor && (event.type === 'blur' || event.type === 'input.commit') && store.getOptions().create) {
      const texts = [heldFor.trim()]
      heldFor = undefined
      store.send({type: 'input.paste', texts})
    }
    return false
  })

  const stopListening = store.onStep(({event, after}) => {
    if (!heldFor) return
    const {query, remote} = after.context
    const hasFailed = event.type === 'source.report' && remote?.status === 'failed'
    if (query !== heldFor || !isOpen(after) || hasFailed || turnsAway.includes(event.type)) heldFor = undefined
    else if (!rowsAreStale(after.context)) {
      heldFor = undefined
      // The pointer may have drifted onto a row meanwhile, which is not the one that Enter was meant for.
      if (after.matches({highlight: 'pointer'})) store.send({type: 'menu.leave'})
      store.send({type: 'key.enter'})
    }
  })
  return () => {
    intercepts.delete(store)
    stopListening()
  }
}

export const interceptEnter = (store: PickerStore<unknown>, event: PickerEvent<unknown>): boolean =>
  !!intercepts.get(store)?.(event)
