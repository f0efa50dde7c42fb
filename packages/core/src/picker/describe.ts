import type {Row} from '../list/rows'
import {type Descriptor, flag} from '../widget/descriptor'
import {idsOf, rowIdOf} from '../widget/ids'
import {isEditable, isLockedItem} from '../widget/options'
import {answerOf, rulesOfRow} from './ask-features'
import {checkedAmong} from './choices'
import {type PickerContext, shownSelection} from './context'
import {highlightedRow, isDisabledItem} from './navigation'
import {isOpen, isPending, isShown, type PickerSnapshot} from './snapshot'

export type PickerPart =
  | 'label'
  | 'anchor'
  | 'toggleButton'
  | 'input'
  | 'popup'
  | 'menu'
  | 'content'
  | 'clearButton'
  | 'selectAll'
  | 'confirmButton'
  | 'cancelButton'
  | 'tagGroup'

/** The attributes of one of a picker's parts. */
export function describePart<Item>(snapshot: PickerSnapshot<Item>, part: PickerPart): Descriptor {
  const descriptor = ownDescriptor(snapshot, part)
  for (const feature of snapshot.context.options().allFeatures) {
    Object.assign(descriptor, feature.describePart?.(snapshot, part, descriptor))
  }
  return descriptor
}

/** A description is read on each return to the control, so it has to be short. */
const mostNamed = 3

/** What a multiple picker holds, in words. */
export function summaryOf<Item>({selection, options}: PickerContext<Item>): string {
  const {messages, itemToString} = options()
  if (selection.size > mostNamed) return messages.selectedCount(selection.size)
  const labels = selection.items().map((item) => itemToString(item))
  return `${messages.tags}: ${labels.join(', ')}`
}

function ownDescriptor<Item>(snapshot: PickerSnapshot<Item>, part: PickerPart): Descriptor {
  const {context} = snapshot
  const {kind, inputValue, completion} = context
  const options = context.options()
  const {messages, multiple} = options
  const ids = idsOf(options)
  const open = isOpen(snapshot)
  const row = open ? highlightedRow(context) : undefined
  const activeRow = row && rowIdOf(options, row)
  const isLoading = answerOf(context)?.isLoading || isPending(snapshot)
  const disabled = options.disabled || undefined
  const readOnly = options.readOnly || undefined

  const state = {'data-open': flag(open), 'data-disabled': flag(disabled), 'data-loading': flag(isLoading)}
  const controlsMenu = {...state, 'aria-controls': ids.menu, 'aria-haspopup': 'listbox', 'aria-expanded': open}
  const button = {
    type: 'button',
    disabled: !isEditable(context) || undefined,
    'data-disabled': flag(!isEditable(context)),
  }

  switch (part) {
    case 'label':
      // A select's toggle need not be labelable, and a click on the label is to focus it, not to press it.
      return {...state, id: ids.label, htmlFor: kind === 'combobox' ? ids.input : undefined}
    case 'anchor':
      return state
    case 'toggleButton':
      if (kind === 'combobox') {
        return {...button, ...controlsMenu, id: ids.toggleButton, tabIndex: -1, 'aria-label': messages.toggle}
      }
      return {
        ...controlsMenu,
        id: ids.toggleButton,
        role: 'combobox',
        type: 'button',
        tabIndex: disabled ? undefined : 0,
        'aria-labelledby': ids.label,
        'aria-activedescendant': activeRow,
        'aria-disabled': disabled,
        'aria-readonly': readOnly,
        'data-placeholder': flag(!context.selection.size),
      }
    case 'input':
      return {
        ...(kind === 'combobox'
          ? {...controlsMenu, role: 'combobox', 'aria-labelledby': ids.label}
          : {
              ...state,
              role: 'searchbox',
              'aria-controls': ids.menu,
              // The picker's label, and then its own: "Country Search".
              'aria-labelledby': `${ids.label} ${ids.input}`,
              'aria-label': messages.search,
            }),
        id: ids.input,
        value: inputValue + completion,
        disabled,
        readOnly,
        autoComplete: 'off',
        // A query is part of a name, which a browser would underline or replace with a word that it knows.
        autoCorrect: 'off',
        spellCheck: 'false',
        'aria-autocomplete': options.autocomplete ?? 'list',
        'aria-activedescendant': activeRow,
      }
    case 'popup':
      return {...state, hidden: !isShown(snapshot)}
    case 'menu':
      return {
        ...state,
        id: ids.menu,
        role: 'listbox',
        hidden: !isShown(snapshot),
        // Chromium and Firefox make a scrolling element a tab stop unless it says otherwise.
        tabIndex: kind === 'listbox' && !disabled ? 0 : -1,
        'aria-labelledby': ids.label,
        'aria-multiselectable': multiple || undefined,
        'aria-busy': isLoading || undefined,
        ...(kind === 'listbox' && {
          'aria-activedescendant': activeRow,
          'aria-disabled': disabled,
          'aria-readonly': readOnly,
        }),
      }
    case 'content':
      return {role: 'presentation'}
    case 'clearButton':
      // In a single combobox the keyboard clears by emptying the text, so it needs no further stop.
      return {...button, 'aria-label': messages.clear, tabIndex: kind === 'combobox' && !multiple ? -1 : undefined}
    case 'selectAll': {
      const checked = checkedAmong(context)
      return {
        ...button,
        role: 'checkbox',
        tabIndex: 0,
        'aria-checked': checked,
        'data-selected': flag(checked === true),
        'data-mixed': flag(checked === 'mixed'),
      }
    }
    case 'tagGroup':
      return {id: ids.tagGroup, role: 'toolbar', 'aria-label': messages.tags, 'data-disabled': flag(disabled)}
    default:
      return button
  }
}

export interface RowState {
  highlighted: boolean
  selected: boolean
  disabled: boolean
}

/** Constant time for an item, whatever the size of the list or of the selection. */
export function rowStateOf<Item>(context: PickerContext<Item>, row: Row<Item>): RowState {
  const isItem = row.kind === 'item'
  const disabled = isItem && isDisabledItem(context, row.item, row.index)
  return {
    highlighted: context.highlight.position === row.position && !disabled,
    selected: isItem ? shownSelection(context).has(row.item) : !!rulesOfRow(context, row)?.selected,
    disabled,
  }
}

/** The attributes of one row. */
export function describeRow<Item>({context}: PickerSnapshot<Item>, row: Row<Item>): Descriptor {
  const options = context.options()
  const {highlighted, selected, disabled} = rowStateOf(context, row)
  const locked = selected && row.kind === 'item' && isLockedItem(context, row.item)
  const descriptor: Descriptor = {
    id: rowIdOf(options, row),
    role: 'option',
    'aria-selected': options.ariaSelected === 'highlighted' ? highlighted : selected,
    'aria-disabled': disabled || undefined,
    'data-part': row.kind,
    'data-highlighted': flag(highlighted),
    'data-selected': flag(selected),
    'data-disabled': flag(disabled),
    ...(locked && {'data-locked': '', 'aria-description': options.messages.locked}),
  }
  for (const feature of options.allFeatures) Object.assign(descriptor, feature.describeRow?.(context, row))
  return descriptor
}
