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
  /** Made with the first extension, which most pickers never have. */
  let made: {byId: Map<string, Extension>; byFunction: WeakMap<object, Extension>} | undefined
  /** Each row asks for them, several times in a render. */
  let last: {features: object; extensions: Extension[]} | undefined
  let running: Extension[] = []

  function extensionOf({id, extend}: Partial<PageFeature>): Extension[] {
    if (!extend) return []
    made ??= {byId: new Map(), byFunction: new WeakMap()}
    const {byId, byFunction} = made
    const extension = (id ? byId.get(id) : byFunction.get(extend)) ?? extend(getWidget())
    if (id) byId.set(id, extension)
    else byFunction.set(extend, extension)
    return [extension]
  }

  return {
    for({context}) {
      const {allFeatures} = context.options()
      if (allFeatures !== last?.features) last = {features: allFeatures, extensions: allFeatures.flatMap(extensionOf)}
      return last.extensions
    },
    running: () => running,
    runOnly(wanted) {
      for (const extension of running) if (!wanted.includes(extension)) extension.stop?.()
      running = wanted
      for (const extension of running) extension.rendered?.()
    },
  }
}
