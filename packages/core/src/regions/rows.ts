import {isEditable, relisted} from '../context'
import {resetToDefaults, takeItems} from './from-options'
import {targetOf} from './highlight'
import {onEach, type Region, region, update, when} from './region'

/** Groups are opened and closed for one query at a time, so a search starts with all of them open. */
export const groupToggleKey = (query: string, group: string): string => `${query.trim()}\n${group}`

const create = {target: 'creating', actions: 'startCreating'} as const
const canStartCreating = {
  chosen: {...create, guard: 'isCreateRow'},
  'input.paste': {...create, guard: 'canCreate'},
} as const

/** Keeps the list in step with what feeds it, and follows the making of new items. */
export const rows: Region = region({
  guards: {
    isCreateRow: when((_, {row}) => row.kind === 'create'),
    canCreate: when((context) => context.options().create && isEditable(context)),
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
    startCreating: update((_, {row, texts}) => ({creation: {texts: row?.kind === 'create' ? [row.text] : texts}})),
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
          ...onEach(['create.done', 'unmount'], 'ready'),
          'create.fail': {target: 'creationFailed', actions: 'keepError'},
        },
      },
      creationFailed: {on: {...canStartCreating, ...onEach(['input.change', 'picked'], 'ready')}},
    },
  },
})
