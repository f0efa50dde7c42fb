import {matchText} from '@detent/core'
import {expect} from 'vitest'

const labelOf = (item) => item.label ?? item

/** The labels found, with each range in brackets. */
export function marked(items, query, options) {
  const search = matchText(options).createIndex(items, labelOf).search(query)
  expect(search.done).toBe(true)
  return Array.from(search.found, (index) => {
    const label = labelOf(items[index])
    return search
      .rangesIn(label)
      .reduceRight(
        (text, [start, end]) => `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`,
        label,
      )
  })
}

export const modes = ['contains', 'startsWith', 'words', 'fuzzy']
