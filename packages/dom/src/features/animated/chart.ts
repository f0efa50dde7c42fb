import {type FeatureChart, type FeatureEvent, featureChart, type PickerSnapshot, tell} from '@detent/core'

/** The page's news that the popup has gone. With this origin, a choice that waits for its owner goes on waiting. */
export const ended: FeatureEvent = {type: 'animated:end', origin: 'search'}

export const isClosing = (snapshot: PickerSnapshot<unknown>): boolean => snapshot.matches({animation: 'closing'})

export const chart: FeatureChart = /* @__PURE__ */ (() =>
  featureChart({
    actions: {
      'animated:tellOpened': tell(() => ({type: 'animated:interrupt'})),
      'animated:tellClosed': tell(() => ({type: 'animated:start'})),
    },
    states: {
      // The events `opened` and `closed` would miss what a `stateReducer` or a controlled option decides.
      popup: {states: {open: {entry: 'animated:tellOpened', exit: 'animated:tellClosed'}}},
      animation: {
        initial: 'idle',
        states: {
          idle: {on: {'animated:start': 'closing'}},
          closing: {tags: 'shown', on: {'animated:end': 'idle', 'animated:interrupt': 'idle', unmount: 'idle'}},
        },
      },
    },
  }))()
