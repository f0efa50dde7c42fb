import {SHORT_LIST} from '../../list/slices'
import {answerOf} from '../../picker/ask-features'
import {describeRow} from '../../picker/describe'
import type {PickerStore} from '../../picker/snapshot'

const queries = ['e', 'an', 'o', 'ri']
const rowsInView = 12
const pauseMilliseconds = 200

/** Lists and describes the matches of a query on a copy of the caches, and shows nothing. */
function rehearse(store: PickerStore<unknown>, query: string): void {
  const snapshot = store.getSnapshot()
  const {context} = snapshot
  const isSearchedHere = typeof context.options().filter === 'object' && !answerOf(context)
  if (!isSearchedHere || context.query) return
  const list = context.lists.copy(true).build({...context, query})
  for (let position = 0; position < rowsInView; position++) {
    const row = list.rowAt(position)
    if (row) describeRow({...snapshot, context: {...context, list}}, row)
  }
}

/** Code is several times slower the first time it runs. In a large tree, that time is not left to the first key. */
export function connect(store: PickerStore<unknown>): () => void {
  let timers: ReturnType<typeof setTimeout>[] = []

  function plan(): void {
    if (timers.length || store.getSnapshot().context.whole.itemCount <= SHORT_LIST) return
    timers = queries.map((query, order) => setTimeout(() => rehearse(store, query), pauseMilliseconds * (order + 1)))
  }

  const stopListening = store.onStep(plan)
  plan()
  return () => {
    stopListening()
    for (const timer of timers) clearTimeout(timer)
  }
}
