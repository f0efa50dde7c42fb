import {appendRow} from '../../list/append-row'
import {createMemo} from '../../list/memo'
import type {Row, RowList} from '../../list/rows'
import type {ListInputs} from '../../picker/feature'
import {liesInDisabledBranch} from './disabled'
import {type Forest, forestOf, haveSameShape} from './forest'
import {itemOnOffer, markMatches, type Offer, offerOf} from './offer'
import {opennessOf, searchedQuery, toggledIn} from './openings'
import {settingsIn} from './options'
import {treeList} from './tree-list'

type Inputs = ListInputs<unknown>
type List = RowList<unknown>

/** The forest that was last listed under each set of options. `items` leaves it here for `arrange`, which follows it. */
export const listedForests: WeakMap<object, Forest> = /* @__PURE__ */ new WeakMap()
const offers = /* @__PURE__ */ new WeakMap<List, {offer: Offer; isDone?: boolean}>()
const treeLists = /* @__PURE__ */ createMemo()
const wholeLists = /* @__PURE__ */ createMemo()

/** The picker lists every item of the tree, so it searches them all, and finds each by its key. */
export function items(roots: readonly unknown[], inputs: Inputs): readonly unknown[] {
  const forest = forestOf(roots, settingsIn(inputs).children, inputs.options())
  listedForests.set(inputs.options(), forest)
  return forest.items
}

export function digest(matches: List, inputs: Inputs): void {
  const forest = listedForests.get(inputs.options())
  if (forest) markMatches(forest, matches)
}

function offerFor(forest: Forest, matches: List): Offer {
  const known = offers.get(matches)
  // A search may end with no further match, and so with the same list.
  const isDone = matches.search()?.done
  const holds = known && known.isDone === isDone && haveSameShape(known.offer.forest, forest)
  const offer = holds ? known.offer : offerOf(forest, matches)
  offers.set(matches, {offer, isDone})
  return offer
}

/** The rows that earlier features have put after the items, such as the one that creates. */
function rowsAfterItems(list: List): Row<unknown>[] {
  const rows: Row<unknown>[] = []
  for (let position = list.rowCount - 1; position >= 0 && list.indexAt(position) < 0; position--) {
    const row = list.rowAt(position)
    if (row && row.kind !== 'group' && row.kind !== 'separator') rows.unshift(row)
  }
  return rows
}

/** Where the first match is asked for, that is the search's best one, and not the branch that leads to it. */
function bestMatchIn(list: List, offer: Offer, inputs: Inputs): number | undefined {
  const {defaultHighlightedIndex, isItemDisabled} = inputs.options()
  const found = (defaultHighlightedIndex === 0 && list.search()?.found) || []
  for (let rank = 0; rank < found.length; rank++) {
    const index = offer.outline.indexOfSource(found[rank] ?? -1)
    const position = list.positionOf(index)
    if (position < 0 || isItemDisabled?.(itemOnOffer(offer, index), index)) continue
    if (!liesInDisabledBranch(inputs, offer, index)) return position
  }
}

export function arrange(given: List, inputs: Inputs, matches: List): List {
  const forest = listedForests.get(inputs.options())
  if (!forest) return given
  const offer = offerFor(forest, matches)
  const layout = [offer, toggledIn(inputs), !searchedQuery(inputs), ...[settingsIn(inputs).expanded].flat()]
  const nested = treeLists(matches, layout, () => treeList(offer, matches, opennessOf(offer, inputs), inputs.options()))
  const bestMatch = bestMatchIn(nested, offer, inputs)

  return wholeLists(nested, [given, bestMatch], () => {
    let list: List = {...nested, likelyPosition: bestMatch}
    for (const row of rowsAfterItems(given)) {
      const position = list.rowCount
      list = appendRow(list, {...row, position})
      if (row.position === given.likelyPosition) list = {...list, likelyPosition: position}
    }
    return list
  })
}
