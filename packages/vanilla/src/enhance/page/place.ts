import {closest, oneAtATime, rootOf, type Stop} from '@detent/dom'
import {withGetter} from '../field/own-members'
import {keepRules, type Scope} from './sheets'
import {type Member, watchPage} from './watch'

/** Keeps a root right after its field, wherever scripts move either. */
export interface Place {
  /** Looks now, and calls the owner about what it finds. */
  keep(): void
  /** The document or shadow root that the field was last seen in. */
  scope(): Scope
  stop: Stop
}

interface Owner {
  /** The root has been put back by its field. */
  onMoved(): void
  /** The field has left the page. */
  onGone(): void
  /** The field is in the page, after a time outside it. */
  onBack(): void
  /** Something else in the page has changed. `isAround` says that it is an attribute of an element around the field. */
  onChange(isAround: boolean): void
  hear(event: Event): void
}

export function keepPlace(field: Element, root: Element, owner: Owner): Place {
  // A field that is still in a template has a document that is never shown.
  const page = (): Document => (field.ownerDocument.defaultView ? field.ownerDocument : globalThis.document)
  let scope: Scope = page()
  let wasInPage = field.isConnected

  const member: Member = {
    notice(restyled) {
      keep()
      if (!wasInPage) return
      owner.onChange(restyled.size > 0 && !!closest(field.parentElement, (each) => restyled.has(each)))
    },
    hear: (event) => wasInPage && owner.hear(event),
  }
  const watchDocument = oneAtATime((document: Scope) => watchPage(document, member))
  const watchShadowRoot = oneAtATime((shadowRoot: Scope) => watchPage(shadowRoot, member))

  function keep(): void {
    const isInPage = field.isConnected
    const hasChanged = isInPage !== wasInPage
    wasInPage = isInPage
    if (isInPage) scope = rootOf(field)
    watchDocument(page())
    watchShadowRoot(scope === page() ? undefined : scope)
    keepRules(scope)
    const isAstray = field.parentNode ? field.nextElementSibling !== root : !!root.parentNode
    if (isAstray && field.parentNode) field.after(root)
    else if (isAstray) root.remove()
    if (hasChanged) isInPage ? owner.onBack() : owner.onGone()
    else if (isAstray && isInPage) owner.onMoved()
  }

  // Alpine's morph pairs children by position, and would replace all that follow the root, with what was typed in them.
  // This is how its own `x-if` has it pass over an element that the server did not send.
  const stopAlpine = withGetter(field, '_x_lastRenderedEl', () => (field.nextSibling === root ? root : undefined))

  return {
    keep,
    scope: () => scope,
    stop() {
      watchDocument()
      watchShadowRoot()
      stopAlpine()
      root.remove()
    },
  }
}
