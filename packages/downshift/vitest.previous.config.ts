import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {sourceAliases} from '../../scripts/aliases.ts'
import {testProject} from '../../scripts/test-project.ts'

const here = createRequire(import.meta.url)
const previous = new URL('../../apps/conformance/previous/node_modules/', import.meta.url)

/** The same tests on React 18 and Preact 10, with fewer walks. */
export default {
  ...testProject('downshift, previous majors', {
    include: ['test/*.test.{ts,tsx}'],
    exclude: ['test/{harness,manual,native,types}.test.*'],
    setupFiles: ['test/setup.ts'],
    isolate: false,
    provide: {react: '18', preact: '10', walks: 15},
    // Node would give these two the React that is installed beside them.
    server: {deps: {inline: [/\/downshift@/, /@testing-library\/react\//]}},
  }),
  resolve: {
    alias: [
      ...sourceAliases,
      {find: /^(react|react-dom|preact)(\/.*)?$/, replacement: `${fileURLToPath(previous)}$1$2`},
      {
        find: /^@testing-library\/react$/,
        replacement: here.resolve('@testing-library/react/dist/@testing-library/react.esm.js'),
      },
    ],
  },
}
