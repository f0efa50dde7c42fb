import {fileURLToPath} from 'node:url'
import {build, type InlineConfig, type Plugin, type PreviewServer, preview} from 'vite'
import {sourceAliases} from '../../../scripts/aliases.ts'
import {citiesOf} from './cities.ts'

const cityLists: Plugin = {
  name: 'city-lists',
  configurePreviewServer({middlewares}) {
    middlewares.use('/cities', (request, response) => {
      response.setHeader('content-type', 'application/json')
      response.end(JSON.stringify(citiesOf(Number(request.url?.slice(1)))))
    })
  },
}

/** Makes a production build of the page, with one copy of React for every library, and serves it on a free port. */
export async function servePage(minify = true): Promise<PreviewServer> {
  const config: InlineConfig = {
    configFile: false,
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'error',
    resolve: {alias: sourceAliases, dedupe: ['react', 'react-dom']},
    build: {minify},
    preview: {host: '127.0.0.1', port: 0},
    plugins: [cityLists],
  }
  await build(config)
  return preview(config)
}
