import {and, stateIn} from 'xstate'
import type {Region} from '../../engine/region'
import {same} from '../../list/items'
import {isEditable} from '../../widget/options'
import {rowsAreStale} from '../ask-features'
import {completingRow, completionFrom} from '../completion'
import {becomesLocked, relisted} from '../context'
import type {PickerEventFields} from '../events'
import {highlightedRow} from '../navigation'
import {overriddenSelection} from '../overridden-selection'
import {customTextOf, itemNamedByText} from '../typed-text'
import {type Context, onEach, region, tell, update, when} from './region'

const isClosed = stateIn({popup: 'closed'})

const showsSelection = ({kind, options}: Context): boolean => kind === 'combobox' && !options().multiple

/** The text while nobody is editing it: the selection's label in a single combobox, and otherwise nothing. */
export function restingTextOf(context: Context): string {
  const {selection, options} = context
  return showsSelection(context) && selection.size ? String(options().itemToString(selection.items()[0]) ?? '') : ''
}

export const rest = (context: Context, inputValue = restingTextOf(context)): Partial<Context> =>
  relisted(context, {inputValue, query: '', completion: '', restingText: restingTextOf(context)})

const edit = (context: Context, inputValue: string, completion = ''): Partial<Context> =>
  relisted(context, {inputValue, query: inputValue, completion})

/** Whether the end of the editing puts the selection's label back. It does unless the text is a value of its own. */
const givesWay = (context: Context): boolean => context.kind === 'combobox' && !customTextOf(context)

const bringsOneValue = ({state}: PickerEventFields): boolean => 'selectedItem' in state || 'selectedKey' in state

const show = {target: '.showing', actions: 'showSelection'} as const
const restore = {target: 'showing', actions: 'showSelection'} as const
const recomplete = {guard: 'hasCompletion', actions: 'tellRehighlighted'} as const
const typing = ['edit', 'tellQueried'] as const

export const text: Region = region({
  guards: {
    composes: when((context, {composing}) => composing && isEditable(context)),
    canType: when(isEditable),
    canComplete: when(
      (context, {appended}) =>
        appended && context.options().autocomplete === 'both' && !rowsAreStale(context) && completingRow(context),
    ),
    isCompleting: when(({options}) => options().autocomplete === 'both'),
    pickEndsTyping: when(({kind, options}) => kind === 'combobox' || (kind === 'select' && !options().multiple)),
    textShowsSelection: when(showsSelection),
    isSearchField: when(({kind}) => kind === 'select'),
    endRestores: when(givesWay),
    isCustomText: when(customTextOf),
    enterRestores: and([
      stateIn('#open'),
      when(
        (context) =>
          !highlightedRow(context) &&
          !itemNamedByText(context) &&
          (givesWay(context) || (context.kind === 'combobox' && context.draft)),
      ),
    ]),
    lockRestores: when((context) => becomesLocked(context) && givesWay(context)),
    canFill: when((context) => context.kind === 'combobox' && isEditable(context)),
    hasCompletion: when(({completion}) => completion),
    escapeRestores: and([
      stateIn('#open'),
      when(({kind, options}) => kind !== 'combobox' || !(options().allowCustomText || options().clearOnEscape)),
    ]),
    escapeClears: and([isClosed, when((context) => context.options().clearOnEscape && isEditable(context))]),
    setsText: when((_, {inputValue}) => inputValue),
    labelChanged: when((context) => restingTextOf(context) !== context.restingText),
    textFromOutside: when((context, event) => {
      const {inputValue} = event.state
      if (!event.fromOutside || !inputValue) return false
      const [item] = bringsOneValue(event) ? overriddenSelection(context, event).items() : []
      return inputValue !== (item === undefined ? restingTextOf(context) : context.options().itemToString(item))
    }),
    overridesText: when((_, {state}) => 'inputValue' in state),
    replacesSelection: and([
      isClosed,
      when((context, event) => {
        if (!event.fromOutside || !bringsOneValue(event)) return false
        const keys = overriddenSelection(context, event).keys()
        return !keys.length || !same(keys, context.selection.keys())
      }),
    ]),
  },
  actions: {
    showSelection: update((context) => rest(context)),
    showGivenText: update((context, event) => rest(context, event.inputValue ?? event.state.inputValue)),
    edit: update((context, event) => edit(context, event.inputValue ?? event.state.inputValue, event.completion)),
    tellQueried: tell((_, {appended, composing}) => ({type: 'queried', appended: appended && !composing})),
    complete: update((context) => ({completion: completionFrom(context, completingRow(context))})),
    tellCompleted: tell((context) => ({type: 'completed', position: completingRow(context)?.position})),
    completeFromHighlight: update((context) => ({completion: completionFrom(context, highlightedRow(context))})),
    acceptCompletion: update((context) => edit(context, context.inputValue + context.completion)),
    tellRehighlighted: tell(() => ({type: 'rehighlighted'})),
    tellCommit: tell(() => ({type: 'input.commit'})),
    dropCompletion: update(() => ({completion: ''})),
  },
  node: {
    initial: 'showing',
    on: {
      'input.change': [
        {guard: 'composes', target: '.composing', actions: typing},
        {guard: 'canType', target: '.editing', actions: typing},
      ],
      'call.setInputValue': [
        {guard: 'setsText', target: '.editing', actions: 'edit'},
        {target: '.showing', actions: 'showGivenText'},
      ],
      'input.fill': {guard: 'canFill', target: '.editing', actions: ['edit', 'tellCommit']},
      'form.change': [{guard: 'setsText', target: '.editing', actions: 'edit'}, show],
      picked: {...show, guard: 'pickEndsTyping'},
      ...onEach(['call.selectItem', 'call.removeSelectedItem', 'call.setSelectedItems'], {
        ...show,
        guard: 'textShowsSelection',
      }),
      ...onEach(['key.confirm', 'confirm.click', 'cancel.click', 'call.reset'], show),
      'clear.click': {...show, guard: 'canType'},
    },
    states: {
      showing: {
        always: {guard: 'labelChanged', actions: 'showSelection'},
        on: {
          override: [
            {guard: 'textFromOutside', target: 'editing', actions: 'edit'},
            {guard: 'overridesText', actions: 'showGivenText'},
          ],
        },
      },
      editing: {
        id: 'editing',
        on: {
          ...leavingTheText(),
          queried: {guard: 'canComplete', actions: ['complete', 'tellCompleted']},
          moved: {guard: 'isCompleting', actions: 'completeFromHighlight'},
          'input.acceptCompletion': {guard: 'hasCompletion', actions: 'acceptCompletion'},
          // By the time of `rehighlighted`, the highlight has found its new row, or none.
          ...onEach(['call.setHighlightedIndex', 'item.click'], recomplete),
          'options.change': [{...restore, guard: 'lockRestores'}, recomplete],
          rehighlighted: {actions: 'completeFromHighlight'},
          ...onEach(['item.hover', 'input.click'], {guard: 'isCompleting', actions: 'dropCompletion'}),
        },
      },
      composing: {on: {...leavingTheText(), 'input.compositionEnd': 'editing'}},
    },
  },
})

function leavingTheText() {
  return {
    ...onEach(
      ['blur', 'input.commit'],
      [
        {...restore, guard: 'endRestores'},
        {guard: 'isCustomText', actions: 'dropCompletion'},
      ],
    ),
    'key.enter': {...restore, guard: 'enterRestores'},
    'options.change': {...restore, guard: 'lockRestores'},
    'key.escape': [
      {...restore, guard: 'escapeRestores'},
      {...restore, guard: 'escapeClears'},
    ],
    closed: [{...restore, guard: 'isSearchField'}, {actions: 'dropCompletion'}],
    override: [
      {guard: 'overridesText', actions: 'edit'},
      {...restore, guard: 'replacesSelection'},
    ],
  } as const
}
