import {
  type GroupOptions,
  type Groups,
  type GroupsFeature,
  groupBy as groupRows,
  highlightedRow,
  isOpen,
} from '@detent/core'
import {chordOf} from '../../page/keys'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'

/** The sideways keys of the WAI-ARIA tree pattern. */
function extend({getSnapshot, getOptions, parts}: PickerWidget<unknown>): Extension {
  return {
    eventForKey(event) {
      const {context} = getSnapshot()
      const row = getOptions().groups?.collapsible && isOpen(getSnapshot()) ? highlightedRow(context) : undefined
      const chord = row && !event.shiftKey && chordOf(event)
      if (!row || (chord !== 'Back' && chord !== 'Forward')) return
      if (row.kind === 'group') {
        if (row.expanded === (chord === 'Back')) return {type: 'group.toggle', position: row.position}
        return row.expanded ? {type: 'key.down'} : undefined
      }
      const movesCaret = event.target === parts.get('input') && context.inputValue
      // Among rows that stand side by side, the key leads to the one before.
      if (chord !== 'Back' || movesCaret || context.list.lines || row.kind !== 'item' || row.group === undefined) return
      let position = row.position
      while (context.list.indexAt(position) >= 0) position--
      return {type: 'group.enterHeader', position}
    },
  }
}

/**
 * Lists items under headers, in the order in which their groups first appear. `toGroup` may name several groups for
 * one item, or none.
 */
export function groupBy<Item>(toGroup: GroupsFeature<Item>['toGroup'], options?: GroupOptions): Groups<Item> {
  return Object.assign(groupRows(toGroup, options), {extend} satisfies PageFeature)
}
