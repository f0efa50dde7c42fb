import type {FocusKeeper} from '../page/focus-keeper'
import type {Parts} from '../page/parts'

/** Whether a mounted widget is out of sight for a while, as behind a Suspense fallback. */
export interface Visibility {
  isHidden(): boolean
  hide(): void
  /** The framework has mounted the widget, for the first time or again. */
  mounted(): void
  /** The framework has drawn the widget. */
  rendered(): void
  reset(): void
}

export function createVisibility(parts: Parts, focusKeeper: FocusKeeper): Visibility {
  /** Preact takes a hidden widget out of the page, and mounts it there too if it renders. Then it is `isAwaited`. */
  let hidden: {wasInPage: boolean; isAwaited?: boolean} | undefined

  function show(): void {
    hidden = undefined
    focusKeeper.setHidden(false)
  }

  return {
    isHidden: () => !!hidden,
    hide() {
      if (!hidden) focusKeeper.setHidden(true)
      hidden = {wasInPage: hidden?.wasInPage || !!parts.all().length}
    },
    mounted() {
      if (hidden?.wasInPage) hidden.isAwaited = true
      else show()
    },
    rendered() {
      if (hidden?.isAwaited && parts.all().length) show()
    },
    reset() {
      hidden = undefined
    },
  }
}
