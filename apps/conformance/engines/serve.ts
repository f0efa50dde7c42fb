import {once} from 'node:events'
import {createServer} from 'node:http'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'

const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Detent</title>
<style>[data-part=menu]{max-height:100px;width:200px;overflow:auto;margin:0;padding:0} li{height:20px}</style>
<p id="outside">Plain text</p>
<form><button id="send">Send</button><button id="restore" type="reset">Reset</button>
<input id="before"><div id="widget"></div><input id="after"></form>
<script src="/page.js"></script>`

const pathTo = (file) => fileURLToPath(new URL(file, import.meta.url))

/**
 * Serves a form with the three adapters, bundled from their sources, on a free port of this machine. `pageAt` gives
 * the markup for an address.
 */
export async function serve(script = 'page.ts', pageAt = (_url) => html) {
  const {outputFiles} = await build({
    entryPoints: [pathTo(script)],
    tsconfig: pathTo('../../../tsconfig.base.json'),
    bundle: true,
    write: false,
  })
  const server = createServer(({url}, response) => {
    const [type, body] = url === '/page.js' ? ['javascript', outputFiles[0].text] : ['html', pageAt(url)]
    response.writeHead(200, {'content-type': `text/${type}; charset=utf-8`}).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close()}
}
