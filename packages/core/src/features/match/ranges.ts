import type {MatchRange} from '../../list/filter'
import {occursIn, type Rank} from './patterns'
import {searchForm} from './search-form'

/**
 * A letter with its marks, or a Hangul syllable that is spelled out in jamo. Emboldening half of one would tear it
 * apart. Thai and Lao am, a voicing mark that stands by itself, and the dot of Catalan l·l also go with their letter.
 */
const letters = /.(?:[\p{M}\p{Gr_Ext}\u1160-\u11ff\u0e33\u0eb3゛゜]|(?<=l)·)*/gisu

function rangesInFolded(text: string, ranks: readonly Rank[]): MatchRange[] {
  const occurs = (pattern: RegExp): boolean => occursIn(text, pattern)
  // With `keys`, the label may hold only some of the query's words.
  const rank = ranks.find((patterns) => patterns.every(occurs)) ?? ranks.find((patterns) => patterns.some(occurs)) ?? []
  return rank
    .flatMap((pattern) => {
      pattern.lastIndex = 0
      const [whole, ...groups] = pattern.exec(text)?.indices ?? []
      return groups.length ? groups : [whole]
    })
    .filter((range): range is [number, number] => !!range && range[0] < range[1])
    .sort((a, b) => a[0] - b[0])
}

/** For each code unit of the folded and trimmed label up to `end`, the letter of the original that it came from. */
function originsIn(label: string, end: number, locale: string | undefined): MatchRange[] {
  const origins: MatchRange[] = []
  let afterSpace = true
  for (const {0: letter, index} of label.matchAll(letters)) {
    if (origins.length >= end) break
    const form = searchForm(letter, locale)
    const piece: string = afterSpace ? form.trimStart() : form
    if (piece) afterSpace = piece.endsWith(' ')
    for (let unit = 0; unit < piece.length; unit++) origins.push([index, index + letter.length])
  }
  return origins
}

/** Where the best of the ranks matches the original label: in order, and neither overlapping nor touching. */
export function rangesIn(label: string, ranks: readonly Rank[], locale: string | undefined): MatchRange[] {
  const folded = searchForm(label, locale).trim()
  const keepsOffsets = folded.length === label.length && !/[^ -~]/.test(label)
  const found = rangesInFolded(folded, ranks)
  const origins = keepsOffsets ? [] : originsIn(label, Math.max(0, ...found.map(([, to]) => to)), locale)
  const ranges: [number, number][] = []
  for (const [from, to] of found) {
    const start = origins[from]?.[0] ?? from
    const end = origins[to - 1]?.[1] ?? to
    const last = ranges.at(-1)
    if (last && start <= last[1]) last[1] = Math.max(last[1], end)
    else ranges.push([start, end])
  }
  return ranges
}
