import {answerOf, describePart, describeRow, highlightedRow, isOpen, stateOf} from '@detent/core'
import {contains} from './parent'
import {pool} from './random-setups'
import {checkMentionStep, checkShape} from './shape-invariants'
import {indexInPool, isInside} from './shapes'

/** `expect` is too slow to run a million times over. */
export function must(holds, rule) {
  if (!holds) throw new Error(`Broken rule: ${rule}`)
}

export const allDifferent = (values) => new Set(values).size === values.length
export const idsIn = (selection) => [selection ?? []].flat().map((item) => item.id)
export const meaningOf = (key, value) => JSON.stringify(key.startsWith('selected') ? idsIn(value) : value)

const byPerson =
  /^(key\.(enter|space|altUp|selectAll|confirm|escape)|(item|clear|selectAll|confirm)\.click|blur|input\.(commit|fill))$/
const removesTag = /^tag\.(delete|backspace|deleteLast|removeClick)$/
const byProgram = /^(call\.(selectItem|removeSelectedItem|setSelectedItems|reset)|form\.change|create\.)/

/** Written apart from the product's own comparison. It is enough for the labels and texts of the walks. */
export const isNameOf = (text, {label}) =>
  [label, label.replace('É', 'E')].some((form) => form.toLowerCase() === text.trim().toLowerCase())

function blurMayCommit({event, before, after}, {shape}) {
  const {kind, inputValue, completion, selection, options} = before.context
  const {selectOnBlur, allowCustomText} = options()
  const added = after.context.selection.items().filter((item) => !selection.has(item))
  const replacedLabel = kind === 'combobox' && !added.length && (!inputValue.trim() || allowCustomText)
  const namesBranch =
    shape === 'tree' && options().multiple && pool.some((item) => isNameOf(inputValue + completion, item))
  const namedIt =
    kind === 'combobox' && ((added.length === 1 && isNameOf(inputValue + completion, added[0])) || namesBranch)
  const tabsFromKeyboard = selectOnBlur === 'tab' && event.cause === 'tab' && !before.matches({highlight: 'pointer'})
  return selectOnBlur === 'always' || tabsFromKeyboard || replacedLabel || (namedIt && selectOnBlur !== 'never')
}

function checkSelecting(step, parent) {
  const {event, before, after} = step
  const options = after.context.options()
  const [old, now] = [before, after].map(({context}) => context.selection)
  const added = now.items().filter((item) => !old.has(item))
  const isDictated = event.type === 'options.change' && parent.controls[parent.selectionKey]
  must(!event.type.startsWith('create.') || now.size >= old.size, 'a creation takes nothing away')
  if ((!added.length && old.size === now.size) || isDictated || byProgram.test(event.type)) return
  // A selected leaf that gains children becomes its own leaves.
  if (event.type === 'options.change' && parent.setup().shape === 'tree' && options.multiple) return
  const isLocked = options.disabled || options.readOnly
  if (event.type === 'options.change' && isLocked && options.allowCustomText && !now.size) return

  must(byPerson.test(event.type) || removesTag.test(event.type) || event.extend, 'only a deliberate act selects')
  must(!isLocked, 'a person cannot change a locked selection')
  must(event.type !== 'key.escape' || options.clearOnEscape, 'Escape keeps the selection')
  must(event.type !== 'blur' || blurMayCommit(step, parent.setup()), 'leaving selects only as selectOnBlur says')
  // An item may have been disabled since it went into the draft, or since a range began from a selection with it.
  const mayBeOlder = before.context.draft || event.extend
  must(mayBeOlder || !added.some(options.isItemDisabled), 'a person cannot select a disabled item')
  must(!options.confirm || !isOpen(before) || !/^(item|key\.space)/.test(event.type), 'a draft waits to be confirmed')
}

function checkLeaving({event, before, after}, {controls}) {
  const {kind, draft, inputValue, selection, options} = after.context
  if (event.type !== 'blur') return
  must(!draft, 'leaving discards the draft')
  must(kind === 'listbox' || controls.isOpen || !isOpen(after), 'leaving closes the popup')
  if (kind !== 'combobox' || options().allowCustomText || controls.inputValue) return
  const label = options().multiple ? '' : (selection.items()[0]?.label ?? '')
  const wasEmptiedByProgram = before.matches({text: 'showing'}) && !before.context.inputValue
  must(inputValue === label || wasEmptiedByProgram, 'leaving restores the text')
}

function checkEnter({event, before, after}, parent) {
  const row = isOpen(before) && highlightedRow(before.context)
  const {multiple, confirm, disabled, readOnly} = before.context.options()
  if (event.type !== 'key.enter' || row?.kind !== 'item' || multiple || disabled || readOnly) return
  if (row.expanded !== undefined && parent.setup().leavesOnly) return
  if (!confirm && parent.controls[parent.selectionKey]) return
  must((after.context.draft ?? after.context.selection).has(row.item), 'Enter picks the highlighted item')
}

function checkFollowing({event, before, after}, {controls, setup}) {
  const row = before.matches({highlight: 'keyboard'}) && highlightedRow(before.context)
  if (!/^(options.change|source.report)$/.test(event.type) || row?.kind !== 'item') return
  const {list, query, options} = after.context
  const isPlaced = list.positionOf(list.indexOf(row.item)) >= 0 && !options().isItemDisabled(row.item)
  const {shape, items, disabledItems} = setup()
  if (shape === 'tree' && disabledItems.some((branch) => isInside(indexInPool(row.item), branch, items))) return
  const staysOpen = isOpen(before) && isOpen(after) && !options().disabled && !options().readOnly
  if (!isPlaced || !staysOpen || query !== before.context.query || controls.highlightedIndex) return
  must(highlightedRow(after.context)?.item?.id === row.item.id, 'a highlight that the person placed follows its item')
}

/** What holds between the snapshots before and after one event. */
export function checkStep(step, parent) {
  if (parent.setup().shape === 'mentions') return checkMentionStep(step, must)
  for (const check of [checkSelecting, checkLeaving, checkEnter, checkFollowing]) check(step, parent)
}

/** The matches, their ancestors, and all that is inside a match which holds no other. */
function offeredInTree(present, isMatch) {
  const matches = present.filter((index) => isMatch(pool[index]))
  const leads = (outer) => matches.some((inner) => isInside(inner, outer, present))
  const isKept = (index) =>
    matches.some((outer) => outer === index || (!leads(outer) && isInside(index, outer, present)))
  return present.filter((index) => leads(index) || isKept(index)).map((index) => pool[index])
}

function checkRows(snapshot, rows, {filter, source, shape, items}) {
  const {list, query, options} = snapshot.context
  must(allDifferent(rows.map((row) => String(row.key))), 'row keys are unique')
  must(allDifferent(rows.map((row) => describeRow(snapshot, row).id)), 'row ids are unique')
  for (const [position, row] of rows.entries()) {
    must(row.position === position, 'a row knows its position')
    const isIndexed =
      row.kind !== 'item' || (list.itemAt(row.index) === row.item && list.positionOf(row.index) === position)
    must(isIndexed, 'an index and a position name the same item')
  }
  if (source || answerOf(snapshot.context) || (filter && filter !== 'function')) return
  const isMatch = (item) => !filter || contains(item, query.trim())
  const wanted = shape === 'tree' ? offeredInTree(items, isMatch) : options().items.filter(isMatch)
  const offered = Array.from({length: list.itemCount}, (_, index) => list.itemAt(index))
  const sorted = (items) => [...new Set(idsIn(items))].sort().join()
  must(sorted(offered) === sorted(wanted), 'the items on offer are those that match')
}

function checkHighlight(snapshot, rows, controls) {
  const {isItemDisabled} = snapshot.context.options()
  const {highlightedIndex} = stateOf(snapshot)
  const marked = rows.filter((row) => describeRow(snapshot, row)['data-highlighted'] === '')
  const active = ['input', 'toggleButton', 'menu'].flatMap(
    (part) => describePart(snapshot, part)['aria-activedescendant'] ?? [],
  )
  const [row] = marked
  must(row?.kind !== 'separator', 'a separator is never highlighted')
  must(row?.kind !== 'item' || !isItemDisabled(row.item), 'a disabled row is never highlighted')
  if (!isOpen(snapshot)) must(!active.length, 'a closed popup has no active descendant')
  else {
    const id = row && describeRow(snapshot, row).id
    must(
      row ? active.length && active.every((each) => each === id) : !active.length,
      'the marked row is the active one',
    )
  }
  const shownIndex = row?.kind === 'item' ? row.index : -1
  const namesNoRow = controls.highlightedIndex && shownIndex < 0
  must(highlightedIndex === shownIndex || namesNoRow, 'highlightedIndex is that of the highlighted row')
}

/** What holds whenever the picker and its parent have come to rest. */
export function checkRest(snapshot, parent) {
  const {list, selection, draft, query, inputValue, completion, options, remote} = snapshot.context
  const {controls, values} = parent
  const state = stateOf(snapshot)
  const rows = Array.from({length: list.rowCount}, (_, position) => list.rowAt(position, draft ?? selection))
  checkRows(snapshot, rows, parent.setup())
  checkHighlight(snapshot, rows, controls)
  checkShape(snapshot, rows, parent, must)

  for (const items of [selection.items(), draft?.items() ?? []]) {
    must(!items.includes(undefined) && !items.includes(null), 'the selection holds only items')
    must(allDifferent(idsIn(items)), 'nothing is selected twice')
    must(items.length <= (options().multiple ? (options().maxSelected ?? Infinity) : 1), 'the limit holds')
  }
  for (const key in values) {
    must(!controls[key] || meaningOf(key, state[key]) === meaningOf(key, values[key]), `a controlled ${key} wins`)
  }
  must(snapshot.matches({selection: {draft: 'drafting'}}) === !!draft, 'the chart is drafting while there is a draft')
  const isProse = parent.setup().shape === 'mentions'
  must(!query || query === inputValue || isProse, 'only the text that is shown filters the list')
  must(!completion || isOpen(snapshot) || controls.isOpen, 'a closed popup completes nothing')
  const isAnswered = remote?.status === 'loaded' && isOpen(snapshot)
  must(!isAnswered || remote.query === query.trim(), 'loaded rows answer the present query')
  must(!options().source || !isOpen(snapshot) || (remote && remote.status !== 'idle'), 'an open picker asks its source')
  const mayBeOpen = !options().disabled || controls.isOpen || snapshot.context.kind === 'listbox'
  must(mayBeOpen || !isOpen(snapshot), 'a disabled picker is closed')
}
