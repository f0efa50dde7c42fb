import type {Feature, PickerEvent, PickerPart, PickerSnapshot, Row} from '@detent/core'
import type {Props} from '../page/props'
import type {KeyEvent} from './keyboard'
import type {PickerWidget} from './picker-widget'

/**
 * What a feature adds to one widget in a page. Methods that take a snapshot run during a render, on a server too, and
 * may be given one that is only a preview.
 */
export interface Extension<Item = unknown> {
  /** The rows to draw, in place of all of them. */
  rows?(snapshot: PickerSnapshot<Item>): Row<Item>[]
  props?(part: PickerPart, snapshot: PickerSnapshot<Item>): Props | undefined
  rowProps?(row: Row<Item>, snapshot: PickerSnapshot<Item>): Props | undefined
  /** Changes whenever `rowProps` would, so that a memoised row renders again. */
  rowStamp?(row: Row<Item>, snapshot: PickerSnapshot<Item>): string | number
  /** The event for a key that the feature gives a meaning. */
  eventForKey?(event: KeyEvent): PickerEvent<Item> | undefined
  /** Brings a row into view, in place of the usual scrolling. False means that the menu has not mounted yet. */
  scrollTo?(position: number): boolean
  /** Runs after each render while the widget is mounted, before focus and scrolling. */
  rendered?(): void
  /** Releases listeners and observers. `rendered` runs again if the widget is mounted again. */
  stop?(): void
}

export interface PageFeature extends Feature {
  /** The same function for every value of the feature. It runs once for each widget, and must not touch the page. */
  extend(widget: PickerWidget<unknown>): Extension
}
