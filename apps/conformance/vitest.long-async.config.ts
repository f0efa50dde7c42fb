import {frameworkPlugins} from '../../scripts/framework-plugins.ts'
import {inHappyDom} from './support/projects.ts'
import {inBoth} from './support/test-files.ts'

// Svelte's async mode runs effects in another order.
export default {
  ...inHappyDom('conformance-svelte-async', {
    include: [inBoth, 'test/invariants.node.test.ts'],
    provide: {adapters: ['svelte']},
  }),
  plugins: frameworkPlugins({experimental: {async: true}}),
}
