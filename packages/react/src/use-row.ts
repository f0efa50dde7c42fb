import type {Row} from '@detent/core'
import {type PickerWidget, type RowView, rowStampOf, rowView} from '@detent/dom'
import {useMemo, useSyncExternalStore} from 'react'

/** The props and state of one row, for a memoised row component. It renders again only when they change. */
export function useRow<Item>(store: PickerWidget<Item>, row: Row<Item>): RowView {
  const readStamp = useMemo(() => () => rowStampOf(store, row), [store, row])
  useSyncExternalStore(store.subscribe, readStamp, readStamp)
  return rowView(store, row)
}
