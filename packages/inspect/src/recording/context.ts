import {awaitsItems} from '@detent/core'
import type {AnySnapshot} from './charts'

/** What a picker holds beside its state. A replay can go wrong here many steps before the state shows it. */
export type Context = {
  completion: string
  draftItems: readonly unknown[] | null
  /** The selected keys that have no item. */
  awaitedKeys: readonly unknown[]
  creatingTexts: readonly string[]
  failedTexts: readonly string[]
  activeTag: number
}

export const blankContext: Context = {
  completion: '',
  draftItems: null,
  awaitedKeys: [],
  creatingTexts: [],
  failedTexts: [],
  activeTag: -1,
}

export function contextOf(snapshot: AnySnapshot): Context {
  const {kind, completion = '', selection, draft, creation, activeIndex} = snapshot.context
  if (kind === 'tagGroup') return blankContext
  return {
    ...blankContext,
    completion,
    draftItems: draft?.items() ?? null,
    ...(selection && awaitsItems(selection) && {awaitedKeys: selection.awaitedKeys()}),
    ...(creation && {[snapshot.matches({rows: 'creating'}) ? 'creatingTexts' : 'failedTexts']: creation.texts}),
    activeTag: activeIndex,
  }
}
