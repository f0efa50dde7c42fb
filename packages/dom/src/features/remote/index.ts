import {
  isOpen,
  type Page,
  type PageRequest,
  type RemoteOptions,
  remote as remoteSource,
  type SourceFeature,
} from '@detent/core'
import {listen, oneAtATime} from '../../page/listening'
import {scrollerOf} from '../../page/scroll'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'

/** Asks for the next page when less than half a screenful is left to scroll. */
function extend({getSnapshot, parts, send}: PickerWidget<unknown>): Extension {
  let scroller: Element | undefined

  function checkForEnd(): void {
    if (!scroller?.clientHeight || getSnapshot().context.remote?.status !== 'loaded') return
    const {scrollHeight, scrollTop, clientHeight, ownerDocument} = scroller
    // A menu with no height limit never scrolls, and would otherwise load every page there is.
    const isEndless = clientHeight > ownerDocument.documentElement.clientHeight
    if (!isEndless && scrollHeight - scrollTop < clientHeight * 1.5) send({type: 'source.nearEnd'})
  }

  const watchOnly = oneAtATime((element: Element) => listen(element, 'scroll', checkForEnd))

  return {
    rendered() {
      const hasMore = isOpen(getSnapshot()) && getSnapshot().context.remote?.hasMore
      scroller = hasMore ? scrollerOf(parts.get('menu')) : undefined
      watchOnly(scroller)
      // By then a new query's rows have been scrolled to their top.
      queueMicrotask(checkForEnd)
    },
    stop() {
      scroller = undefined
      watchOnly()
    },
  }
}

/** Loads the items from a server: debounced, aborted when outdated, page by page, and cached for the last 50 queries. */
export function remote<Item, Cursor = unknown>(
  load: (request: PageRequest<Cursor>) => PromiseLike<Page<Item, Cursor>>,
  options?: RemoteOptions<NoInfer<Item>>,
): SourceFeature<Item> & PageFeature {
  return {...remoteSource(load, options), extend}
}
