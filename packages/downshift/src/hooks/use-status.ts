import {type Host, useChange, useConstant} from '../host'
import {removeStatus, statusDelay, writeStatus} from '../page/status'
import type {Environment} from '../types/common'

/** All hooks share one wait, so of several changes close together only the last is spoken. */
let pending: {speaker: object; timer: ReturnType<typeof setTimeout>} | undefined
const hooksByDocument = new WeakMap<Document, number>()

function countHook(document: Document, change: number): number {
  const count = (hooksByDocument.get(document) ?? 0) + change
  hooksByDocument.set(document, count)
  return count
}

export function useStatus<State extends object>(
  host: Host,
  state: State,
  keys: readonly (keyof State)[],
  {environment, getA11yStatusMessage}: {environment?: Environment; getA11yStatusMessage?(state: State): string},
): void {
  const document = host.platform === 'native' ? undefined : environment?.document
  const speaker = useConstant(host, () => ({}))

  useChange(
    host,
    keys.map((key) => state[key]),
    () => {
      if (!document || !getA11yStatusMessage) return
      const text = getA11yStatusMessage(state)
      clearTimeout(pending?.timer)
      pending = {speaker, timer: setTimeout(() => writeStatus(text, document), statusDelay)}
    },
  )

  host.useEffect(() => {
    if (!document) return
    countHook(document, 1)
    return () => {
      if (pending?.speaker === speaker) clearTimeout(pending.timer)
      if (countHook(document, -1) === 0) removeStatus(document)
    }
  }, [document])
}
