import type {UseWidget, Widget, WidgetTypes} from '@detent/dom'
import {useEffect, useId, useInsertionEffect, useLayoutEffect, useState, useSyncExternalStore} from 'react'

/** React 18 warns of layout effects on a server. React Native has a `window` but no `document`. */
export const useCommitEffect: typeof useEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect

/**
 * Only a new version is passed on: React compares with the value of its last passive effect, so any notice in a layout
 * effect would make it render again for what it has just rendered.
 */
function subscriptionTo<Types extends WidgetTypes>(widget: Widget<Types>): (onVersion: () => void) => () => void {
  return (onVersion) => {
    let last = widget.getVersion()
    return widget.subscribe(() => {
      if (widget.getVersion() === last) return
      last = widget.getVersion()
      onVersion()
    })
  }
}

/** The widgets of this commit that have yet to be given their options. Usually none is left when the microtask runs. */
const unsettled = /* @__PURE__ */ new Map<object, () => void>()

function settleNext(): void {
  const [next] = unsettled
  if (!next) return
  const [widget, setOptions] = next
  unsettled.delete(widget)
  queueMicrotask(settleNext)
  setOptions()
}

export const useWidget: UseWidget = (create, given) => {
  const id = useId()
  const options = {...given, id: given?.id ?? id}
  const [[widget, subscribe]] = useState(() => {
    const made = create(options)
    return [made, subscriptionTo(made)] as const
  })
  const version = useSyncExternalStore(subscribe, widget.getVersion, widget.getVersion)

  // The render shows a preview, and only a commit changes the widget, so React may throw a render away.
  useCommitEffect(() => {
    unsettled.delete(widget)
    widget.setOptions(options)
    widget.rendered(version)
  })
  // A hidden Activity commits without layout effects, yet its fields are submitted. This effect may cause no render.
  useInsertionEffect(() => {
    if (!unsettled.size) queueMicrotask(settleNext)
    unsettled.set(widget, () => widget.setOptions(options))
    return () => void unsettled.delete(widget)
  })
  // React also cleans up layout effects behind a Suspense fallback, and the others in a hidden Activity, where the
  // widget's requests must go on. It is gone once its elements are, or once an insertion effect is cleaned up.
  useCommitEffect(() => {
    widget.mount()
    return widget.hide
  }, [widget])
  useEffect(() => () => void (widget.parts.all().length || widget.unmountIfHidden()), [widget])
  useInsertionEffect(() => () => queueMicrotask(widget.unmountIfHidden), [widget])
  return [widget, widget.preview(options)]
}
