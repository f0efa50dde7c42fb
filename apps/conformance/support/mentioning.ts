import {matchText, mentions} from '@detent/dom'

export const people = ['Ann', 'Anna Lee', 'Bob']
export const topics = ['bug', 'docs']
export const textarea = {textarea: true}

/** The options of a combobox in which `@` suggests people and `#` topics. */
export const withMentions = (options, settings) => ({
  items: people,
  filter: matchText(),
  features: [mentions({triggers: {'@': {}, '#': {items: topics}}, ...settings})],
  ...options,
})

/** A field's text, with `|` for the caret. */
export const withCaret = ({value, selectionEnd}) => `${value.slice(0, selectionEnd)}|${value.slice(selectionEnd)}`
