import type {UseWidget, Widget, WidgetTypes} from '@detent/dom'
import {useSelector} from '@xstate/react'
import {useEffect, useId, useInsertionEffect, useLayoutEffect, useState} from 'react'
import {type AnyActorRef, type Observer, toObserver} from 'xstate'

/** React 18 warns of layout effects on a server. React Native has a `window` but no `document`. */
export const useCommitEffect: typeof useEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect

const itself = <Value>(value: Value): Value => value

/**
 * The widget's versions, in the shape of an actor. Only a new one is passed on: React compares with the value of its
 * last passive effect, so any notice in a layout effect would make it render again for what it has just rendered.
 */
function versionsOf<Types extends WidgetTypes>(
  widget: Widget<Types>,
): Pick<AnyActorRef, 'subscribe'> & {getSnapshot(): object} {
  return {
    getSnapshot: widget.getVersion,
    subscribe(observer: Observer<object> | ((version: object) => void) = {}) {
      let last = widget.getVersion()
      const unsubscribe = widget.subscribe(() => {
        if (widget.getVersion() === last) return
        last = widget.getVersion()
        toObserver(observer).next?.(last)
      })
      return {unsubscribe}
    },
  }
}

export const useWidget: UseWidget = (create, given) => {
  const id = useId()
  const options = {...given, id: given?.id ?? id}
  const [[widget, versions]] = useState(() => {
    const made = create(options)
    return [made, versionsOf(made)] as const
  })
  const version = useSelector(versions, itself)

  // The render shows a preview, and only a commit changes the widget, so React may throw a render away.
  let isSettled = false
  useCommitEffect(() => {
    isSettled = true
    widget.setOptions(options)
    widget.rendered(version)
  })
  // A hidden Activity commits without layout effects, yet its fields are submitted. This effect may cause no render.
  useInsertionEffect(() => {
    queueMicrotask(() => isSettled || widget.setOptions(options))
    return () => {
      isSettled = true
    }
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
