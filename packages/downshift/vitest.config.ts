import {testProject} from '../../scripts/test-project.ts'

export default testProject('downshift', {
  include: ['test/*.test.{ts,tsx}'],
  // It starts Jest with React Native's preset, which takes half a minute.
  exclude: ['test/native.test.ts'],
  setupFiles: ['test/setup.ts'],
  isolate: false,
  provide: {react: '19', preact: '11', walks: 20},
})
