import {literal} from '../../text/literal'

/** Latin, Armenian, Arabic, N'Ko, Ethiopic, Mongolian, Lisu and Vai commas, and those of Chinese and Japanese. */
const commas = /[,՝،߸፣᠂꓾꘍、﹐﹑，､]/g
const lineEnds = /[\t\r\n\u2028\u2029]/
/** A label with more separators than this is found only where it has a line to itself. */
const mostSeparatorsInLabel = 4

/** One line or cell of a pasted list. Its separators divide values, unless they are part of a label. */
export interface Line {
  text: string
  /** Where each stretch between two separators starts and ends. */
  stretches: [start: number, end: number][]
}

export const wholeLine = (text: string): Line => ({text, stretches: [[0, text.length]]})

function patternFor(separators: readonly string[]): RegExp {
  const longestFirst = [...separators].sort((a, b) => b.length - a.length)
  return new RegExp(longestFirst.map(literal).join('|') || '(?!)', 'g')
}

/** Without `separators`, they are the commas. */
export function linesIn(pasted: string, separators?: readonly string[]): Line[] {
  const pattern = separators ? patternFor(separators) : commas
  return pasted.split(lineEnds).map((text) => {
    const found = [...text.matchAll(pattern)]
    const starts = [0, ...found.map(({0: separator, index}) => index + separator.length)]
    return {text, stretches: starts.map((start, at) => [start, found[at]?.index ?? text.length])}
  })
}

/** The texts that start at this stretch and could be a label, longest first, each with the stretch that follows it. */
function runsFrom({text, stretches}: Line, from: number): {text: string; next: number}[] {
  const count = stretches.length
  const reach = Math.min(count, from + 1 + mostSeparatorsInLabel)
  const ends = Array.from({length: reach - from}, (_, back) => reach - back)
  if (!from && reach < count) ends.unshift(count)
  return ends.map((next) => ({text: text.slice(stretches[from]?.[0], stretches[next - 1]?.[1]).trim(), next}))
}

/** Every text in the line that could be a label. */
export const possibleLabelsIn = (line: Line): string[] =>
  line.stretches.flatMap((_, from) => runsFrom(line, from).map(({text}) => text))

/** Splits a line at its separators, but not inside a label. */
export function valuesOf(line: Line, isLabel: (text: string) => boolean = () => false): string[] {
  const values: string[] = []
  for (let from = 0; from < line.stretches.length; ) {
    const run = runsFrom(line, from).find(({text, next}) => next === from + 1 || isLabel(text))
    if (run?.text) values.push(run.text)
    from = run?.next ?? from + 1
  }
  return values
}

/** The values between the separators, tabs and line breaks of a text. A text that has none of these is no list. */
export function valuesIn(pasted: string, separators?: readonly string[]): string[] | undefined {
  const lines = linesIn(pasted, separators)
  const isList = lines.length > 1 || lines.some(({stretches}) => stretches.length > 1)
  return isList ? lines.flatMap((line) => valuesOf(line)) : undefined
}
