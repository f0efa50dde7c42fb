// @vitest-environment node
import {spawnSync} from 'node:child_process'
import {createRequire} from 'node:module'
import {expect, test} from 'vitest'

const require = createRequire(import.meta.url)

test('the native entries pass their tests under React Native Testing Library', {timeout: 300_000}, () => {
  const command = [
    require.resolve('jest/bin/jest'),
    '--runInBand',
    '--json',
    '--config',
    require.resolve('./native/jest.config.cjs'),
  ]
  const {stdout, stderr, status} = spawnSync(process.execPath, command, {encoding: 'utf8'})
  expect(status, stderr).toBe(0)
  expect(JSON.parse(stdout).numPassedTests).toBeGreaterThan(10)
})
