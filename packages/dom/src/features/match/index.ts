import {type CheckedMatchOptions, isOpen, matchText as matchLabels, type TextMatcher} from '@detent/core'
import {listen, oneAtATime} from '../../page/listening'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'

/** What these keys mean depends on the popup and the text, which a key that waits for a search may yet change. */
const dependsOnState = /^(Enter|Backspace|Home|End|Page|Arrow[LR])/

function extend({send, parts, getSnapshot}: PickerWidget<unknown>): Extension {
  /** After Tab, these keys may press a button that reads the value. */
  function onKeyAnywhere(event: Partial<KeyboardEvent>): void {
    if (/^(Enter| )$/.test(event.key ?? '') && !parts.haveFocus()) send({type: 'match:foresee', isOutside: true})
  }
  const watchKeysIn = oneAtATime((view: Window) => listen(view, 'keydown', onKeyAnywhere, true))

  return {
    eventForKey({key = ''}): undefined {
      if (dependsOnState.test(key)) send({type: 'match:foresee', isEnter: key === 'Enter'})
    },
    // Keys wait only while the popup is open.
    rendered: () => watchKeysIn((isOpen(getSnapshot()) && parts.control()?.ownerDocument.defaultView) || undefined),
    stop: () => watchKeysIn(),
  }
}

/**
 * A `filter` that matches as people type: blind to case, accents, width, Unicode form, and the kind of space, dash or
 * quote. The query is plain text, and its first 1,000 characters count.
 */
export function matchText<Item, Name extends string = never>(
  options?: CheckedMatchOptions<Item, Name>,
): TextMatcher<Item> {
  return Object.assign(matchLabels(options), {extend} satisfies PageFeature)
}
