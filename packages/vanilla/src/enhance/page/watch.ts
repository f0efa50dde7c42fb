import {listen, type Stop, stopAll} from '@detent/dom'
import {restoreCopiesIn} from './copies'
import {adoptRules, baseRules, type Scope} from './sheets'

/** One enhanced field, as the page knows it. */
export interface Member {
  /** Nodes have come, gone or moved, or the elements in `restyled` have another `class` or `disabled`. */
  notice(restyled: Set<Node>): void
  /** An event of focus, of a form, of the window, of a stylesheet or of fonts, before the page's own listeners have it. */
  hear(event: Event): void
}

interface Watch {
  members: Set<WeakRef<Member>>
  stop: Stop
}

const watches = /* @__PURE__ */ new WeakMap<Scope, Watch>()
const eventTypes = ['focus', 'blur', 'focusin', 'focusout', 'reset', 'submit', 'pageshow', 'resize']

const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE

function forget(scope: Scope, member: WeakRef<Member>): void {
  const watch = watches.get(scope)
  if (!watch?.members.delete(member) || watch.members.size) return
  watches.delete(scope)
  watch.stop()
}

function startWatch(scope: Scope): Watch {
  const members: Watch['members'] = new Set()

  function tellAll(tell: (member: Member) => void): void {
    for (const reference of [...members]) {
      const member = reference.deref()
      if (!member) forget(scope, reference)
      else if (members.has(reference)) tell(member)
    }
  }

  const observer = new MutationObserver((records) => {
    const restyled = new Set<Node>()
    for (const {attributeName, target, addedNodes} of records) {
      if (attributeName) restyled.add(target)
      for (const node of addedNodes) if (isElement(node) && node.isConnected) restoreCopiesIn(node)
    }
    tellAll((member) => member.notice(restyled))
  })
  observer.observe(scope, {subtree: true, childList: true, attributeFilter: ['class', 'disabled']})

  const onEvent = (event: Event): void => tellAll((member) => member.hear(event))
  const outermost = ('defaultView' in scope && scope.defaultView) || scope
  const stop = stopAll([
    () => observer.disconnect(),
    adoptRules(scope, baseRules()),
    ...eventTypes.map((type) => listen(outermost, type, onEvent, true)),
    ...('fonts' in scope && scope.fonts ? [listen(scope.fonts, 'loadingdone', onEvent)] : []),
    // An element's `load` does not reach the window.
    listen(scope, 'load', (event) => Object(event.target).localName === 'link' && onEvent(event), true),
  ])
  return {members, stop}
}

/**
 * Keeps a member told of a document or a shadow root. All its members share one observer and one set of listeners,
 * which hold them weakly: a field that is thrown away is freed, with no `destroy()`.
 */
export function watchPage(scope: Scope, member: Member): Stop {
  const watch = watches.get(scope) ?? startWatch(scope)
  const reference = new WeakRef(member)
  watches.set(scope, watch)
  watch.members.add(reference)
  return () => forget(scope, reference)
}
