import {createRequire} from 'node:module'
import {dirname} from 'node:path'
import {sourceAliases} from '../../scripts/aliases.ts'
import current from './vitest.long.config.ts'

const {resolve} = createRequire(new URL('../conformance/previous/package.json', import.meta.url))
const frameworks = ['react', 'react-dom', 'preact'].map((name) => ({
  find: name,
  replacement: dirname(resolve(`${name}/package.json`)),
}))
const include = ['test/hidden-*.browser.test.tsx', 'test/previous-majors.ts']

/** The tests of Suspense on React 18 and Preact 10, each of which cleans up after a hidden component in its own way. */
export default {
  ...current,
  resolve: {alias: [...sourceAliases, ...frameworks]},
  optimizeDeps: {...current.optimizeDeps, entries: include},
  test: {
    ...current.test,
    name: 'recipes-previous',
    include,
    provide: {isPrevious: true},
    browser: {...current.test.browser, instances: [{browser: 'chromium'}]},
  },
}
