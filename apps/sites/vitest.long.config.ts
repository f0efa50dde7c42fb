import {testProject} from '../../scripts/test-project.ts'

export default testProject('sites', {
  environment: 'node',
  globalSetup: 'test/support/build.ts',
  testTimeout: 60_000,
  hookTimeout: 60_000,
})
