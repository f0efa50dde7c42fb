import {highlightedRow, isOpen, type TreeFeature, type TreeOptions, tree as treeRows} from '@detent/core'
import {chordOf} from '../../page/keys'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'

/** What the WAI-ARIA tree pattern adds to the keys of a list. */
const treeKeys: Partial<Record<string, `tree:${string}`>> = {
  Forward: 'tree:forward',
  Back: 'tree:back',
  '*': 'tree:openSiblings',
}

function extend({getSnapshot, parts}: PickerWidget<unknown>): Extension {
  return {
    eventForKey(event) {
      const snapshot = getSnapshot()
      const type = treeKeys[chordOf(event)]
      if (!type || !isOpen(snapshot) || !highlightedRow(snapshot.context)) return
      const inText = event.target === parts.get('input')
      // An arrow selects text with Shift, and accepts an inline completion.
      const isForText = type === 'tree:openSiblings' ? inText : event.shiftKey || snapshot.context.completion
      return isForText ? undefined : {type, origin: 'key'}
    },
    rowProps: (row) => ({style: {'--detent-level': String((row.kind === 'item' && row.level) || 1)}}),
  }
}

/**
 * Nests the items: `children` gives those inside each. Item rows gain `level` and `expanded`, Right and Left open and
 * close branches, a search shows its matches under their ancestors, and with `multiple` a branch stands for its leaves.
 */
export function tree<Item>(options: TreeOptions<Item>): TreeFeature<Item> {
  return Object.assign(treeRows(options), {extend} satisfies PageFeature)
}
