interface Source {
  subscribe(listener: () => void): () => void
}

/**
 * Subscribes to changes in what `read` returns. React compares with the value of its last passive effect, so a
 * notice that comes in a layout effect would make it render again for a change that it has just rendered.
 */
export function watch({subscribe}: Source, read: () => unknown): (onChange: () => void) => () => void {
  return (onChange) => {
    let last = read()
    return subscribe(() => {
      const value = read()
      if (value === last) return
      last = value
      onChange()
    })
  }
}
