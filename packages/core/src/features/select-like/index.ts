import {same} from '../../list/items'
import {queryToSend} from '../../list/query'
import type {RowList} from '../../list/rows'
import type {PickerEvent} from '../../picker/events'
import type {Feature, ListInputs} from '../../picker/feature'
import {isOpen, type PickerStore} from '../../picker/snapshot'
import {bestPosition} from './best-match'

export interface SelectLikeOptions<Item> {
  /** Whether the first item, such as "All fruit", stands for the empty selection of a single picker. */
  standsForNone?(item: Item): boolean
}

const arrangements = /* @__PURE__ */ new WeakMap<RowList<unknown>, {inputs: unknown[]; list: RowList<unknown>}>()

function intercept(store: PickerStore<unknown>, event: PickerEvent<unknown>): boolean {
  const snapshot = store.getSnapshot()
  const {query, highlight, list, selection, options} = snapshot.context
  const {multiple, selectOnBlur} = options()
  // A native select is on its first row already, so Down goes on to the second.
  const restsOnFirstRow = !isOpen(snapshot) && !query && !selection.size && list.likelyPosition !== undefined
  if (event.type === 'key.down' && restsOnFirstRow) store.send({type: 'key.altDown'})
  // Tab keeps what typing has found, as it keeps what the arrows have.
  const tabsAway = event.type === 'blur' && event.cause === 'tab' && selectOnBlur === 'tab'
  if (tabsAway && !multiple && queryToSend(query) && highlight.index >= 0 && snapshot.matches({highlight: 'default'})) {
    store.send({type: 'call.setHighlightedIndex', index: highlight.index})
  }
  return false
}

/**
 * The habits of a native select, which `enhanceSelect` adds to its picker: typing highlights the best match, Tab keeps
 * it, and a first row may stand for no choice.
 */
export function selectLike<Item>(given: SelectLikeOptions<Item> = {}): Feature<Item> {
  // A feature is asked only about the items of its own picker.
  const standsForNone = (item: unknown): boolean => !!given.standsForNone?.(item as Item)

  function likelyPosition<Of>(list: RowList<Of>, inputs: ListInputs<Of>): number | undefined {
    if (queryToSend(inputs.query)) return bestPosition(list, inputs, standsForNone)
    return list.itemCount && standsForNone(list.itemAt(0)) ? list.positionOf(0) : undefined
  }

  return {
    id: 'select-like',
    intercept,
    arrange<Of>(list: RowList<Of>, inputs: ListInputs<Of>): RowList<Of> {
      if (list.likelyPosition !== undefined || inputs.options().defaultHighlightedIndex !== undefined) return list
      const known = arrangements.get(list)
      const now = [inputs.query, inputs.selection, inputs.options().isItemDisabled]
      const position = known && same(known.inputs, now) ? known.list.likelyPosition : likelyPosition(list, inputs)
      const kept = [known?.list, list].find((each) => each && each.likelyPosition === position)
      const arranged = kept ?? {...list, likelyPosition: position}
      arrangements.set(list, {inputs: now, list: arranged})
      // It was made from `list`, so it has that list's items.
      return arranged as RowList<Of>
    },
    describeRow({selection, options}, row) {
      if (row.kind !== 'item' || selection.size || !standsForNone(row.item)) return
      return {'data-selected': '', ...(options().ariaSelected !== 'highlighted' && {'aria-selected': true})}
    },
  }
}
