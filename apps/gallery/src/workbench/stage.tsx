import {type ReactElement, useCallback, useEffect, useRef} from 'react'
import type {ExampleProps} from '../examples/kit/props'
import {useLoaded} from '../shell/use-loaded'
import {type Adapter, loaders} from './adapters'

/** One example, running in one adapter, in an element that the gallery's own React does not touch. */
export function Stage({slug, adapter, inspect}: {slug: string; adapter: Adapter} & ExampleProps): ReactElement {
  const holder = useRef<HTMLDivElement>(null)
  const {value: mount, error} = useLoaded(useCallback(() => loaders[adapter](slug), [adapter, slug]))

  useEffect(() => {
    if (!mount) return
    const host = document.createElement('div')
    host.className = 'example'
    Object.assign(host.dataset, {example: slug, adapter})
    holder.current?.append(host)
    const unmount = mount(host, {inspect})
    return () => {
      unmount()
      host.remove()
    }
  }, [mount, inspect, slug, adapter])

  return (
    <div className="stage">
      {!mount && <p className="waiting">{error ? `The example could not be loaded. ${error}` : 'Loading…'}</p>}
      <div ref={holder} />
    </div>
  )
}
