import {testProject} from '../../scripts/test-project.ts'

export default testProject('recipes', {exclude: ['test/**/*.browser.test.tsx']})
