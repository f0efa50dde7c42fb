import {answerOf} from '../../picker/ask-features'
import {adding, choose} from '../../picker/choices'
import {shownSelection} from '../../picker/context'
import type {PickerEventFields} from '../../picker/events'
import {type FeatureChart, featureChart} from '../../picker/feature-chart'
import {type Context, onEach, tell, update, when} from '../../picker/regions/region'
import {isEditable} from '../../widget/options'

const creatingWith = <const Transition>(transition: Transition) =>
  ({
    chosen: {...transition, guard: 'isCreateRow'},
    'input.paste': {...transition, guard: 'canCreate'},
  }) as const

function unfinished({creation}: Context, {finished}: PickerEventFields): string[] {
  const over = new Set(finished ?? creation?.texts)
  return creation?.texts.filter((text) => !over.has(text)) ?? []
}

/** Whether the popup has no use but the create row. A draft would not outlast its closing. */
const listsNothing = (context: Context): boolean =>
  context.kind === 'combobox' && !context.whole.itemCount && !answerOf(context) && !context.options().confirm

/** Follows the making of new items, and selects them. A function, so that a bundle without it can leave it out. */
function createChart(): FeatureChart {
  const canStartCreating = creatingWith({target: 'creating', actions: ['forgetCreation', 'addTexts']})
  return featureChart({
    guards: {
      hasNothingToShow: when((context) => listsNothing(context) && !context.list.rowCount && !context.options().isOpen),
      isCreateRow: when((_, {row}) => row.kind === 'create'),
      canCreate: when((context) => context.options().create && isEditable(context)),
      othersAreCreating: when((context, event) => unfinished(context, event).length),
      endsTyping: when(({options}, {keepText}) => !keepText && !options().confirm),
      createdSome: when((_, {items}) => items.length),
    },
    actions: {
      tellToClose: tell(() => ({type: 'call.closeMenu'})),
      addTexts: update(({creation}, {row, texts}) => {
        const added = row?.kind === 'create' ? [row.text] : texts
        return {creation: {...creation, texts: [...new Set([...(creation?.texts ?? []), ...added])]}}
      }),
      dropFinishedTexts: update((context, event) => ({
        creation: {texts: unfinished(context, event), error: event.error ?? context.creation?.error},
      })),
      keepError: update((_, {texts, error}) => ({creation: {texts, error}})),
      forgetCreation: update(() => ({creation: undefined})),
      addCreated: update((context, {items}) => choose(context, adding(context, shownSelection(context), items))),
    },
    states: {
      // A listbox takes these states too, and has no `closed` for them to name.
      popup: {states: {open: {always: {guard: 'hasNothingToShow', actions: 'tellToClose'}}}},
      rows: {
        states: {
          ready: {entry: 'forgetCreation', on: canStartCreating},
          creating: {
            tags: 'pending',
            on: {
              ...creatingWith({actions: 'addTexts'}),
              'create.done': [{guard: 'othersAreCreating', actions: 'dropFinishedTexts'}, {target: 'ready'}],
              'create.fail': [
                {guard: 'othersAreCreating', actions: 'dropFinishedTexts'},
                {target: 'creationFailed', actions: 'keepError'},
              ],
              unmount: 'ready',
            },
          },
          creationFailed: {on: {...canStartCreating, ...onEach(['input.change', 'picked'], 'ready')}},
        },
      },
      selection: {
        states: {
          choice: {
            on: {
              'create.done': [{guard: 'endsTyping', actions: ['addCreated', 'tellPicked']}, {actions: 'addCreated'}],
              'create.fail': {guard: 'createdSome', actions: 'addCreated'},
            },
          },
        },
      },
    },
  })
}

export const creatableChart: FeatureChart = /* @__PURE__ */ createChart()
