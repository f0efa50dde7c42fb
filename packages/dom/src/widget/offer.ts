import type {FeatureEvent} from '@detent/core'
import type {KeyEvent} from '../page/keys'
import type {Widget, WidgetTypes} from './types'

/**
 * Sends a person's event if the chart has a use for it, and otherwise leaves the key to the page. A key that is used
 * loses its default action, and goes no further up if `isOnlyOurs` says so.
 */
export function offerTo<Types extends WidgetTypes>(
  widget: Widget<Types>,
  isOnlyOurs: (event: {type: string}) => boolean,
): (event: Types['event'] | FeatureEvent | undefined, keyEvent?: KeyEvent) => void {
  return (event, keyEvent) => {
    if (!event || widget.getOptions().disabled) return
    // A widget's features are written for its own store and events.
    const isDeferred = widget.getFeatures().some((feature) => feature.defers?.(widget as never, event as never))
    if (!isDeferred && !widget.getSnapshot().can(event)) return
    keyEvent?.preventDefault()
    if (isOnlyOurs(event)) keyEvent?.stopPropagation()
    widget.send(event)
  }
}
