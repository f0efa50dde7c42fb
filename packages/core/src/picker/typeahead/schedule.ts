import {SHORT_LIST, SLICE_MS, workFor} from '../../list/slices'
import {comesFrom} from '../../widget/origins'
import type {PickerEvent} from '../events'
import type {Feature} from '../feature'
import type {PickerStore} from '../snapshot'
import {STRIDE} from './search'

/** For each mounted widget, what carries its search on for so many milliseconds. */
const searchers = new WeakMap<PickerStore<unknown>, (milliseconds: number) => void>()

/** These act on the highlight, which must first be where the letters put it. */
const needsTheRow = (event: PickerEvent<unknown>): boolean =>
  event.type === 'blur' || (comesFrom(event, 'key') && event.type !== 'key.escape' && event.type !== 'key.character')

function connect(store: PickerStore<unknown>): () => void {
  /** The letter whose row is still being looked for. */
  let pending: string | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function plan(key?: string): void {
    clearTimeout(timer)
    pending = key
    if (key) timer = setTimeout(() => searchFor(SLICE_MS))
  }

  function searchFor(milliseconds: number): void {
    const key = pending
    const {context} = store.getSnapshot()
    const {typeahead} = context
    if (!key || !typeahead) return
    plan()
    let position: number | undefined
    const readOn = (): void => {
      position = typeahead(context, STRIDE)
    }
    workFor(milliseconds, () => position === undefined, readOn)
    if (position === undefined) plan(key)
    // As the same key, so that reducers, callbacks and scrolling treat a far row like a near one.
    else if (position >= 0) store.send({type: 'key.character', key, position})
  }

  const stopListening = store.onStep(({event, before, after}) => {
    const closes = before.matches({popup: 'open'}) && !after.matches({popup: 'open'})
    if (event.type === 'key.character' && event.nearOnly) plan(event.key)
    else if (closes || comesFrom(event, 'key', 'row', 'text', 'call')) plan()
  })
  searchers.set(store, searchFor)
  return () => {
    searchers.delete(store)
    stopListening()
    plan()
  }
}

function intercept(store: PickerStore<unknown>, event: PickerEvent<unknown>): boolean {
  const searchFor = searchers.get(store)
  if (needsTheRow(event)) searchFor?.(Infinity)
  const isNewLetter = event.type === 'key.character' && !event.nearOnly && event.position === undefined
  if (!searchFor || !isNewLetter || store.getSnapshot().context.list.rowCount <= SHORT_LIST) return false
  store.send({...event, nearOnly: true})
  return true
}

/** In a long list a letter reads only the nearest rows. This reads the others in slices, until the next letter. */
export const slicedTypeahead: Feature = {connect, intercept}
