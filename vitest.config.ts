import {availableParallelism} from 'node:os'
import {defineConfig} from 'vitest/config'

// Each package and app that has tests says where they run in a `vitest.config.ts` of its own.
export default defineConfig({
  // Vitest would leave one of two cores idle.
  test: {
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: ['packages/*/vitest*.config.ts', 'apps/{conformance,gallery,recipes}/vitest*.config.ts'],
  },
})
