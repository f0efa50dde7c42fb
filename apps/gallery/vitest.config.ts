import {testProject} from '../../scripts/test-project.ts'

/** The only tests that do without the built site. */
export const quick = ['test/chart.test.ts']

export default testProject('gallery', {environment: 'node', include: quick})
