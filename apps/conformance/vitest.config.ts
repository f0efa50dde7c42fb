import {testProject} from '../../scripts/test-project.ts'

export default testProject('conformance', {
  exclude: ['test/**/*.browser.test.{ts,tsx}'],
  alias: {'#person': new URL('support/person-simulated.ts', import.meta.url).pathname},
  setupFiles: ['support/set-up.ts'],
  isolate: false,
})
