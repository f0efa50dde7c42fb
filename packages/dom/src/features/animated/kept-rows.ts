import type {PickerSnapshot} from '@detent/core'

type Snapshot = PickerSnapshot<unknown>

/**
 * The snapshot with the rows of an earlier one, and a select's search text that found them. The selection stays the
 * new one, so that a pick shows as it fades.
 */
export function withRowsOf({context: earlier}: Snapshot, snapshot: Snapshot): Snapshot {
  const {context} = snapshot
  const {list, highlight, query, remote} = earlier
  // These are asked by index, which may mean another item by now.
  const {getItemId, isItemDisabled} = earlier.options()
  const options = {...context.options(), getItemId, isItemDisabled}
  const {inputValue} = context.kind === 'select' ? earlier : context
  return {...snapshot, context: {...context, list, highlight, query, remote, inputValue, options: () => options}}
}
