import {type CheckedMatchOptions, matchText as matchLabels, type TextMatcher} from '@detent/core'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'

/** What these keys mean depends on the popup and the text, which a key that waits for a search may yet change. */
const dependsOnState = /^(Enter|Backspace|Home|End|Page|Arrow[LR])/

const extend = ({send}: PickerWidget<unknown>): Extension => ({
  eventForKey({key = ''}): undefined {
    if (dependsOnState.test(key)) send({type: 'match:foresee', isEnter: key === 'Enter'})
  },
})

/**
 * A `filter` that matches as people type: blind to case, accents, width, Unicode form, and the kind of space, dash or
 * quote. The query is plain text, and its first 1,000 characters count.
 */
export function matchText<Item, Name extends string = never>(
  options?: CheckedMatchOptions<Item, Name>,
): TextMatcher<Item> {
  return Object.assign(matchLabels(options), {extend} satisfies PageFeature)
}
