import {useEffect, useState} from 'react'

interface Loaded<Value> {
  value?: Value
  error?: string
}

/** What `load` gives, once it has. A new `load` starts again, and the old one's answer is dropped. */
export function useLoaded<Value>(load: () => Promise<Value>): Loaded<Value> {
  const [settled, setSettled] = useState<Loaded<Value> & {load: unknown}>()
  useEffect(() => {
    let isWanted = true
    load().then(
      (value) => isWanted && setSettled({load, value}),
      (error) => isWanted && setSettled({load, error: String(error)}),
    )
    return () => {
      isWanted = false
    }
  }, [load])
  return settled?.load === load ? settled : {}
}
