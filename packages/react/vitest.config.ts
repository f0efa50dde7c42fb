import {testProject} from '../../scripts/test-project.ts'

// One run of the compiler checks the public types of both hook packages.
export default testProject('types', {
  typecheck: {
    enabled: true,
    only: true,
    include: ['test/*.test-d.tsx', '../preact/test/*.test-d.tsx'],
    tsconfig: 'test/tsconfig.json',
  },
})
