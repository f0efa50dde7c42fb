import {type OptionItem, remote} from '@detent/vanilla'
import type {DetentSelectElement} from '@detent/vanilla/element'
import {fetchCities, hasCityApi} from './city-api'

/** Where the gallery has no server, answers an element's `src` in the page. It returns what stops that. */
export function standInOnStaticHost(element: DetentSelectElement | null): () => void {
  const observer = new MutationObserver(standIn)
  let isStopped = false

  function standIn(): void {
    const src = element?.getAttribute('src')
    if (!element || !src) return
    const source = remote<OptionItem, number>(
      async ({query, cursor = 0, signal}) => {
        const search = new URLSearchParams(`${src.split('?')[1]}&${new URLSearchParams({query, cursor: `${cursor}`})}`)
        const response = await fetchCities(search, signal)
        if (!response.ok) throw new Error(`The search failed with status ${response.status}.`)
        return response.json()
      },
      {key: src, minLength: Number(element.getAttribute('min-length'))},
    )
    element.removeAttribute('src')
    element.options = {...element.options, source}
  }

  hasCityApi().then((hasApi) => {
    if (hasApi || isStopped || !element) return
    standIn()
    observer.observe(element, {attributeFilter: ['src']})
  })
  return () => {
    isStopped = true
    observer.disconnect()
  }
}
