import {type Messages, useSelect} from '@detent/react'
import de from '@detent/react/locales/de'
import {test} from 'vitest'

test('a whole set of messages needs none of the optional ones', () => {
  let messages: Messages = de
  messages = {
    ...{results: String, selectedCount: String, limitReached: String},
    ...{selected: String, removed: String, group: String, create: String, createFailed: String, remove: String},
    ...{loading: '', loadFailed: '', toggle: '', clear: '', search: '', tags: '', tagHint: ''},
  }
  useSelect({items: ['Apfel'], messages})
  // @ts-expect-error: it takes the label of the group.
  useSelect({items: ['Apfel'], messages: {collapsed: 'Eingeklappt'}})
})
