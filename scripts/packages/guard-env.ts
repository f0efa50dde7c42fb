// A page with no bundler has no `process`. Testing `typeof process` would not do: a bundler replaces
// `process.env.NODE_ENV` and defines no `process`, so development would lose its warnings. Only trying to read it
// tells the two apart. A page that cannot read it is in production.
import {readFileSync} from 'node:fs'
import type {Plugin} from 'esbuild'

const probeName = 'detent:node-env'
const probe = `export const hasNodeEnv = /* @__PURE__ */ (() => {
  try {
    return process.env.NODE_ENV !== null
  } catch {
    return false
  }
})()`

/** With `&&`, every minifier sees that production never takes the branch, and drops it. */
const guarded = (source: string): string =>
  source.replace(/process\.env\.NODE_ENV( !== 'production')?/g, (read, isDevelopmentTest) =>
    isDevelopmentTest ? `(hasNodeEnv && ${read})` : `(hasNodeEnv ? ${read} : 'production')`,
  )

export const guardEnv: Plugin = {
  name: 'guard-env',
  setup({onLoad, onResolve}) {
    onResolve({filter: /^detent:node-env$/}, () => ({path: 'node-env', namespace: 'detent', sideEffects: false}))
    onLoad({filter: /^/, namespace: 'detent'}, () => ({contents: probe}))
    onLoad({filter: /\.ts$/}, ({path}) => {
      const source = readFileSync(path, 'utf8')
      if (!source.includes('process.env.NODE_ENV')) return
      // The import comes last, so that the source map's lines stay those of the file.
      return {contents: `${guarded(source)}import {hasNodeEnv} from '${probeName}'\n`, loader: 'ts'}
    })
  },
}
