import {fileURLToPath} from 'node:url'
import current from '../vitest.config.ts'

const here = fileURLToPath(new URL('package.json', import.meta.url))
const frameworks = /^(react|react-dom|preact|preact-render-to-string)(\/|$)/

/** The conformance suite in happy-dom, with every import of a framework answered from this package. */
export default {
  ...current,
  root: fileURLToPath(new URL('..', import.meta.url)),
  // Without `dedupe`, which would take the frameworks from the root of the workspace.
  resolve: {alias: current.resolve.alias},
  plugins: [
    {
      name: 'previous-majors',
      enforce: 'pre',
      resolveId(source, _, options) {
        if (frameworks.test(source)) return this.resolve(source, here, {...options, skipSelf: true})
      },
    },
  ],
  test: {...current.test, name: 'previous', include: [...current.test.include, 'previous/*.test.ts']},
}
