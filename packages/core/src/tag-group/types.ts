import type {Proposal} from '../engine/amend'
import type {ChartMachine} from '../engine/assemble'
import type {Chart} from '../engine/chart'
import type {AmendOption} from '../engine/state'
import type {Store} from '../engine/store'
import type {ChartSnapshot} from '../engine/xstate-internals'
import type {EventsOf, FieldsOf, LifeCyclePayloads} from '../widget/events'
import type {WidgetOptions, WithDefaults} from '../widget/options'
import type {WithOrigins} from '../widget/origins'
import type {Difference, OnChange, WholeStateOptions} from '../widget/state-options'
import type {TagPayloads} from './events'
import type {TagContext} from './tags-region'

export interface TagGroupState<Item> {
  /** The tag that takes focus, or -1. */
  activeIndex: number
  /** One item for each tag. */
  items: Item[]
}

interface OuterPayloads<Item> extends TagPayloads {
  'call.addItem': {item: Item; index?: number}
  'call.removeItem': {item: Item}
  'call.setItems': {items: readonly Item[]}
  'call.reset': Record<never, never>
}

interface Payloads<Item> extends WithOrigins<OuterPayloads<Item>>, LifeCyclePayloads<TagGroupState<Item>> {}

export type TagGroupEvent<Item> = EventsOf<Payloads<Item>>
export type TagGroupEventFields = FieldsOf<Payloads<unknown>>
export type TagGroupEventType = keyof Payloads<unknown>

/** The options for the tags of a tag group. */
export interface TagGroupStateOptions<Item> extends WholeStateOptions<TagGroupState<Item>, TagGroupEventType> {
  /** Controls the tags: one item for each. */
  items?: readonly Item[]
  /** The tags when the widget mounts. */
  initialItems?: readonly Item[]
  /** The tags after `reset()`, and on mounting if there is no `initialItems`. */
  defaultItems?: readonly Item[]
  /** Called when a tag is added or removed, or when that is asked if `items` is controlled. */
  onItemsChange?: OnChange<TagGroupState<Item> & Difference<Item>, TagGroupEventType>
  /** Controls which tag is the tab stop: its index, or -1. */
  activeIndex?: number
  /** The active tag when the widget mounts. By default it is the first. */
  initialActiveIndex?: number
  /** The active tag after `reset()`, and on mounting if there is no `initialActiveIndex`. */
  defaultActiveIndex?: number
  /** Called when another tag becomes active, or asks to if `activeIndex` is controlled. */
  onActiveIndexChange?: OnChange<TagGroupState<Item>, TagGroupEventType>
}

export type TagGroupOptions<Item> = WidgetOptions<Item> &
  TagGroupStateOptions<Item> &
  AmendOption<TagGroupState<Item>, TagGroupEvent<Item>>

export type ResolvedTagGroupOptions<Item> = WithDefaults<TagGroupOptions<Item>, Item>

export interface TagGroupContext<Item> extends TagContext<Item> {
  kind: 'tagGroup'
  options(): ResolvedTagGroupOptions<Item>
  proposal?(): Proposal<TagGroupState<Item>, this>
}

export interface TagGroupTypes<Item> {
  options: TagGroupOptions<Item>
  resolved: ResolvedTagGroupOptions<Item>
  state: TagGroupState<Item>
  context: TagGroupContext<Item>
  event: TagGroupEvent<Item>
}

export type TagGroupSnapshot<Item> = ChartSnapshot<TagGroupContext<Item>>
export type TagGroupMachine = ChartMachine<TagGroupContext<unknown>, TagGroupEvent<unknown>, TagGroupOptions<unknown>>
export type TagGroupChart = Chart<TagGroupTypes<unknown>> & {machine: TagGroupMachine}
export type TagGroupStore<Item> = Store<TagGroupTypes<Item>>
