import type {PickerSnapshot} from '@detent/core'
import type {Extension, PageFeature} from './extension'
import type {PickerWidget} from './picker-widget'

/** What one widget's features add to it in the page. */
export interface Extensions {
  /** Those for a snapshot's options. It starts none, so a render may call it. */
  for(snapshot: PickerSnapshot<unknown>): Extension[]
  running(): Extension[]
  /** Tells these of a render, and stops any others. */
  runOnly(wanted: Extension[]): void
}

export function createExtensions(getWidget: () => PickerWidget<unknown>): Extensions {
  const named = new Map<string, Extension>()
  const unnamed = new WeakMap<object, Extension>()
  const byOptions = new WeakMap<object, Extension[]>()
  let running: Extension[] = []

  function extensionOf({name, extend}: Partial<PageFeature>): Extension[] {
    if (!extend) return []
    const extension = (name ? named.get(name) : unnamed.get(extend)) ?? extend(getWidget())
    if (name) named.set(name, extension)
    else unnamed.set(extend, extension)
    return [extension]
  }

  return {
    for({context}) {
      const options = context.options()
      if (!byOptions.has(options)) byOptions.set(options, options.allFeatures.flatMap(extensionOf))
      return byOptions.get(options) ?? []
    },
    running: () => running,
    runOnly(wanted) {
      for (const extension of running) if (!wanted.includes(extension)) extension.stop?.()
      running = wanted
      for (const extension of running) extension.rendered?.()
    },
  }
}
