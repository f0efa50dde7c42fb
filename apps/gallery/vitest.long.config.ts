import {testProject} from '../../scripts/test-project.ts'
import {quick} from './vitest.config.ts'

export default testProject('gallery-long', {
  environment: 'node',
  exclude: quick,
  globalSetup: ['test/support/build.ts'],
  hookTimeout: 60_000,
})
