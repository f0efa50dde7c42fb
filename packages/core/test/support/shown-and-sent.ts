import {isOpen, pickerEffects} from '@detent/core'
import {isNameOf, must} from './picker-invariants'
import {holdsOthers} from './shapes'

const isLocked = ({context}) => context.options().disabled || context.options().readOnly
const wantedItems = ({selectedItems, selectedItem}) => selectedItems ?? (selectedItem ? [selectedItem] : [])
const textsOnTheirWay = (snapshot) => (snapshot.matches({rows: 'creating'}) ? snapshot.context.creation.texts : [])
const said = (step) => pickerEffects(step).flatMap(({type, text}) => (type === 'announce' ? text : []))

/** The acts with which a person or a program asks for other text. */
const replacesText = /^(input\.(change|fill)|key\.(escape|confirm)|(clear|confirm|cancel)\.click|call\.|form\.change)/

function endsEditing({event, before, after}) {
  if (event.type === 'options.change') return isLocked(after) && before.context.wasEditable && before.context.query
  if (isLocked(after)) return false
  return (
    /^(blur|input\.(commit|fill))$/.test(event.type) || (event.type === 'key.enter' && isOpen(before) && !isOpen(after))
  )
}

/** Whether a combobox's text stands for the selection, or is a value of its own beside or in place of it. */
export function textAgrees(text, selected, {multiple, allowCustomText}) {
  const label = multiple ? '' : (selected[0]?.label ?? '')
  return text === label || (!!allowCustomText && (multiple || !selected.length))
}

function checkAgreement(step) {
  const {before, after, wanted} = step
  const wasEmptiedByProgram = before.matches({text: 'showing'}) && !wanted.inputValue
  if (after.context.kind !== 'combobox' || !endsEditing(step) || wasEmptiedByProgram) return
  if (after.matches({rows: 'creating'})) return
  // A text that the owner dictates over the selection is not being edited.
  if (before.matches({text: 'showing'}) && after.context.options().inputValue !== undefined) return
  must(
    textAgrees(wanted.inputValue, wantedItems(wanted), after.context.options()),
    'text and selection agree once editing ends',
  )
}

function checkTypedText(step, {controls, selectionKey}) {
  const {event, before, after, wanted} = step
  const {kind, query, selection} = before.context
  const text = query.trim()
  const isDictated = event.type === 'options.change' && (controls.inputValue || controls[selectionKey])
  if (kind !== 'combobox' || !text || wanted.inputValue.startsWith(query) || isDictated) return
  const items = wantedItems(wanted)
  const chooses = items.length !== selection.size || !items.every(selection.has)
  const rechooses =
    event.type === 'item.click' ||
    (/^(key\.(enter|space|altUp)|blur)$/.test(event.type) && before.context.highlight.position >= 0)
  must(
    replacesText.test(event.type) ||
      chooses ||
      rechooses ||
      event.type === 'create.done' ||
      after.matches({rows: 'creating'}) ||
      [...items, ...(before.context.draft?.items() ?? [])].some((item) =>
        isNameOf(text + before.context.completion, item),
      ) ||
      said(step).some((sentence) => sentence.includes(text)),
    'typed text is not lost without a word',
  )
}

/**
 * Checks at each step that what is shown is the value, and that no typed text goes in silence. What it returns checks,
 * once every answer is in, that each text which was pasted or sent to be created was selected or spoken of.
 */
export function watchShownAndSent(store, parent) {
  const owed = new Set()
  store.onStep((step) => {
    const {event, before, after, wanted} = step
    // Mentions have no value but their text, and rules of their own for that.
    if (parent.setup().shape === 'mentions') return
    checkAgreement(step)
    checkTypedText(step, parent)

    for (const text of textsOnTheirWay(after)) if (!textsOnTheirWay(before).includes(text)) owed.add(text)
    const items = [...wantedItems(wanted), ...(after.context.draft?.items() ?? [])]
    const picksAnother = wanted.selectedItem && !before.context.selection.has(wanted.selectedItem)
    const isOvertaken = picksAnother && !/^(create|options|source)\./.test(event.type)
    for (const text of owed) {
      const isSpokenOf = said(step).some((sentence) => sentence.toLowerCase().includes(text.toLowerCase()))
      const isSettled = event.type.startsWith('create.') && (items.some((item) => isNameOf(text, item)) || isSpokenOf)
      // The name of a branch has become its leaves.
      const isBranch =
        event.type.startsWith('create.') &&
        event.items.some((item) => isNameOf(text, item) && holdsOthers(item, parent.setup()))
      if (isBranch || isSettled || isOvertaken) owed.delete(text)
    }
  })
  return () => must(!owed.size, `nothing pasted or created is lost without a word, as ${[...owed]} was`)
}
