import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {extname, join} from 'node:path'
import {inject} from 'vitest'

/** Each neighbour's own files, as its manual has a page load them. */
export const libraries = {
  htmx: ['htmx.org/dist/htmx.js'],
  idiomorph: ['idiomorph/dist/idiomorph-ext.js'],
  turbo: ['@hotwired/turbo/dist/turbo.es2017-umd.js'],
  alpine: ['@alpinejs/morph/dist/cdn.js', 'alpinejs/dist/cdn.js'],
  jquery: ['jquery/dist/jquery.js', 'jquery-validation/dist/jquery.validate.js'],
  bootstrap: ['bootstrap/dist/css/bootstrap.css', 'bootstrap/dist/js/bootstrap.bundle.js'],
  vue: ['vue/dist/vue.global.js'],
}

export const strictPolicy =
  "default-src 'self'; base-uri 'none'; object-src 'none'; require-trusted-types-for 'script'; trusted-types 'none'"

const types = {'.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml', '.json': 'application/json'}

/**
 * A real HTTP server on a free port of this machine. A route is a text, or a function of the request's address, its
 * response and the request itself, which returns a text or answers by itself.
 */
export async function startServer() {
  const routes = new Map()
  const folders = {
    detent: inject('detentFiles'),
    lib: join(import.meta.dirname, '../../node_modules'),
    support: import.meta.dirname,
  }

  async function answer(url, response, request) {
    const [, folder, ...rest] = url.pathname.split('/')
    if (folder in folders) return readFileSync(join(folders[folder], ...rest))
    const route = routes.get(url.pathname)
    if (route === undefined) response.statusCode = url.pathname === '/favicon.ico' ? 204 : 404
    return typeof route === 'function' ? route(url, response, request) : (route ?? '')
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1')
    response.setHeader('content-type', `${types[extname(url.pathname)] ?? 'text/html'}; charset=utf-8`)
    const body = await answer(url, response, request)
    if (body !== undefined) response.end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    routes,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
