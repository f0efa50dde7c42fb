import {once} from 'node:events'
import {createServer} from 'node:http'
import {fileURLToPath} from 'node:url'
import {build} from 'vite'
import {sourceResolution} from '../../../scripts/aliases.ts'
import {frameworkPlugins} from '../../../scripts/framework-plugins.ts'

const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Detent</title>
<style>[data-part=menu]{max-height:100px;width:200px;overflow:auto;margin:0;padding:0} li{height:20px}</style>
<p id="outside">Plain text</p>
<form><button id="send">Send</button><button id="restore" type="reset">Reset</button>
<input id="before"><div id="widget"></div><input id="after"></form>
<script src="/page.js"></script>`

const pathTo = (file) => fileURLToPath(new URL(file, import.meta.url))

/**
 * Serves a form with every adapter, bundled from their sources, on a free port of this machine. `pageAt` gives
 * the markup for an address.
 */
export async function serve(script = 'page.ts', pageAt = (_url) => html) {
  const {output} = await build({
    configFile: false,
    logLevel: 'error',
    plugins: frameworkPlugins(),
    resolve: sourceResolution,
    build: {write: false, minify: false, rolldownOptions: {input: pathTo(script), output: {format: 'iife'}}},
  })
  const server = createServer(async ({url}, response) => {
    const [type, body] = url === '/page.js' ? ['javascript', output[0].code] : ['html', await pageAt(url)]
    response.writeHead(200, {'content-type': `text/${type}; charset=utf-8`}).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close()}
}
