import {useSyncExternalStore} from 'react'

/** An address of the form `#/section/page/heading`. */
export interface Route {
  section?: string
  page?: string
  heading?: string
}

export const exampleAddress = (slug: string): string => `#/examples/${slug}`
export const manualAddress = (...path: string[]): string => ['#/manual', ...path.filter(Boolean)].join('/')

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener)
  return () => removeEventListener('hashchange', listener)
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash)
  const [section, page, heading] = hash.split('/').slice(1).filter(Boolean)
  return {section, page, heading}
}
