import {and, not, stateIn} from 'xstate'
import type {Region} from '../../engine/region'
import type {ItemSet} from '../../list/item-set'
import type {ItemRow, Row} from '../../list/rows'
import {isEditable} from '../../widget/options'
import {rulesOfRow} from '../ask-features'
import {adding, choose, extending, holdsLockedItem, isFull, limitOf, lockedItemsOf, only, toggling} from '../choices'
import {becomesLocked, relisted, shownSelection} from '../context'
import type {PickerEventFields} from '../events'
import {enabledItems, enabledRow, highlightedRow} from '../navigation'
import {overriddenChoice, overridesSelection} from '../overridden-selection'
import {selectionOfKeys} from '../selected-keys'
import {customTextOf, itemNamedByText, typedText} from '../typed-text'
import {targetOf} from './highlight'
import {type Context, onEach, region, tell, update, when} from './region'

const isOpen = stateIn('#open')

const commit = (to: (context: Context, event: PickerEventFields) => ItemSet<unknown>) =>
  update((context, event) => relisted(context, {selection: to(context, event), draft: undefined, anchor: undefined}))

const rowOf = (context: Context, event: PickerEventFields): Row<unknown> | undefined =>
  event.type === 'item.click' ? enabledRow(context, targetOf(context, event)) : highlightedRow(context)

function leavingCommits(context: Context): boolean {
  const {multiple, confirm} = context.options()
  const row = highlightedRow(context)
  return !multiple && !confirm && isEditable(context) && (row?.kind === 'item' || !!rulesOfRow(context, row)?.isValue)
}

const canChange = when(isEditable)
const textStandsForSelection = and([
  not(stateIn({text: 'showing'})),
  when(({kind, options, selection}) => kind === 'combobox' && !options().multiple && selection.keyCount),
])
const hasReplacedLabel = (context: Context): boolean =>
  isEditable(context) && !holdsLockedItem(context) && (!typedText(context) || !!customTextOf(context))

/** A search field's text is no value, and a draft waits to be confirmed, so only Enter picks what these name. */
const endsOnNamedItem = (context: Context): unknown =>
  context.kind === 'combobox' && !context.options().confirm && itemNamedByText(context)

const pickNamedItem = ['addNamedItem', 'tellPicked'] as const
const dropReplacedSelection = {guard: 'textReplacedSelection', actions: 'clearSelection'} as const

/** Each state of the count leaves for whichever other one holds. */
function countStates<Name extends string>(names: Record<Name, 'isEmpty' | 'hasSome' | 'isFull'>) {
  const entries = Object.entries<'isEmpty' | 'hasSome' | 'isFull'>(names)
  const leaving = (name: string) => entries.flatMap(([target, guard]) => (target === name ? [] : [{guard, target}]))
  return {initial: 'empty', states: Object.fromEntries(entries.map(([name]) => [name, {always: leaving(name)}]))}
}

export const selection: Region = region({
  guards: {
    onEnabledRow: and([isOpen, canChange, when(rowOf)]),
    acceptsHighlight: and([isOpen, canChange, when(leavingCommits)]),
    blurCommits: and([
      isOpen,
      when(
        (context) =>
          context.options().selectOnBlur === 'always' && !context.highlight.isUnasked && leavingCommits(context),
      ),
    ]),
    tabCommits: and([
      isOpen,
      stateIn('#keyboard'),
      when(
        (context, {cause}) => cause === 'tab' && context.options().selectOnBlur === 'tab' && leavingCommits(context),
      ),
    ]),
    entersNamedItem: and([isOpen, when((context) => !context.options().confirm && itemNamedByText(context))]),
    draftsNamedItem: and([isOpen, when(itemNamedByText)]),
    leavesNamedItem: when((context) => context.options().selectOnBlur !== 'never' && endsOnNamedItem(context)),
    commitsNamedItem: when(endsOnNamedItem),
    textReplacedSelection: and([textStandsForSelection, when(hasReplacedLabel)]),
    entersReplacement: and([textStandsForSelection, when((context) => !context.draft && hasReplacedLabel(context))]),
    locksCustomText: and([textStandsForSelection, when((context) => becomesLocked(context) && customTextOf(context))]),
    canChange,
    extendsRange: when((context, {extend}) => extend && context.options().multiple && isEditable(context)),
    isDraftedItem: when(({options}, {row}) => row.kind === 'item' && options().confirm),
    isItemThatFits: when((context, {row}) => {
      const {selection, options} = context
      return (
        row.kind === 'item' && (!options().multiple || selection.keyCount < limitOf(context) || selection.has(row.item))
      )
    }),
    canSelectAll: when((context) => context.options().multiple && isEditable(context)),
    clearsDraft: and([isOpen, canChange, when(({options}) => options().confirm)]),
    escapeClearsSelection: and([
      stateIn({popup: 'closed'}),
      when(
        (context) =>
          context.options().clearOnEscape &&
          context.selection.keyCount > lockedItemsOf(context).length &&
          isEditable(context),
      ),
    ]),
    overridesSelection: when((_, {state}) => overridesSelection(state)),
    isMultiple: when(({options}) => options().multiple),
    isNotMultiple: when(({options}) => !options().multiple),
    isEmpty: when((context) => !shownSelection(context).keyCount),
    hasSome: when((context) => shownSelection(context).keyCount && !isFull(context)),
    isFull: when((context) => shownSelection(context).keyCount && isFull(context)),
    hasDraft: when(({draft}) => draft),
    hasNoDraft: when(({draft}) => !draft),
    nothingToChoose: when((context) => !highlightedRow(context) && !itemNamedByText(context) && isEditable(context)),
  },
  actions: {
    tellChosen: tell((context, event) => ({
      type: 'chosen',
      // Every guard of this action has made sure of the row.
      row: rowOf(context, event) as Row<unknown>,
      extend: event.extend,
    })),
    tellPicked: tell(() => ({type: 'picked'})),
    // Every guard of this action has made sure that the row is an item.
    toggleRow: update((context, {row}: {row: ItemRow<unknown>}) =>
      choose(context, toggling(context, [row.item]), () => ({row, toggledUnder: context.highlight})),
    ),
    extendRange: update((context, {type, row}) => {
      const to = type === 'moved' ? context.highlight.position : row.position
      const {selection, anchor} = extending(context, to, row)
      return choose(context, selection, anchor)
    }),
    anchorAtHighlight: update((context) => {
      const row = highlightedRow(context)
      return {anchor: row && (() => ({row}))}
    }),
    dropAnchor: update(() => ({anchor: undefined})),
    toggleAll: update((context) => choose(context, toggling(context, enabledItems(context)))),
    addNamedItem: update((context) =>
      choose(context, adding(context, shownSelection(context), [itemNamedByText(context)?.item])),
    ),
    clearDraft: update((context) => choose(context, only(context, lockedItemsOf(context)))),
    clearSelection: commit((context) => only(context, lockedItemsOf(context))),
    selectItem: commit((context, {item}) =>
      item == null ? only(context, []) : adding(context, context.selection, [item]),
    ),
    removeItem: commit(({selection}, {item}) => selection.without([item])),
    setItems: commit((context, {items, keys}) => (keys ? selectionOfKeys(context, keys) : only(context, items))),
    overrideSelection: update((context, event) => relisted(context, overriddenChoice(context, event))),
    confirmDraft: commit(shownSelection),
    discardDraft: update((context) => relisted(context, {draft: undefined})),
  },
  node: {
    type: 'parallel',
    states: {
      choice: {
        initial: 'single',
        on: {
          ...onEach(['key.space', 'item.click'], {guard: 'onEnabledRow', actions: 'tellChosen'}),
          'key.enter': [
            {guard: 'onEnabledRow', actions: 'tellChosen'},
            {guard: 'entersNamedItem', actions: pickNamedItem},
            {guard: 'draftsNamedItem', actions: 'addNamedItem'},
            {guard: 'entersReplacement', actions: 'clearSelection'},
          ],
          'input.commit': [{guard: 'commitsNamedItem', actions: pickNamedItem}, dropReplacedSelection],
          'options.change': {guard: 'locksCustomText', actions: 'clearSelection'},
          'key.altUp': {guard: 'acceptsHighlight', actions: 'tellChosen'},
          blur: [
            {guard: 'blurCommits', actions: 'tellChosen'},
            {guard: 'tabCommits', actions: 'tellChosen'},
            {guard: 'leavesNamedItem', actions: pickNamedItem},
            dropReplacedSelection,
          ],
          chosen: [
            {guard: 'extendsRange', actions: 'extendRange'},
            {guard: 'isDraftedItem', actions: 'toggleRow'},
            {guard: 'isItemThatFits', actions: ['toggleRow', 'tellPicked']},
          ],
          moved: [
            {guard: 'extendsRange', actions: 'extendRange'},
            {guard: 'isMultiple', actions: 'anchorAtHighlight'},
          ],
          closed: {actions: 'dropAnchor'},
          ...onEach(['key.selectAll', 'selectAll.click'], {guard: 'canSelectAll', actions: 'toggleAll'}),
          'clear.click': [
            {guard: 'clearsDraft', actions: 'clearDraft'},
            {guard: 'canChange', actions: 'clearSelection'},
          ],
          'key.escape': {guard: 'escapeClearsSelection', actions: ['clearSelection', 'tellPicked']},
          'call.selectItem': {actions: 'selectItem'},
          'call.removeSelectedItem': {actions: 'removeItem'},
          ...onEach(['call.setSelectedItems', 'form.change'], {actions: 'setItems'}),
          override: {guard: 'overridesSelection', actions: 'overrideSelection'},
        },
        states: {
          single: {
            ...countStates({empty: 'isEmpty', some: 'hasSome'}),
            always: {guard: 'isMultiple', target: 'multiple'},
          },
          multiple: {
            ...countStates({empty: 'isEmpty', some: 'hasSome', full: 'isFull'}),
            always: {guard: 'isNotMultiple', target: 'single'},
          },
        },
      },
      draft: {
        initial: 'committed',
        states: {
          committed: {always: {guard: 'hasDraft', target: 'drafting'}},
          drafting: {
            always: {guard: 'hasNoDraft', target: 'committed'},
            on: {
              ...onEach(['key.confirm', 'confirm.click'], {guard: 'canChange', actions: 'confirmDraft'}),
              'key.enter': {guard: 'nothingToChoose', actions: 'confirmDraft'},
              ...onEach(['cancel.click', 'key.escape', 'blur', 'closed', 'call.reset'], {actions: 'discardDraft'}),
            },
          },
        },
      },
    },
  },
})
