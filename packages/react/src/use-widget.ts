import type {UseWidget} from '@detent/dom'
import {useSelector} from '@xstate/react'
import {useEffect, useId, useLayoutEffect, useState} from 'react'
import {type Observer, toObserver} from 'xstate'
import {watch} from './watch'

/** React 18 warns of layout effects on a server. React Native has a `window` but no `document`. */
export const useCommitEffect: typeof useEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect

const itself = <Value>(value: Value): Value => value

export const useWidget: UseWidget = (create, given) => {
  const id = useId()
  const options = {...given, id: given?.id ?? id}
  const [[widget, versions]] = useState(() => {
    const made = create(options)
    const subscribe = (observer: Observer<object> | ((version: object) => void) = {}) => ({
      unsubscribe: watch(made, made.getVersion)(() => toObserver(observer).next?.(made.getVersion())),
    })
    return [made, {subscribe, getSnapshot: made.getVersion}] as const
  })
  const version = useSelector(versions, itself)

  // The render shows a preview, and only a commit changes the widget, so React may throw a render away.
  useCommitEffect(() => {
    widget.setOptions(options)
    widget.rendered(version)
  })
  useCommitEffect(() => widget.mount(), [widget])
  return [widget, widget.preview(options)]
}
