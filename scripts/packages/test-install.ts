// Installs Detent into small apps outside the checkout, and picks an item in each. Name proofs to run only those.
import assert from 'node:assert/strict'
import {spawn} from 'node:child_process'
import {cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {chromium} from 'playwright'
import {preview} from 'vite'
import {chromiumLaunchOptions} from '../chromium.ts'
import {type Proof, proofs} from './install-proofs.ts'
import {pack, root, run} from './run.ts'

interface Server {
  url: string
  close(): unknown
}

const host = '127.0.0.1'
const nextCommand = 'node_modules/next/dist/bin/next'
process.env.NEXT_TELEMETRY_DISABLED = '1'

async function serveFiles(outDir: string): Promise<Server> {
  const server = await preview({configFile: false, root: dirname(outDir), build: {outDir}, preview: {host, port: 0}})
  return {url: server.resolvedUrls?.local[0] ?? '', close: () => server.close()}
}

function serveNext(cwd: string): Promise<Server> {
  const child = spawn(process.execPath, [nextCommand, 'start', '--hostname', host, '--port', '0'], {cwd})
  let output = ''
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      output += chunk
      const [url] = /http:\/\/[\d.]+:\d+/.exec(output) ?? []
      if (url && output.includes('Ready')) resolve({url, close: () => child.kill()})
    })
    child.on('exit', () => reject(new Error(`Next.js stopped:\n${output}`)))
  })
}

const servers: Record<Proof['kind'], (folder: string) => Promise<Server>> = {
  static: serveFiles,
  async vite(folder) {
    cpSync(join(root, 'apps/install/tsconfig.json'), join(folder, 'tsconfig.json'))
    await run(folder, 'npx', '--no', '--', 'tsc')
    await run(folder, 'npx', '--no', '--', 'vite', 'build')
    return serveFiles(join(folder, 'dist'))
  },
  async prerendered(folder) {
    await run(folder, 'npx', '--no', '--', 'vite', 'build', '--ssr', 'server.ts', '--outDir', 'server')
    const html = (await run(folder, process.execPath, 'server/server.js')).trim()
    const page = join(folder, 'index.html')
    writeFileSync(
      page,
      readFileSync(page, 'utf8').replace('<div id="app">', (start) => start + html),
    )
    // Only a development build tells of what differs in hydration.
    writeFileSync(join(folder, '.env'), 'NODE_ENV=development')
    await run(folder, 'npx', '--no', '--', 'vite', 'build')
    // The server runs in this process, and would take the setting on for every later proof.
    rmSync(join(folder, '.env'))
    return serveFiles(join(folder, 'dist'))
  },
  async next(folder) {
    await run(folder, process.execPath, nextCommand, 'build')
    return serveNext(folder)
  },
}

async function prove(name: string, {kind, install, prepare, check}: Proof): Promise<void> {
  const folder = join(scratch, name)
  cpSync(join(root, 'apps/install', name), folder, {recursive: true})
  writeFileSync(join(folder, 'package.json'), JSON.stringify({private: true, type: 'module'}))
  const wanted = install((...names) => names.flatMap((each) => tarballs.get(`@detent/${each}`) ?? []))
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...wanted)
  await prepare?.(folder)

  const server = await servers[kind](folder)
  const page = await browser.newPage()
  const complaints: string[] = []
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
  page.on('pageerror', (error) => complaints.push(error.message))
  try {
    await page.goto(server.url, {waitUntil: 'networkidle'})
    await check(page, folder)
  } finally {
    await page.close()
    await server.close()
    if (complaints.length) console.error(complaints.join('\n'))
  }
  assert.deepEqual(complaints, [])
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(proofs)
const scratch = mkdtempSync(join(tmpdir(), 'detent-install-'))
const tarballs = await pack(join(scratch, 'tarballs'))
const browser = await chromium.launch(await chromiumLaunchOptions())
for (const name of names) {
  try {
    await prove(name, proofs[name] ?? assert.fail(`The proofs are ${Object.keys(proofs).join(', ')}.`))
    console.log(`✓ ${name}`)
  } catch (error) {
    console.error(`✗ ${name}`, error)
    process.exitCode = 1
  }
}
await browser.close()
rmSync(scratch, {recursive: true})
