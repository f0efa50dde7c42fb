import type {Feature, FeatureEvent, Line, PickerEvent, PickerPart, PickerSnapshot, Row} from '@detent/core'
import type {KeyEvent} from '../page/keys'
import type {Props} from '../page/props'
import type {PickerWidget} from './picker-widget'

/**
 * What a feature adds to one widget in a page. Methods that take a snapshot run during a render, on a server too, and
 * may be given one that is only a preview.
 */
export interface Extension<Item = unknown> {
  /** The snapshot to draw the rows, select-all and the facts from, in place of this one. State and keys ignore it. */
  drawn?(snapshot: PickerSnapshot<Item>): PickerSnapshot<Item>
  /** The rows to draw, in place of all of them. */
  rows?(snapshot: PickerSnapshot<Item>): Row<Item>[]
  /** Props to merge into a part's, such as handlers and styles. */
  props?(part: PickerPart, snapshot: PickerSnapshot<Item>): Props | undefined
  /** Props to merge into a row's. */
  rowProps?(row: Row<Item>, snapshot: PickerSnapshot<Item>): Props | undefined
  /** Props to merge into those of the element around a line of rows. */
  lineProps?(line: Line<Item>, snapshot: PickerSnapshot<Item>): Props | undefined
  /** Changes whenever `rowProps` would, so that a memoised row renders again. */
  rowStamp?(row: Row<Item>, snapshot: PickerSnapshot<Item>): string | number
  /** The event for a key that the feature gives a meaning. If the chart has no use for it, the key is the page's. */
  eventForKey?(event: KeyEvent): PickerEvent<Item> | FeatureEvent | undefined
  /** Brings a row into view, in place of the usual scrolling. False means that the menu has not mounted yet. */
  scrollTo?(position: number): boolean
  /** Says that it places the popup itself, so that `position` gives no more than its `placement`. */
  placesPopup?: boolean
  /** Runs after each render while the widget is mounted, before focus and scrolling. */
  rendered?(): void
  /** Releases listeners and observers. `rendered` runs again if the widget is mounted again. */
  stop?(): void
}

/** A feature that also works on the page. */
export interface PageFeature<Item = unknown> extends Feature<Item> {
  /** It runs once for each widget, perhaps in a render or on a server, and so must not touch the page itself. */
  extend(widget: PickerWidget<unknown>): Extension
}
