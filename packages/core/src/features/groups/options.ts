import type {PickerContext} from '../../picker/context'
import type {GroupsFeature} from '../../picker/named-features'

export interface GroupOptions {
  /** Headers open and close their groups, and the popup becomes a tree. */
  collapsible?: boolean
  /** In a multiple picker, choosing a header selects its whole group. */
  selectable?: boolean
  /** Which collapsible groups start closed. */
  collapsed?: boolean | readonly string[]
  /** Whether a separator row stands between groups. On by default. */
  separators?: boolean
}

/** The picker's `groupBy`. The feature's functions are called only while it has one. */
export const groupsIn = <Item>({options}: Pick<PickerContext<Item>, 'options'>): GroupsFeature<Item> & GroupOptions =>
  options().groups as GroupsFeature<Item>

/** Whether choosing a header selects its group. */
export const headersSelect = <Item>({options}: Pick<PickerContext<Item>, 'options'>): boolean =>
  !!(options().multiple && options().groups?.selectable)
