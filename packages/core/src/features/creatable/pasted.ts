/** Latin, Armenian, Arabic, N'Ko, Ethiopic, Mongolian, Lisu and Vai commas, and those of Chinese and Japanese. */
const commas = /[,՝،߸፣᠂꓾꘍、﹐﹑，､]/g
const lineEnds = /[\t\r\n\u2028\u2029]/
/** A label with more commas than this is found only where it has a line to itself. */
const mostCommasInLabel = 4

/** One line or cell of a pasted list. Its commas separate values, unless they are part of a label. */
export interface Line {
  text: string
  /** Where each stretch between two commas starts, and where one more would. */
  starts: number[]
}

export const wholeLine = (text: string): Line => ({text, starts: [0, text.length + 1]})

export const linesIn = (pasted: string): Line[] =>
  pasted.split(lineEnds).map((text) => ({
    text,
    starts: [0, ...Array.from(text.matchAll(commas), ({index}) => index + 1), text.length + 1],
  }))

/** The texts that start at this stretch and could be a label, longest first, each with the stretch that follows it. */
function runsFrom({text, starts}: Line, from: number): {text: string; next: number}[] {
  const count = starts.length - 1
  const reach = Math.min(count, from + 1 + mostCommasInLabel)
  const ends = Array.from({length: reach - from}, (_, back) => reach - back)
  if (!from && reach < count) ends.unshift(count)
  return ends.map((next) => ({text: text.slice(starts[from], (starts[next] ?? 0) - 1).trim(), next}))
}

/** Every text in the line that could be a label. */
export const possibleLabelsIn = (line: Line): string[] =>
  line.starts.slice(1).flatMap((_, from) => runsFrom(line, from).map(({text}) => text))

/** Splits a line at its commas, but not inside a label. */
export function valuesOf(line: Line, isLabel: (text: string) => boolean = () => false): string[] {
  const values: string[] = []
  for (let from = 0; from < line.starts.length - 1; ) {
    const run = runsFrom(line, from).find(({text, next}) => next === from + 1 || isLabel(text))
    if (run?.text) values.push(run.text)
    from = run?.next ?? from + 1
  }
  return values
}

/** The values between the commas, tabs and line breaks of a text. A text that has none of these is no list. */
export function valuesIn(pasted: string): string[] | undefined {
  const lines = linesIn(pasted)
  const isList = lines.length > 1 || lines.some(({starts}) => starts.length > 2)
  return isList ? lines.flatMap((line) => valuesOf(line)) : undefined
}
