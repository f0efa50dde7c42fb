import {testProject} from '../../scripts/test-project.ts'

export default testProject('gallery', {
  environment: 'node',
  globalSetup: ['test/support/build.ts'],
  hookTimeout: 60_000,
})
