import type {Example} from '../examples/catalogue'
import {type Adapter, entryOf} from './adapters'
import {forPreact, twinOf} from './for-preact'

export interface SourceFile {
  name: string
  text: string
}

const texts = import.meta.glob<string>(['../examples/*/*', '!../examples/data/*', '!**/props.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
})

const stylesheets: SourceFile[] = ['control.css', 'menu.css'].map((name) => ({
  name,
  text: texts[`../examples/kit/${name}`] ?? '',
}))

const isStylesheet = (path: string): boolean => path.endsWith('.css')

/** A file and all that it imports, the data aside. */
function withImports(path: string): string[] {
  const folder = path.slice(0, path.lastIndexOf('/'))
  const imported = [...(texts[path] ?? '').matchAll(/(?:from|import) '(\.\.?)\/(.+)'/g)].flatMap(([, start, rest]) => {
    const stem = `${start === '.' ? folder : '../examples'}/${rest}`
    return [stem, `${stem}.ts`, `${stem}.tsx`].filter((candidate) => candidate in texts)
  })
  return [path, ...imported.flatMap(withImports)]
}

/** The files that make an example in one adapter, the most telling first. */
export function sourcesOf({slug, mainFile}: Example, adapter: Adapter): SourceFile[] {
  const inFolder = (name: string): string => `../examples/${slug}/${name}`
  const first = adapter === 'html' ? 'markup.html' : mainFile
  const own = [...(first ? [inFolder(first)] : []), entryOf(slug, adapter)]
  const paths = [...new Set([...own, ...own.flatMap(withImports)])]
  const files = paths
    .toSorted((a, b) => Number(isStylesheet(a)) - Number(isStylesheet(b)))
    .map((path) => {
      const text = texts[path] ?? ''
      const isPorted = adapter === 'preact' && path.endsWith('.tsx')
      return {
        name: path.slice(path.lastIndexOf('/') + 1),
        text: isPorted ? (texts[twinOf(path)] ?? forPreact(text)) : text,
      }
    })
  return files.some(({text}) => text.includes('"picker')) ? [...files, ...stylesheets] : files
}
