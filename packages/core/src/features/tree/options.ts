import type {Feature} from '../../picker/feature'

export interface TreeOptions<Item> {
  /** The items inside this one. An item that has none, or an empty array, is a leaf. */
  children(item: Item): readonly Item[] | null | undefined
  /** Which branches start open: all of them, or those with these keys. By default none does. */
  expanded?: boolean | readonly (string | number)[]
  /** In a single picker, choosing a branch opens or closes it, in place of picking it. */
  leavesOnly?: boolean
}

export const id = 'tree'

/** The settings of the picker's `tree`. The feature's functions are called only while it has one. */
export const settingsIn = ({options}: {options(): {allFeatures: Feature[]}}): TreeOptions<unknown> =>
  options().allFeatures.find((feature) => feature.id === id) as Feature & TreeOptions<unknown>
