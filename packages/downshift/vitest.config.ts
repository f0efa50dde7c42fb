import {testProject} from '../../scripts/test-project.ts'

export default testProject('downshift', {
  include: ['test/*.test.{ts,tsx}'],
  setupFiles: ['test/setup.ts'],
  isolate: false,
  provide: {react: '19', preact: '11', walks: 20},
})
