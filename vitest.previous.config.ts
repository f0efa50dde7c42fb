import {testSuite} from './scripts/test-suite.ts'

// `npm run test:previous`: React 18 and Preact 10.
export default testSuite(['{apps,packages}/*/vitest.previous*.config.ts'])
