import {availableParallelism} from 'node:os'
import type {ViteUserConfig} from 'vitest/config'

/** One run of Vitest, over the projects whose config files match these patterns. */
export function testSuite(projects: string[]): ViteUserConfig {
  // Vitest would leave one of two cores idle.
  return {test: {maxWorkers: Math.max(2, availableParallelism() - 1), projects}}
}
