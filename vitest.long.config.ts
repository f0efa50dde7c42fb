import {testSuite} from './scripts/test-suite.ts'

// `npm run test:long`: what takes too long to run after every change.
export default testSuite(['{apps,packages}/*/vitest.long*.config.ts'])
