import {fileURLToPath} from 'node:url'
import {sourceAliases} from '../../../scripts/aliases.ts'

export default {
  resolve: {alias: sourceAliases},
  root: fileURLToPath(new URL('.', import.meta.url)),
  test: {name: 'engines', testTimeout: 60_000, hookTimeout: 180_000, expect: {poll: {timeout: 10_000}}},
}
