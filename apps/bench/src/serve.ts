import {fileURLToPath} from 'node:url'
import {build, type InlineConfig, type Plugin, type PreviewServer, preview} from 'vite'
import {sourceAliases} from '../../../scripts/aliases.ts'
import {citiesOf} from './cities.ts'

const inBench = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url))

const cityLists: Plugin = {
  name: 'city-lists',
  configurePreviewServer({middlewares}) {
    middlewares.use('/cities', (request, response) => {
      response.setHeader('content-type', 'application/json')
      response.end(JSON.stringify(citiesOf(Number(request.url?.slice(1)))))
    })
  },
}

/** Makes a production build of the pages, with one copy of React for every library, and serves them on a free port. */
export async function servePage(minify = true): Promise<PreviewServer> {
  const config: InlineConfig = {
    configFile: false,
    root: inBench(''),
    logLevel: 'error',
    resolve: {alias: sourceAliases, dedupe: ['react', 'react-dom']},
    build: {minify, rollupOptions: {input: ['index.html', 'enhance.html'].map(inBench)}},
    preview: {host: '127.0.0.1', port: 0},
    plugins: [cityLists],
  }
  await build(config)
  return preview(config)
}
