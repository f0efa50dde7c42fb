import {execFile} from 'node:child_process'
import {mkdtemp, rm} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'

const gallery = fileURLToPath(new URL('../../', import.meta.url))
const vite = fileURLToPath(new URL('../../../../node_modules/vite/bin/vite.js', import.meta.url))

/** Builds the site once. It takes a process of its own, since Vitest's `NODE_ENV` would give a development build. */
export default async function build({provide}) {
  const site = await mkdtemp(join(tmpdir(), 'detent-gallery-'))
  await promisify(execFile)(process.execPath, [vite, 'build', gallery, '--outDir', site], {
    env: {...process.env, NODE_ENV: 'production'},
  })
  provide('gallerySite', site)
  return () => rm(site, {recursive: true})
}
