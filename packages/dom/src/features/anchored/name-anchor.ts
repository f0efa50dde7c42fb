import {styleOf} from '../../page/elements'
import type {Overrides} from '../../picker/position/overrides'

/** Gives the anchor a name beside the author's own, and returns it. Pickers that share a frame share its name. */
export function nameAnchor(anchor: HTMLElement, {set}: Overrides): string {
  const names = styleOf(anchor)?.getPropertyValue('anchor-name') ?? ''
  // A counter would repeat itself in a page with two copies of Detent.
  const name = names.match(/--detent\d+/)?.[0] ?? `--detent${Math.floor(Math.random() * 1e15)}`
  if (!names.includes(name)) set({'anchor-name': names.includes('--') ? `${names},${name}` : name})
  return name
}
