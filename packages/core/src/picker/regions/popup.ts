import type {Region} from '../../engine/region'
import {isEditable} from '../../widget/options'
import {highlightedRow} from '../navigation'
import {itemNamedByText} from '../typed-text'
import {onEach, region, tell, when} from './region'

const open = {guard: 'canOpen', target: 'open', actions: 'tellOpened'} as const
const close = {target: 'closed', actions: 'tellClosed'} as const

export const popup: Region = region({
  guards: {
    canOpen: when(isEditable),
    opensOnFocus: when((context) => context.options().openOnFocus && isEditable(context)),
    isLocked: when((context) => !isEditable(context)),
    isSingle: when(({options}) => !options().multiple),
    nothingToChoose: when((context) => !highlightedRow(context) && !itemNamedByText(context)),
    openedFromOutside: when((_, {state, fromOutside}) => state.isOpen && fromOutside),
    overridesOpen: when((_, {state}) => state.isOpen),
    closedFromOutside: when((_, {state, fromOutside}) => state.isOpen === false && fromOutside),
    overridesClosed: when((_, {state}) => state.isOpen === false),
  },
  actions: {
    tellOpened: tell((_, event) => ({type: 'opened', by: event.type})),
    tellClosed: tell(() => ({type: 'closed'})),
  },
  node: {
    initial: 'closed',
    states: {
      closed: {
        on: {
          ...onEach(['key.down', 'key.up', 'key.altDown', 'key.home', 'key.end'], open),
          ...onEach(['key.enter', 'key.space', 'key.character', 'input.change', 'input.click'], open),
          ...onEach(['toggle.click', 'call.openMenu', 'call.toggleMenu'], open),
          focus: {...open, guard: 'opensOnFocus'},
          override: [
            {...open, guard: 'openedFromOutside'},
            {guard: 'overridesOpen', target: 'open'},
          ],
        },
      },
      open: {
        id: 'open',
        on: {
          ...onEach(['key.escape', 'key.altUp', 'blur', 'toggle.click', 'call.closeMenu', 'call.toggleMenu'], close),
          ...onEach(['key.confirm', 'confirm.click', 'cancel.click', 'input.commit'], close),
          picked: {...close, guard: 'isSingle'},
          'key.enter': {...close, guard: 'nothingToChoose'},
          'options.change': {...close, guard: 'isLocked'},
          override: [
            {...close, guard: 'closedFromOutside'},
            {guard: 'overridesClosed', target: 'closed'},
          ],
        },
      },
    },
  },
})

/** A listbox has no popup to close. */
export const alwaysOpen: Region = {guards: {}, actions: {}, node: {initial: 'open', states: {open: {id: 'open'}}}}
