import {optionFor} from '@detent/core'

// Callers test `process.env.NODE_ENV` themselves, so that a bundler drops these messages from production.

const ofArrows = 'A stateReducer can change where the arrows go.'
const ofMessages = 'Use getA11yStatusMessage.'

/** The options of Downshift 6, 7 and 8 that version 9 lacks, and what to do about each. */
const removedOptions = {
  useSelect: {circularNavigation: ofArrows, getA11ySelectionMessage: ofMessages},
  useCombobox: {
    circularNavigation: ofArrows,
    getA11ySelectionMessage: ofMessages,
    selectedItemChanged: 'Use itemToKey.',
  },
  useMultipleSelection: {getA11yRemovalMessage: ofMessages, itemToString: ofMessages},
}

export type CheckedHook = keyof typeof removedOptions

export function reportRemovedOptions(hook: CheckedHook, props: object, reported: Set<string>): void {
  for (const [option, advice] of Object.entries(removedOptions[hook])) {
    if (optionFor(props, '', option) === undefined || reported.has(option)) continue
    reported.add(option)
    console.warn(`downshift: ${hook} ignores "${option}", which is from before Downshift 9. ${advice}`)
  }
}
