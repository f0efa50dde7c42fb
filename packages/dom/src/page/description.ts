import {rootOf} from './elements'
import type {Stop} from './listening'

function refer(control: Element, id: string, isWanted: boolean): void {
  const given = control.getAttribute('aria-describedby') ?? ''
  const others = given.split(' ').filter((each) => each !== id)
  const wanted = [...others, ...(isWanted ? [id] : [])].join(' ')
  if (wanted !== given) control.setAttribute('aria-describedby', wanted)
}

/**
 * A browser ignores `aria-description` on an element that has `aria-describedby`, as a field with a hint does. There,
 * this puts the description in a hidden note, which the element refers to as well. Call `update` after each render.
 */
export function createDescriptionKeeper(): {update(control: Element | undefined): void; stop: Stop} {
  let kept: {control: Element; note: HTMLElement} | undefined

  function stop(): void {
    if (kept) refer(kept.control, kept.note.id, false)
    kept?.note.remove()
    kept = undefined
  }

  function update(control: Element | undefined): void {
    const text = control?.hasAttribute('aria-describedby') && control.getAttribute('aria-description')
    if (!text || control !== kept?.control) stop()
    if (!text || !control) return
    const {ownerDocument: page} = control
    kept ??= {control, note: Object.assign(page.createElement('span'), {id: `${control.id}-detent-note`, hidden: true})}
    const {note} = kept
    if (note.textContent !== text) note.textContent = text
    // An id is found only within one shadow root.
    if (!note.isConnected) (rootOf(control) === page ? page.body : rootOf(control)).append(note)
    refer(control, note.id, true)
  }

  return {update, stop}
}
