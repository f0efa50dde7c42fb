type Fields = Record<string, unknown>

const isCallback = (name: string, value: unknown): boolean => typeof value === 'function' && /^on[A-Z]/.test(name)

function agree(a: Fields, b: Fields, mayDiffer?: (name: string) => boolean): boolean {
  for (const name in a) if (a[name] !== b[name] && !mayDiffer?.(name)) return false
  for (const name in b) if (!(name in a)) return false
  return true
}

/** Whether two renders passed the same options, but for new callbacks and for features that are written inline. */
export function saySame(earlier: object, later: object): boolean {
  // Options are read by name here, whatever chart they are for.
  const [a, b] = [earlier, later] as [Fields, Fields]
  return agree(a, b, (name) => {
    const [old, now] = [a[name], b[name]] as (Fields | undefined)[]
    return old?.option === name && now ? agree(old, now) : isCallback(name, old) && isCallback(name, now)
  })
}

/** No snapshot depends on a callback, so the latest ones can take the place of those in its options. */
export function takeCallbacks(resolved: object, from: object): void {
  for (const [name, value] of Object.entries(from)) if (isCallback(name, value)) (resolved as Fields)[name] = value
}
