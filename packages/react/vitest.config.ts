import {testProject} from '../../scripts/test-project.ts'

// One run of the compiler checks the public types of every adapter.
export default testProject('types', {
  environment: 'node',
  typecheck: {
    enabled: true,
    include: ['test/*.test-d.tsx', '../{preact,vanilla,vue}/test/*.test-d.tsx'],
    tsconfig: 'test/tsconfig.json',
  },
})
