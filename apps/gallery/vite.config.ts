import {fileURLToPath} from 'node:url'
import {defineConfig} from 'vite'
import {sourceAliases, sourceResolution} from '../../scripts/aliases.ts'
import {frameworkPlugins} from '../../scripts/framework-plugins.ts'
import {cities} from './src/plugins/cities.ts'
import {contentSecurityPolicy} from './src/plugins/content-security-policy.ts'
import {exampleMarkup} from './src/plugins/example-markup.ts'
import {markdown} from './src/plugins/markdown.ts'
import {preactExamples} from './src/plugins/preact-examples.ts'

const vanillaStyles = fileURLToPath(new URL('../../packages/vanilla/src/style.css', import.meta.url))

export default defineConfig({
  // With routes in the hash, the built site works from any folder of any host.
  base: './',
  appType: 'mpa',
  plugins: [cities(), contentSecurityPolicy(), exampleMarkup(), markdown(), preactExamples(), frameworkPlugins()],
  resolve: {
    alias: [...sourceAliases, {find: '@detent/vanilla/style.css', replacement: vanillaStyles}],
    dedupe: [...sourceResolution.dedupe, 'xstate'],
  },
  server: {host: '127.0.0.1'},
  preview: {host: '127.0.0.1'},
  // Vite reloads the page when it finds a dependency late, and its scan does not see the Preact examples.
  optimizeDeps: {entries: ['index.html'], include: ['preact', 'preact/hooks', 'preact/jsx-dev-runtime']},
  // The policy allows no `data:` address. ELK, which loads on demand, is one file of about 1.5 MB.
  build: {assetsInlineLimit: 0, chunkSizeWarningLimit: 1600, reportCompressedSize: false},
})
