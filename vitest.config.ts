import {defineConfig} from 'vitest/config'

// Each package and app that has tests says where they run in a `vitest.config.ts` of its own.
export default defineConfig({
  test: {projects: ['packages/*/vitest*.config.ts', 'apps/{conformance,gallery,recipes}/vitest*.config.ts']},
})
