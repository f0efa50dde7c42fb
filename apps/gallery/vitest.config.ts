import {testProject} from '../../scripts/test-project.ts'

/** These load a page for each example or case in each adapter. */
export const long = ['test/{examples,form,remote,design-system,palette,site-search,emails}.test.ts']

export default testProject('gallery', {
  environment: 'node',
  exclude: long,
  globalSetup: ['test/support/build.ts'],
  hookTimeout: 60_000,
})
