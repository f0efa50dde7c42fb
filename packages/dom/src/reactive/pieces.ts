import type {Row} from '@detent/core'
import {type HiddenSelectView, hiddenSelectView, syncHiddenSelect} from '../features/form/hidden-select'
import type {PickerWidget} from '../picker/picker-widget'
import {rowStampOf, rowView} from '../picker/row-view'
import {finish} from '../widget/getters'
import type {Dialect, LiveRow} from './hook-types'
import {type Owner, ownerOf} from './live-widget'
import {latestOf, type MaybeGetter, type Signals} from './signals'

/** A picker's `store`, whatever its items are. */
export type AnyPickerWidget = Pick<PickerWidget<unknown>, 'subscribe' | 'scrollToHighlight'>

/** The view of one row, for a component of its own. It changes only when that row does. */
export function liveRow<Item, Own extends Dialect>(
  signals: Signals,
  store: MaybeGetter<PickerWidget<Item>>,
  row: MaybeGetter<Row<Item>>,
): LiveRow<Own> {
  const owner = (): Owner<PickerWidget<Item>> => ownerOf(latestOf(store), 'useRow')
  const stamp = signals.memo(() => {
    const {track, widget} = owner()
    track()
    return rowStampOf(widget, latestOf(row))
  })
  const view = signals.memo(() => {
    stamp()
    return rowView(owner().widget, latestOf(row))
  })
  return {
    get props() {
      // The platform has given them their names.
      return view().props as unknown as LiveRow<Own>['props']
    },
    get highlighted() {
      return view().highlighted
    },
    get selected() {
      return view().selected
    },
  }
}

/** What to draw as a picker's form field, with its props under the framework's names. It keeps the field in step. */
export function liveHiddenSelect(
  signals: Signals,
  store: () => AnyPickerWidget,
  /** As for `hiddenSelectView`. */
  isNew?: boolean,
): () => HiddenSelectView<unknown> | undefined {
  const {memo, untrack} = signals
  const owner = memo(() => ownerOf<PickerWidget<unknown>>(store(), 'HiddenSelect'))
  // Nothing else commits options on a server, and the field must not lag behind what is shown.
  untrack(owner).commit()
  const view = memo(() => {
    const {track, widget} = owner()
    track()
    return untrack(() => hiddenSelectView(widget, isNew))
  })
  const sync = (): void => syncHiddenSelect(owner().widget, view())
  signals.beforeMount(() => signals.afterDraw(view, sync))
  signals.follow({mount: sync})
  return memo(() => {
    const field = view()
    return field && {...field, props: finish(owner().widget, field.props)}
  })
}
