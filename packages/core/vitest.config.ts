import {testProject} from '../../scripts/test-project.ts'

export default testProject('core', {environment: 'node', isolate: false})
