import {and, stateIn} from 'xstate'
import {isEditable, relisted, rowsAreStale} from '../context'
import {fold} from '../fold'
import {enabledRow, highlightedRow, seekFromEnd} from '../navigation'
import type {Row} from '../rows'
import {type Context, onEach, type Region, region, tell, update, when} from './region'

const isClosed = stateIn({popup: 'closed'})

const showsSelection = ({kind, options}: Context): boolean => kind === 'combobox' && !options().multiple

/** The text while nobody is editing it: the selection's label in a single combobox, and otherwise nothing. */
export function restingTextOf(context: Context): string {
  const {selection, options} = context
  return showsSelection(context) && selection.size ? String(options().itemToString(selection.items()[0]) ?? '') : ''
}

const rest = (context: Context, inputValue = restingTextOf(context)): Partial<Context> =>
  relisted(context, {inputValue, query: '', completion: '', restingText: restingTextOf(context)})

const edit = (context: Context, inputValue: string, completion = ''): Partial<Context> =>
  relisted(context, {inputValue, query: inputValue, completion})

/** The rest of a row's label after the text, if the label starts with it. */
function completionFrom({inputValue, options}: Context, row?: Row<unknown>): string {
  const {autocomplete, locale} = options()
  if (autocomplete !== 'both' || row?.kind !== 'item') return ''
  const start = row.label.slice(0, inputValue.length)
  return fold(start, locale) === fold(inputValue, locale) ? row.label.slice(start.length) : ''
}

const rowsTriedForCompletion = 50

/** The first row whose label starts with the text. A list in its own order may have other matches above it. */
function completingRow(context: Context): Row<unknown> | undefined {
  const {locale} = context.options()
  const text = fold(context.inputValue, locale)
  const first = Math.max(0, seekFromEnd(context, 1))
  for (let position = first; position < first + rowsTriedForCompletion; position++) {
    const row = enabledRow(context, position)
    if (row?.kind === 'item' && fold(row.label, locale).startsWith(text)) return row
  }
}

const show = {target: '.showing', actions: 'showSelection'} as const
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
    blurRestores: when(({kind, options}) => kind === 'combobox' && !options().allowCustomText),
    escapeRestores: and([
      stateIn('#open'),
      when(({kind, options}) => kind !== 'combobox' || !(options().allowCustomText || options().clearOnEscape)),
    ]),
    escapeClears: and([isClosed, when((context) => context.options().clearOnEscape && isEditable(context))]),
    setsText: when((_, {inputValue}) => inputValue),
    labelChanged: when((context) => restingTextOf(context) !== context.restingText),
    textFromOutside: when(
      (context, {state: {inputValue, selectedItem}, fromOutside}) =>
        fromOutside &&
        inputValue &&
        inputValue !== (selectedItem == null ? restingTextOf(context) : context.options().itemToString(selectedItem)),
    ),
    overridesText: when((_, {state}) => 'inputValue' in state),
    replacesSelection: and([
      isClosed,
      when(
        (context, {state: {selectedItem}, fromOutside}) =>
          fromOutside && selectedItem !== undefined && (selectedItem === null || !context.selection.has(selectedItem)),
      ),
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
      picked: {...show, guard: 'pickEndsTyping'},
      ...onEach(['call.selectItem', 'call.removeSelectedItem', 'call.setSelectedItems'], {
        ...show,
        guard: 'textShowsSelection',
      }),
      ...onEach(['key.confirm', 'confirm.click', 'cancel.click', 'call.reset', 'form.change'], show),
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
          ...onEach(['item.hover', 'input.click'], {guard: 'isCompleting', actions: 'dropCompletion'}),
        },
      },
      composing: {on: {...leavingTheText(), 'input.compositionEnd': 'editing'}},
    },
  },
})

function leavingTheText() {
  const restore = {target: 'showing', actions: 'showSelection'} as const
  return {
    blur: {...restore, guard: 'blurRestores'},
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
