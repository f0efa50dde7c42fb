import type {Stop} from '../../page/listening'
import type {Overrides} from './overrides'

export type Side = 'top' | 'bottom' | 'left' | 'right'
export type Placement = Side | `${Side}-${'start' | 'end'}`

export interface PositionOptions {
  /** Where the popup goes while there is room. The default is `'bottom-start'`. */
  placement?: Placement
}

/** A popup in the top layer, as it is handed to the feature that positions it. */
export interface Lifted {
  anchor: HTMLElement
  /** The rectangle that the popup goes by: the anchor's, or that of a spot in it. */
  anchorBox(): DOMRect
  popup: HTMLElement
  /** Lays styles over the popup's own. */
  set: Overrides['set']
  /** Gives the popup its own size for measuring, and returns the placement to try first. */
  beginPlacing(): Placement
  endPlacing(taken: Placement): void
}

/** A place inside an element, such as a word of its text. It may move with any render. */
export interface Spot {
  element(): HTMLElement | undefined
  box(element: HTMLElement): DOMRect
}

export interface Follower {
  /** Places the popup again. */
  update(): void
  stop: Stop
}

/** Keeps a popup by its anchor. The caller asks for the first `update`. */
export type Follow = (lifted: Lifted) => Follower
