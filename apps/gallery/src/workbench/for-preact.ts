/** Where more than its imports differ, a file has a twin for Preact. */
export const twinOf = (path: string): string => path.replace(/\.tsx$/, '.preact.tsx')

/** A React example as Preact source. Only the imports differ, and the text that is shown is the text that runs. */
export function forPreact(source: string): string {
  const ported = source
    .replaceAll("'@detent/react'", "'@detent/preact'")
    .replace(/^(import type .*) from 'react'$/gm, "$1 from 'preact'")
    .replaceAll("from 'react'", "from 'preact/hooks'")
    .replaceAll(/\bReactNode\b/g, 'ComponentChildren')
  return `/** @jsxImportSource preact */\n${ported}`
}
