import {listen, type Stop, stopAll} from '@detent/dom'
import {measuringMark} from '../page/marks'
import {afterSetting} from './own-members'
import {watchSelected} from './selectedness'
import {type FieldElement, isSelect} from './types'

/** What has happened to a field since it was last read. */
export interface FieldChanges {
  /** The names of its own attributes that were written. */
  attributes: string[]
  /** Whether its options may differ. */
  list: boolean
}

export interface FieldWatcher {
  take(): FieldChanges
  /** Watches the field with the options that it has now, and these labels. Changes not yet taken count as our own. */
  renew(hasNewList: boolean, labels: Element[]): void
  /** Asks for a report in a microtask. */
  soon(): void
  /** Reports now, if any markup has changed. */
  flush(): void
  hasLostLabel(): boolean
  stop: Stop
}

const everything = {subtree: true, childList: true, characterData: true, attributes: true}
const decidesList = /^(multiple|required|list)$/

/** Calls `report` after whatever may have changed a field's value, options, attributes or labels. */
export function watchField(field: FieldElement, ours: Element, report: () => void): FieldWatcher {
  const selected = isSelect(field) ? watchSelected(field, soon) : undefined
  let labels: Element[] = []
  let waiting: MutationRecord[] = []
  let isDue = false

  const matters = ({target, attributeName}: MutationRecord): boolean =>
    attributeName !== measuringMark && !ours.contains(target)
  const observer = new MutationObserver(follow)
  const listElement = (): Element | null => (isSelect(field) ? field : field.list)

  function follow(records: MutationRecord[]): void {
    waiting = records.filter(matters)
    if (waiting.length) report()
  }

  function soon(): void {
    if (!isDue) queueMicrotask(() => isDue && report())
    isDue = true
  }

  const stops = [
    afterSetting(field, 'value', soon),
    ...(isSelect(field) ? [field, field.options].map((each) => afterSetting(each, 'selectedIndex', soon)) : []),
    ...['input', 'change'].map((type) => listen(field, type, report)),
  ]

  return {
    take() {
      const records = [...waiting, ...observer.takeRecords().filter(matters)]
      waiting = []
      isDue = false
      const attributes = records.flatMap(({target, attributeName}) => (target === field && attributeName) || [])
      const isInList = ({target, attributeName}: MutationRecord): boolean =>
        target === field && attributeName ? decidesList.test(attributeName) : !!listElement()?.contains(target)
      return {attributes, list: records.some(isInList)}
    },
    renew(hasNewList, labelsNow) {
      observer.disconnect()
      // What stays in the page when the field has gone must not keep it in memory.
      labels = field.isConnected ? labelsNow : []
      for (const element of [field, field.isConnected && listElement(), ...labels]) {
        if (element) observer.observe(element, everything)
      }
      if (hasNewList) selected?.renew()
    },
    soon,
    flush: () => follow(observer.takeRecords()),
    hasLostLabel: () => labels.some((label) => !label.isConnected),
    stop() {
      isDue = false
      observer.disconnect()
      selected?.stop()
      stopAll(stops)()
    },
  }
}
