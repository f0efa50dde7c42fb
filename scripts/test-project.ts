import type {UserWorkspaceConfig} from 'vitest/config'
import {sourceResolution} from './aliases.ts'

type TestOptions = NonNullable<UserWorkspaceConfig['test']>

/** A Vitest project that runs against the sources, in happy-dom unless told otherwise. */
export function testProject(name: string, test: TestOptions = {}): UserWorkspaceConfig {
  return {
    resolve: sourceResolution,
    test: {
      name,
      environment: 'happy-dom',
      include: ['test/**/*.test.{ts,tsx}'],
      testTimeout: 30_000,
      // No test measures speed, so a wait outlasts any stall of a busy machine.
      expect: {poll: {timeout: 10_000, interval: 10}},
      chaiConfig: {truncateThreshold: 200},
      ...test,
    },
  }
}
