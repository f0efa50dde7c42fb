import {rootOf} from '../../page/elements'
import {listen, type Stop, stopAll} from '../../page/listening'
import type {Parts} from '../../page/parts'

/** Time enough for a busy screen reader to follow focus. */
const lingerMilliseconds = 1000

/**
 * The attribute is empty until the menu is hidden, and then says what the element is. Whatever lies beside the menu
 * goes at once, or Tab would find it. Firefox would build its tree anew around an element that became fixed or
 * transformed. `content-visibility` would do to empty the menu, but makes Chromium walk the whole page.
 */
const rules = `[data-lingering]{pointer-events:none}
[data-lingering][hidden]{display:block!important}
[data-lingering=menu],[data-lingering=around]{all:unset!important;position:absolute!important;opacity:0!important}
[data-lingering=menu]{contain:size paint!important}
:is([data-lingering=menu],[data-lingering=around])>:not([data-lingering]){display:none!important}`

const styledRoots = /* @__PURE__ */ new WeakSet<Node>()

/** A constructed sheet passes a strict Content Security Policy, and leaves the `style` attribute to its author. */
function addRules(root: Document | ShadowRoot, view: Window & typeof globalThis): void {
  if (styledRoots.has(root)) return
  styledRoots.add(root)
  const sheet = new view.CSSStyleSheet()
  // An important rule loses to one in an earlier layer, and these are the layers in which resets have theirs for `hidden`.
  sheet.replaceSync(`@layer reset{${rules}}@layer base{${rules}}`)
  root.adoptedStyleSheets.push(sheet)
}

const isAnimating = (element: Element): boolean =>
  element.getAnimations().some(({playState}) => playState === 'running')

/** Calls back on each press of a key or of the pointer, before the page hears of it. */
export const onAnyPress = (view: Window, listener: (event: Event) => void): Stop =>
  stopAll(['keydown', 'pointerdown'].map((type) => listen(view, type, listener, true)))

export interface Linger {
  /** Call it after each render. While a feature keeps the closed popup on show, it is left as it is. */
  rendered(isKept: boolean): void
  end: Stop
}

/**
 * Keeps a menu that is about to be hidden in the accessibility tree, empty and out of sight, for a moment or until the
 * next press. When the list goes in the same instant as the row that Orca is on, Orca loses its place: it leaves out
 * the control's label, or says nothing at all of where focus has gone.
 */
export function prepareLinger(parts: Parts): Linger | undefined {
  const menu = parts.get('menu')
  const view = menu?.ownerDocument.defaultView
  if (!menu || !view || !rootOf(menu).adoptedStyleSheets) return
  addRules(rootOf(menu), view)
  const popup = parts.get('popup')
  const path = [menu]
  for (let each = menu.parentElement; each && popup?.contains(each); each = each.parentElement) path.push(each)
  const stops: Stop[] = []

  // Ahead of the render, since Firefox drops an element as soon as a script finds it hidden.
  for (const element of path) element.dataset.lingering = ''

  function end(): void {
    stopAll(stops.splice(0))()
    for (const element of path.splice(0)) {
      delete element.dataset.lingering
      // This settles its style, so that the next opening animates from hidden and not from here.
      element.getAnimations()
    }
  }

  return {
    rendered(isKept) {
      if (path.length && !stops.length) {
        // One that fades out under `hidden` has to be seen, and lingers by itself.
        if (!isKept && (!menu.hidden || path.some(isAnimating))) return end()
        const timer = setTimeout(end, lingerMilliseconds)
        stops.push(onAnyPress(view, end), () => clearTimeout(timer))
      }
      if (!isKept) for (const element of path) element.dataset.lingering = element === menu ? 'menu' : 'around'
    },
    end,
  }
}
