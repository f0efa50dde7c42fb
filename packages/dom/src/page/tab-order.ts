const focusable = 'a[href],button,input,select,textarea,summary,[contenteditable],[tabindex]'

/** The elements in a container that Tab stops at. */
export function tabStopsIn(container: Element | undefined): HTMLElement[] {
  return [...(container?.querySelectorAll<HTMLElement>(focusable) ?? [])].filter(
    (element) =>
      !element.matches('[tabindex^="-"],:disabled,[type=hidden]') &&
      // Rows are reached with the arrow keys, whatever they hold.
      !element.closest('[hidden],[inert],[data-part=menu]') &&
      element.checkVisibility?.() !== false,
  )
}
