import {and, not, stateIn} from 'xstate'
import {answerOf, rowsAreStale} from '../../picker/ask-features'
import {type FeatureChart, featureChart} from '../../picker/feature-chart'
import {highlightAt, seekItem} from '../../picker/navigation'
import {type Context, onEach, tell, update, when} from '../../picker/regions/region'
import {isEditable} from '../../widget/options'
import {mentioning, typedWordIn} from './data'
import {afterPick, afterTyping, withText} from './edits'

/** The selected stretch of the text. For a caret, both offsets are the same. */
type Caret = {from: number; to: number}

function wantsPopup(context: Context): boolean {
  const word = typedWordIn(context)
  return !!word && !word.isDismissed
}

function leavesWord(context: Context, {from, to}: Caret): boolean {
  const word = typedWordIn(context)
  return !!word && (from < word.start || to < word.start + word.trigger.length || to > word.end)
}

/** The first match is always highlighted, unless the owner of a controlled highlight has just said otherwise. */
function lacksHighlight(context: Context, {type}: {type: string}): boolean {
  const isOverruled = type === 'override' && context.options().highlightedIndex !== undefined
  return !isOverruled && !rowsAreStale(context) && seekItem(context) >= 0
}

const setDismissed = (isDismissed: boolean) =>
  mentioning.change((data) => ({...data, word: data.word && {...data.word, isDismissed}}))

/** A transition that does nothing keeps the region's own from being taken. A key that no region takes is the text's. */
const ignored = {}

/** The text is the person's own: nothing puts a label in its place, and only its word is the query. */
function textTransitions() {
  const typing = ['mentions:type', 'tellQueried']
  return {
    'input.change': [
      {guard: 'composes', target: 'composing', actions: typing},
      {guard: 'canType', target: 'editing', actions: typing},
    ],
    ...onEach(['call.setInputValue', 'input.fill'], {target: 'editing', actions: 'mentions:setText'}),
    chosen: {guard: 'mentions:picksItem', target: 'editing', actions: 'mentions:write'},
    override: [{guard: 'overridesText', actions: 'mentions:overrideText'}, ignored],
    'options.change': {actions: 'mentions:requery'},
    ...onEach(['blur', 'input.commit', 'key.enter', 'key.escape', 'picked', 'queried', 'form.change'], ignored),
    ...onEach(['key.confirm', 'confirm.click', 'cancel.click'], ignored),
    ...onEach(['call.selectItem', 'call.setSelectedItems', 'call.removeSelectedItem'], ignored),
  }
}

/** A function, so that a bundle without mentions can leave it out. */
function createChart(): FeatureChart {
  const text = {on: textTransitions()}
  const open = {guard: 'mentions:opens', target: 'open', actions: 'mentions:tellOpened'}
  const forText = {guard: 'mentions:isForText'}
  return featureChart({
    guards: {
      'mentions:hasWord': when(typedWordIn),
      'mentions:hasNoWord': not('mentions:hasWord'),
      'mentions:wantsPopup': when(wantsPopup),
      'mentions:isDismissed': when((context) => typedWordIn(context)?.isDismissed),
      'mentions:opens': when((context) => wantsPopup(context) && isEditable(context)),
      'mentions:leavesWord': when(leavesWord),
      'mentions:picksItem': when((context, {row}) => row.kind === 'item' && typedWordIn(context)),
      'mentions:isForText': when((context, {extend}) => extend || seekItem(context) < 0),
      'mentions:entersRow': and(['onEnabledRow', when((_, {extend}) => !extend)]),
      'mentions:awaitsRows': and([
        stateIn('#open'),
        when((context, {extend}) => !extend && context.query && answerOf(context)?.isLoading),
      ]),
      'mentions:lacksHighlight': and([stateIn('#open'), when(lacksHighlight)]),
    },
    actions: {
      'mentions:type': update(afterTyping),
      'mentions:write': update(afterPick),
      'mentions:setText': update((context, {inputValue}) => withText(context, inputValue, {word: undefined})),
      'mentions:overrideText': update((context, {state}) => withText(context, state.inputValue ?? '')),
      'mentions:requery': update((context) => withText(context, context.inputValue)),
      'mentions:forgetWord': update((context) => withText(context, context.inputValue, {word: undefined})),
      'mentions:dismiss': setDismissed(true),
      'mentions:undismiss': setDismissed(false),
      'mentions:tellFound': tell(() => ({type: 'mentions:found'})),
      'mentions:tellLost': tell(() => ({type: 'mentions:lost'})),
      'mentions:tellOpened': tell(() => ({type: 'opened', by: 'input.change'})),
      'mentions:tellClosed': tell(() => ({type: 'closed'})),
      'mentions:highlightFirst': update((context) => ({highlight: highlightAt(context, seekItem(context))})),
      'mentions:takeReport': update((_, {report}) => ({remote: report})),
    },
    states: {
      mentions: {
        initial: 'writing',
        on: {
          'mentions:caret': {guard: 'mentions:leavesWord', actions: 'mentions:forgetWord'},
          blur: {guard: 'mentions:hasWord', actions: 'mentions:forgetWord'},
        },
        states: {
          writing: {
            always: [
              {guard: 'mentions:wantsPopup', target: 'suggesting'},
              {guard: 'mentions:isDismissed', target: 'dismissed'},
            ],
          },
          suggesting: {
            entry: 'mentions:tellFound',
            always: [
              {guard: 'mentions:hasNoWord', target: 'writing', actions: 'mentions:tellLost'},
              {guard: 'mentions:isDismissed', target: 'dismissed'},
            ],
            on: {
              closed: {actions: 'mentions:dismiss'},
              // An Enter that no state takes would be left to the text, and could not wait for its rows.
              'key.enter': {guard: 'mentions:awaitsRows', target: 'suggesting'},
            },
          },
          dismissed: {
            always: [
              {guard: 'mentions:hasNoWord', target: 'writing'},
              {guard: 'mentions:wantsPopup', target: 'suggesting'},
            ],
            on: onEach(['call.openMenu', 'call.toggleMenu', 'toggle.click'], {actions: 'mentions:undismiss'}),
          },
        },
      },
      popup: {
        states: {
          closed: {
            on: {
              'mentions:found': open,
              ...onEach(['queried', 'call.openMenu', 'call.toggleMenu', 'toggle.click'], [open, ignored]),
              ...onEach(['key.down', 'key.up', 'key.altDown', 'key.home', 'key.end', 'key.enter'], ignored),
              ...onEach(['key.space', 'key.character', 'input.change', 'input.click', 'focus'], ignored),
            },
          },
          open: {on: {'mentions:lost': {target: 'closed', actions: 'mentions:tellClosed'}, 'key.enter': ignored}},
        },
      },
      rows: {on: {'source.report': {actions: ['mentions:takeReport', 'takeItems']}}},
      selection: {
        states: {
          choice: {
            on: {
              chosen: {actions: 'tellPicked'},
              'key.enter': [{guard: 'mentions:entersRow', actions: 'tellChosen'}, ignored],
              // These would select the highlight, or the item that the word names.
              ...onEach(['blur', 'input.commit', 'key.altUp', 'key.escape', 'form.change'], ignored),
              // A selected item's label would take the place of the whole text.
              ...onEach(['call.selectItem', 'call.setSelectedItems', 'call.removeSelectedItem'], ignored),
            },
          },
        },
      },
      text: {
        states: {showing: text, editing: text, composing: text},
      },
      highlight: {
        on: onEach(['key.down', 'key.up', 'key.home', 'key.end', 'key.pageDown', 'key.pageUp'], forText),
        states: {
          none: {always: {guard: 'mentions:lacksHighlight', target: 'default', actions: 'mentions:highlightFirst'}},
        },
      },
    },
    lasting: ['remote'],
  })
}

export const mentionsChart: FeatureChart = /* @__PURE__ */ createChart()
