import {resolve} from 'node:path'

// Only the quick tests: the walks and the graph would take seconds for each mutant.
export default {
  resolve: {alias: {'@detent/core': resolve('src/index.ts')}},
  test: {
    include: ['test/*.test.ts'],
    exclude: ['test/{graph,invariants,locales,match-property}.test.ts'],
    isolate: false,
  },
}
