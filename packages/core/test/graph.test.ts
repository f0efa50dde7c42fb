import {remoteMachine} from '@detent/core'
import {describe, expect, test} from 'vitest'
import {everythingIn} from './support/chart-graph'
import {charts, machines, pathsThrough, pathsThroughRemote} from './support/chart-paths'

const noSelectionInText =
  /textReplacedSelection|entersReplacement|CustomText|(leaves|commits)NamedItem|textShowsSelection|labelChanged|(end|enter|lock)Restores|canFill/
const noCompletion = /canComplete|isCompleting|hasCompletion|: (completed|rehighlighted)/
const noStateForTags = /overridesActiveTag/

/** The charts share their regions, so each has a few transitions that are there for another. */
const meantForOthers = {
  select: {
    'only the text of a combobox stands for its selection': noSelectionInText,
    'only a combobox completes its text': noCompletion,
    'only a combobox closes when it has nothing to show': /hasNothingToShow/,
    'closing always empties its search field': /^text\.\w+: closed$/,
    'only a listbox highlights on focus': /entersListbox/,
    'only a tag group has an activeIndex to control': noStateForTags,
  },
  combobox: {
    'its input is not a search field': /isSearchField/,
    'it has no typeahead': /^highlight: sought/,
    'only a listbox highlights on focus': /entersListbox/,
    'only a tag group has an activeIndex to control': noStateForTags,
  },
  listbox: {
    'only the text of a combobox stands for its selection': noSelectionInText,
    'only a combobox completes its text': noCompletion,
    'it never opens or closes': /: (opened|closed)\b|escapeClears|replacesSelection/,
    'only a combobox closes when it has nothing to show': /hasNothingToShow/,
    'its search outlasts a pick': /pickEndsTyping/,
    'only a tag group has an activeIndex to control': noStateForTags,
  },
  tagGroup: {},
}

const reached = Object.fromEntries(Object.keys(charts).map((kind) => [kind, pathsThrough(kind)]))

describe.each(Object.keys(charts))('The %s chart', (kind) => {
  const all = everythingIn(machines[kind])
  const excused = all.filter((name) => Object.values(meantForOthers[kind]).some((pattern) => pattern.test(name)))

  test('has no two transitions that read alike', () => {
    expect(all).toEqual([...new Set(all)])
  })

  test('reaches every state, and takes every transition but those meant for other charts', () => {
    expect(all.filter((name) => !reached[kind].has(name))).toEqual(excused)
  })

  test('leaves out only what another chart takes', () => {
    expect(excused.filter((name) => !Object.values(reached).some((found) => found.has(name)))).toEqual([])
  })
})

test('The remote chart reaches every state and takes every transition', () => {
  const found = pathsThroughRemote()
  expect(everythingIn(remoteMachine).filter((name) => !found.has(name))).toEqual([])
})
