import {describeRow, highlightedRow, isOpen, mentionPickedIn, typedWordIn} from '@detent/core'
import {indexInPool, isInside} from './shapes'

// `must` is passed in, since the other invariants call these.

function checkTree(snapshot, rows, parent, must) {
  const {items: present, disabledItems, multiple, filter} = parent.setup()
  const {selection, draft, query} = snapshot.context
  const shown = (draft ?? selection).items().map(indexInPool)
  const inside = (outer) => present.filter((inner) => isInside(inner, outer, present))
  const isDisabled = (index) => disabledItems.some((each) => each === index || isInside(index, each, present))
  const isOwners = parent.controls[parent.selectionKey]
  must(
    !multiple || isOwners || shown.every((index) => !present.includes(index) || !inside(index).length),
    'only leaves are selected',
  )

  const path = []
  for (const row of rows.filter(({kind}) => kind === 'item')) {
    const index = indexInPool(row.item)
    const described = describeRow(snapshot, row)
    path.length = row.level - 1
    const around = present.filter((outer) => isInside(index, outer, present))
    must(
      path.every(({expanded}) => expanded),
      'a row lies under open branches',
    )
    must(
      path
        .map(({item}) => indexInPool(item))
        .sort()
        .join() === around.sort().join(),
      'a row lies under its own ancestors',
    )
    must((row.expanded !== undefined) === inside(index).length > 0, 'just the branches can be opened')
    must(!!described['aria-disabled'] === isDisabled(index), 'a disabled branch disables what it holds')
    path.push(row)

    const leaves = inside(index).filter((inner) => !inside(inner).length)
    if (!multiple || !leaves.length || (filter && query.trim()) || shown.includes(index)) continue
    const isWhole = leaves.every((leaf) => shown.includes(leaf) || (isDisabled(leaf) && !isDisabled(index)))
    const checked = leaves.some((leaf) => shown.includes(leaf)) && (isWhole || 'mixed')
    must(described['aria-checked'] === checked, 'a branch shows the state of its leaves')
  }
}

function checkGrid(snapshot, rows, parent, must) {
  const {lines} = snapshot.context.list
  const {columns} = parent.setup()
  let [line, column] = [-1, 0]
  for (const [position, row] of rows.entries()) {
    const goesOn = row.kind === 'item' && rows[position - 1]?.kind === 'item' && column < columns
    column = goesOn ? column + 1 : 1
    line += goesOn ? 0 : 1
    must(lines.lineOf(position) === line && lines.startOf(line) === position - column + 1, 'lines are filled in order')
    must(row.kind === 'separator' || describeRow(snapshot, row)['aria-colindex'] === column, 'a cell knows its column')
  }
  must(lines.count === line + 1, 'there are no other lines')
}

function checkMentions(snapshot, _rows, {controls}, must) {
  const {context} = snapshot
  const word = typedWordIn(context)
  must(!context.selection.keyCount, 'no mention stays selected')
  must(context.query === (word?.query ?? ''), 'the word is the query')
  must(!word || /^[(]?$| $/.test(context.inputValue.slice(0, word.start)), 'a trigger starts a word')
  must(controls.isOpen || !isOpen(snapshot) || (word && !word.isDismissed), 'the popup is open only for a word')
  const usesKeys = ['key.down', 'key.up', 'key.enter', 'key.escape'].some((type) => snapshot.can({type}))
  must(isOpen(snapshot) || !usesKeys, 'while it is closed, every key is the text’s')
}

export const checkShape = (snapshot, rows, parent, must) =>
  ({tree: checkTree, grid: checkGrid, mentions: checkMentions})[parent.setup().shape]?.(snapshot, rows, parent, must)

/** The text of a combobox with mentions changes only by typing, by a program, or by a pick of its word. */
export function checkMentionStep(step, must) {
  const {event, before, wanted} = step
  const text = before.context.inputValue
  const pick = mentionPickedIn(step)
  if (!pick) {
    const setsText = /^(input\.(change|fill)|call\.(setInputValue|reset)|clear\.click|options\.change)$/.test(
      event.type,
    )
    return must(setsText || wanted.inputValue === text, 'nothing else touches the text')
  }
  const {start, end, trigger} = typedWordIn(before.context)
  must(/^(key\.(enter|space)|item\.click)$/.test(event.type), 'only a deliberate act picks')
  must(
    event.type === 'item.click' || highlightedRow(before.context).item === pick.item,
    'a key picks the highlighted item',
  )
  const written = `${text.slice(0, start)}${trigger}${pick.item.label} ${text.slice(end).replace(/^ /, '')}`
  must(wanted.inputValue === written, 'a pick replaces its word and nothing else')
}
