import {fileURLToPath} from 'node:url'
import {sourceAliases} from '../../../scripts/aliases.ts'

export default {
  resolve: {alias: sourceAliases},
  root: fileURLToPath(new URL('.', import.meta.url)),
  // Orca runs only once for each user.
  test: {name: 'screen-reader', fileParallelism: false, testTimeout: 180_000, hookTimeout: 240_000},
}
