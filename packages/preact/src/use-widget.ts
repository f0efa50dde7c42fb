import {hasRepeatedIds, type UseWidget} from '@detent/dom'
import {useId, useLayoutEffect, useState} from 'preact/hooks'
import {useLasting, whenGone} from './life'
import {useWatched} from './use-watched'

let widgetCount = 0

export const useWidget: UseWidget = (create, given) => {
  const id = useId()
  const [suffix, setSuffix] = useState('')
  const options = {...given, id: given?.id ?? id + suffix}
  const [widget, component] = useLasting(() => create(options))
  const version = useWatched(widget, widget.getVersion)

  useLayoutEffect(() => {
    widget.setOptions(options)
    widget.rendered(version)
  })
  useLayoutEffect(() => {
    if (hasRepeatedIds(widget.parts)) setSuffix(`-${++widgetCount}`)
    const unmount = widget.mount()
    if (!component) return unmount
    return () => {
      widget.hide()
      whenGone(component, widget.unmountIfHidden)
    }
  }, [widget])
  return [widget, widget.preview(options)]
}
