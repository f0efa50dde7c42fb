import type {Row} from '@detent/core'
import type {PartElements} from './find-parts'

/** The options that only the binder has. */
export interface BinderOptions<Item> {
  /** Parts that lie outside the root, as in a portal, by their `data-part` name. */
  parts?: PartElements
  /**
   * Draws a row. An element becomes the row itself; a string or a fragment becomes its content; `null` or `undefined`
   * leaves the row to its template. It runs again when the row's item, matches or counts change.
   */
  renderRow?(row: Row<NoInfer<Item>>): Node | string | null | undefined
  /** The most tags that a picker draws. */
  maxTags?: number
}

/** What every binder returns. The page is up to date when any of its functions returns. */
export interface Handle<State, Options> {
  getState(): State
  /** Calls the listener after each change has reached the page. It returns what unsubscribes. */
  subscribe(listener: (state: State) => void): () => void
  /** Merges these into the current options. `undefined` takes an option away. */
  setOptions(changes: Partial<Options>): void
  /** Stops the widget and puts the markup back as it was. */
  destroy(): void
}
