import {fileURLToPath} from 'node:url'

export default {
  root: fileURLToPath(new URL('.', import.meta.url)),
  test: {name: 'engines', testTimeout: 60_000, hookTimeout: 180_000, expect: {poll: {timeout: 10_000}}},
}
