import {fileURLToPath} from 'node:url'
import {preview} from 'vite'
import build from '../../../gallery/test/support/build'
import {listenTo} from './listener'

async function serveGallery() {
  let outDir
  const removeSite = await build({provide: (_, site) => (outDir = site)})
  const root = fileURLToPath(new URL('../../../gallery', import.meta.url))
  const server = await preview({root, build: {outDir}, logLevel: 'silent', preview: {host: '127.0.0.1', port: 0}})
  return {url: server.resolvedUrls.local[0], close: () => server.close().then(removeSite)}
}

/** A person in the built gallery. `open` starts on the adapter switch, which is the last stop before the example. */
export function listenToGallery() {
  const person = listenTo(serveGallery)
  async function open(slug, adapter) {
    await person.page.evaluate((name) => localStorage.setItem('detent-gallery-adapter', name), adapter)
    await person.visit(`#/examples/${slug}`, async (page) => {
      await page.waitForSelector(
        `[data-example=${slug}][data-adapter=${adapter}] :is([data-part],[aria-haspopup=dialog])`,
      )
      await page.focus('[name=adapter]:checked')
    })
  }
  return {person, open}
}
