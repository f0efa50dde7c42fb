import {testProject} from '../../scripts/test-project.ts'

export default testProject('inspect', {environment: 'node', isolate: false})
