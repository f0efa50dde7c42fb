import type {Region} from '../../engine/region'
import {isEditable} from '../../widget/options'
import {STRIDE, searchForTyped} from '../typeahead/search'
import {onEach, region, tell, update, when} from './region'

const bufferMilliseconds = 500

const type = {guard: 'takesTypeahead', target: 'buffering', reenter: true, actions: ['buffer', 'tellTyped']} as const

/** A function, so that a bundle which holds only the combobox can leave it out. */
export const typeahead = (): Region =>
  region({
    guards: {
      takesTypeahead: when((context) => isEditable(context) || context.kind === 'listbox'),
    },
    actions: {
      buffer: update(({typed}, {key, position}) => ({typed: position === undefined ? typed + key : typed})),
      emptyBuffer: update(() => ({typed: ''})),
      // The search waits for this event, by when a popup that the same key opens has placed its highlight.
      tellTyped: tell((_, {nearOnly, position}) => ({type: 'typed', nearOnly, position})),
      startSearch: update((context) => ({typeahead: searchForTyped(context)})),
      tellSought: tell((context, {nearOnly, position}) => ({
        type: 'sought',
        position: position ?? context.typeahead?.(context, nearOnly ? STRIDE : Infinity),
      })),
    },
    node: {
      initial: 'empty',
      states: {
        empty: {entry: 'emptyBuffer', on: {'key.character': type}},
        buffering: {
          after: {[bufferMilliseconds]: 'empty'},
          on: {
            'key.character': type,
            typed: {actions: ['startSearch', 'tellSought']},
            // Enter is taken even with no highlight, since a long list may not have found the typed row yet.
            ...onEach(['closed', 'moved', 'chosen', 'key.enter', 'blur', 'unmount'], 'empty'),
          },
        },
      },
    },
  })
