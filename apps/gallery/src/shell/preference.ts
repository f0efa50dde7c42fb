import {useState} from 'react'

/** Holds the choices for this visit where the browser refuses storage. */
const remembered = new Map<string, string>()

function read(key: string): string | undefined {
  try {
    return remembered.get(key) ?? localStorage.getItem(key) ?? undefined
  } catch {
    return undefined
  }
}

function write(key: string, value: string): void {
  try {
    localStorage.setItem(key, value)
  } catch {
    remembered.set(key, value)
  }
}

/** A choice that outlasts the page. */
export function usePreference(name: string): [string | undefined, (value: string) => void] {
  const key = `detent-gallery-${name}`
  const [value, setValue] = useState(() => read(key))
  return [
    value,
    (next) => {
      write(key, next)
      setValue(next)
    },
  ]
}
