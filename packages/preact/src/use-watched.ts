import {useLayoutEffect, useRef, useState} from 'preact/hooks'

/** Reads a value, and renders again when it has changed. Preact has this only in `preact/compat`. */
export function useWatched<Value>(subscribe: (listener: () => void) => () => void, read: () => Value): Value {
  const [, render] = useState({})
  const value = read()
  const shown = useRef({value, read})
  shown.current = {value, read}
  useLayoutEffect(() => {
    const check = (): void => {
      if (shown.current.read() !== shown.current.value) render({})
    }
    // The value may have changed between the render and this effect.
    check()
    return subscribe(check)
  }, [subscribe])
  return value
}
