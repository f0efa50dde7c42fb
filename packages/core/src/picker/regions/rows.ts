import {isEditable, relisted} from '../context'
import type {PickerEventFields} from '../events'
import {resetToDefaults, takeItems} from './from-options'
import {targetOf} from './highlight'
import {type Context, onEach, type Region, region, update, when} from './region'

/** Groups are opened and closed for one query at a time, so a search starts with all of them open. */
export const groupToggleKey = (query: string, group: string): string => `${query.trim()}\n${group}`

const creatingWith = <const Transition>(transition: Transition) =>
  ({
    chosen: {...transition, guard: 'isCreateRow'},
    'input.paste': {...transition, guard: 'canCreate'},
  }) as const

const canStartCreating = creatingWith({target: 'creating', actions: ['forgetCreation', 'addTexts']})

function unfinished({creation}: Context, {finished}: PickerEventFields): string[] {
  const over = new Set(finished ?? creation?.texts)
  return creation?.texts.filter((text) => !over.has(text)) ?? []
}

/** Keeps the list in step with what feeds it, and follows the making of new items. */
export const rows: Region = region({
  guards: {
    isCreateRow: when((_, {row}) => row.kind === 'create'),
    canCreate: when((context) => context.options().create && isEditable(context)),
    othersAreCreating: when((context, event) => unfinished(context, event).length),
    collapsesOnChoice: when(
      ({options}, {row}) => row.kind === 'group' && !(options().multiple && options().groups?.selectable),
    ),
    onGroupRow: when((context, event) => context.list.rowAt(targetOf(context, event))?.kind === 'group'),
  },
  actions: {
    takeItems,
    resetToDefaults,
    relist: update((context) => relisted(context)),
    toggleGroup: update((context, event) => {
      const row = event.row ?? context.list.rowAt(targetOf(context, event))
      const key = groupToggleKey(context.query, row.label)
      const others = context.toggledGroups.filter((toggled) => toggled !== key)
      return relisted(context, {
        toggledGroups: others.length < context.toggledGroups.length ? others : [...others, key],
      })
    }),
    addTexts: update(({creation}, {row, texts}) => {
      const added = row?.kind === 'create' ? [row.text] : texts
      return {creation: {...creation, texts: [...new Set([...(creation?.texts ?? []), ...added])]}}
    }),
    dropFinishedTexts: update((context, event) => ({
      creation: {texts: unfinished(context, event), error: event.error ?? context.creation?.error},
    })),
    keepError: update((_, {texts, error}) => ({creation: {texts, error}})),
    forgetCreation: update(() => ({creation: undefined})),
  },
  node: {
    initial: 'ready',
    on: {
      'options.change': {actions: 'takeItems'},
      'call.reset': {actions: 'resetToDefaults'},
      'search.progress': {actions: 'relist'},
      'source.report': {actions: 'takeItems'},
      'group.toggle': {guard: 'onGroupRow', actions: 'toggleGroup'},
      chosen: {guard: 'collapsesOnChoice', actions: 'toggleGroup'},
    },
    states: {
      ready: {entry: 'forgetCreation', on: canStartCreating},
      creating: {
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
})
