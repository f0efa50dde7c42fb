import {testSuite} from './scripts/test-suite.ts'

// `npm test`: every project that the two configs beside this one leave.
export default testSuite(['{apps,packages}/*/vitest*.config.ts', '!**/vitest.{long,previous}*.config.ts'])
