import type {Platform, Props} from './props'

/** React's `onBlur` bubbles. */
export const reactPlatform: Platform = {
  rename: (props) => {
    if (!props.onFocusOut) return props
    const {onFocusOut, ...rest} = props
    return {...rest, onBlur: onFocusOut}
  },
}

/** For Preact and plain HTML, where events have their native meaning: `change` comes only on leaving a text input. */
export const nativeEventPlatform: Platform = {
  rename: (props) => {
    if (!props.onCompositionEnd) return props
    const {onChange, onCompositionEnd, ...rest} = props
    // Preact 10 lowers an event's name only if the element has a property for it, and composition events have none.
    return {...rest, onInput: onChange, oncompositionend: onCompositionEnd}
  },
}

type Call = (event: object) => void

/** React Native has presses and text changes; it has no keys, pointer, `data-*` attributes or DOM elements. */
export const reactNativePlatform: Platform = {
  hasDom: false,
  rename({onClick, onChange, onBlur, onFocus, readOnly, role, ...props}: Props): Props {
    const kept = Object.entries(props).filter(([name]) => /^(id|value|disabled|aria-)/.test(name))
    // The handlers are our own, and are given all that they read of an event.
    const [click, change] = [onClick, onChange] as (Call | undefined)[]
    const forInput = change && {
      onChangeText: (value: string) => change({target: {value}}),
      onFocus,
      onBlur: () => (onBlur as Call)({}),
      editable: !(readOnly || props.disabled),
      autoComplete: 'off',
      autoCorrect: false,
    }
    // React Native has no listbox role.
    if (role) kept.push(['role', role === 'listbox' ? 'list' : role])
    return {...Object.fromEntries(kept), ...(forInput ?? (click && {onPress: () => click({})}))}
  },
}
