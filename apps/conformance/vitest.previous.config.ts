import {fileURLToPath} from 'node:url'
import {inHappyDom} from './support/projects.ts'
import {onlyInChromium} from './support/test-files.ts'

const previous = fileURLToPath(new URL('previous/package.json', import.meta.url))
const frameworks = /^(react|react-dom|preact|preact-render-to-string)(\/|$)/
const project = inHappyDom('previous', {
  include: ['test/**/*.test.{ts,tsx}', 'previous/*.test.ts'],
  exclude: [onlyInChromium, 'test/reactive.test.ts'],
  provide: {adapters: ['react', 'preact']},
})

/** The conformance suite in happy-dom, with every import of a framework answered from the package in `previous`. */
export default {
  ...project,
  // Without `dedupe`, which would take the frameworks from the root of the workspace.
  resolve: {...project.resolve, dedupe: []},
  plugins: [
    ...project.plugins,
    {
      name: 'previous-majors',
      enforce: 'pre',
      resolveId(source, _, options) {
        if (frameworks.test(source)) return this.resolve(source, previous, {...options, skipSelf: true})
      },
    },
  ],
}
