import type {Row} from '@detent/core'
import {type PickerWidget, type RowView, rowStampOf, rowView} from '@detent/dom'
import {useWatched} from './use-watched'

/** The props and state of one row, for a memoised row component. It renders again only when they change. */
export function useRow<Item>(store: PickerWidget<Item>, row: Row<Item>): RowView {
  useWatched(store, () => rowStampOf(store, row))
  return rowView(store, row)
}
