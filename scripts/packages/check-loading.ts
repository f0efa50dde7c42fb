// Each check takes an app in which the tarballs are unpacked, and throws if they do not load there.
import assert from 'node:assert/strict'
import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import * as esbuild from 'esbuild'
import {chromium} from 'playwright'
import * as vite from 'vite'
import {chromiumLaunchOptions} from '../chromium.ts'
import {root, run} from './run.ts'

type Imports = Record<string, string>
type Mode = 'development' | 'production'

const jest = createRequire(join(root, 'packages/inspect/package.json')).resolve('jest/bin/jest')

/** One development warning from each package that has any. */
const warnings = [/does nothing without/, /downshift: .{1,20} was never called/]

/** Picks an item in each select of the app's page, and returns what the console showed. No request leaves here. */
async function pickInPage(app: string, imports: Imports, script: string): Promise<string[]> {
  const browser = await chromium.launch(await chromiumLaunchOptions())
  const said: string[] = []
  try {
    const page = await browser.newPage()
    page.setDefaultTimeout(10_000)
    page.on('console', (message) => said.push(message.text()))
    page.on('pageerror', (error) => said.push(`Thrown: ${error.message}`))
    await page.route('**', (route) => {
      const {pathname} = new URL(route.request().url())
      const html = `<script type="importmap">${JSON.stringify({imports})}</script><script type="module" src="/main.js"></script>`
      if (pathname === '/') return route.fulfill({contentType: 'text/html', body: html})
      if (pathname === '/main.js') return route.fulfill({contentType: 'text/javascript', body: script})
      return existsSync(join(app, pathname)) ? route.fulfill({path: join(app, pathname)}) : route.fulfill({status: 404})
    })
    await page.goto('http://localhost/')
    for (const name of ['preact', 'downshift', 'vanilla']) {
      await page.getByRole('combobox', {name}).click()
      await page.getByRole('listbox', {name}).getByRole('option', {name: 'Cherry'}).click()
      await page.getByRole('combobox', {name}).filter({hasText: 'Cherry'}).waitFor()
    }
    return said
  } catch (error) {
    throw new Error([...said, Object(error).message].join('\n'))
  } finally {
    await browser.close()
  }
}

function importsInManual(): Imports {
  const manual = readFileSync(join(root, 'docs/start-preact.md'), 'utf8')
  return JSON.parse(manual.match(/<script type="importmap">(.*?)<\/script>/s)?.[1] ?? '').imports
}

async function checkImportMap(
  app: string,
  fileOf: (name: string, stem?: string) => string,
  more: string[],
): Promise<void> {
  const imports: Imports = {
    ...importsInManual(),
    'compute-scroll-into-view': '/node_modules/compute-scroll-into-view/dist/index.js',
    '@detent/downshift/preact': fileOf('downshift', 'preact'),
    ...Object.fromEntries(['inspect', 'vanilla', ...more].map((name) => [`@detent/${name}`, fileOf(name)])),
  }
  assert.deepEqual(await pickInPage(app, imports, readFileSync(join(app, 'page.js'), 'utf8')), [])
}

const bundlers: Record<string, (entry: string, mode: Mode) => Promise<string>> = {
  async esbuild(entry, mode) {
    const define = {'process.env.NODE_ENV': `"${mode}"`}
    const {outputFiles} = await esbuild.build({entryPoints: [entry], bundle: true, minify: true, write: false, define})
    return outputFiles[0]?.text ?? ''
  },
  async Vite(entry, mode) {
    const built = await vite.build({
      configFile: false,
      logLevel: 'silent',
      define: {'process.env.NODE_ENV': `"${mode}"`},
      build: {write: false, rolldownOptions: {input: entry}},
    })
    return 'output' in built ? built.output[0].code : ''
  },
}

async function checkBundles(app: string): Promise<void> {
  for (const [name, bundle] of Object.entries(bundlers)) {
    const production = await bundle(join(app, 'page.js'), 'production')
    const development = await bundle(join(app, 'page.js'), 'development')
    assert.deepEqual(await pickInPage(app, {}, production), [])
    const said = (await pickInPage(app, {}, development)).join('\n')
    for (const warning of warnings) {
      assert.ok(warning.test(said) && warning.test(development), `${name} loses ${warning} in development:\n${said}`)
      assert.ok(!warning.test(production), `${name} keeps ${warning} in production.`)
    }
  }
}

/** The element's entries export nothing, so a bundler keeps them only if the manifests say that they have effects. */
async function checkElement(app: string): Promise<void> {
  for (const from of ['@detent/vanilla', 'detent/vanilla']) {
    const imports = ['element', 'detent.element.js'].map((name) => `import '${from}/${name}'`)
    await run(app, process.execPath, '--input-type=module', '-e', imports.join('\n'))
    await run(app, process.execPath, '--input-type=commonjs', '-e', `require('${from}/element')`)
    for (const [name, bundle] of Object.entries(bundlers)) {
      writeFileSync(join(app, 'element.js'), imports[0] ?? '')
      const code = await bundle(join(app, 'element.js'), 'production')
      assert.match(code, /customElements\.define/, `${name} drops ${from}/element.`)
    }
  }
}

export const loadingChecks: Record<string, (app: string) => Promise<unknown>> = {
  '`require` in default Jest': (app) => run(app, process.execPath, jest),
  'the packages through the import map in the manual': (app) =>
    checkImportMap(app, (name, stem = 'index') => `/node_modules/@detent/${name}/dist/${stem}.js`, []),
  'the root package through an import map': (app) =>
    checkImportMap(app, (name, stem) => `/node_modules/detent/dist/${stem ? `${name}/${stem}` : name}.js`, ['preact']),
  'bundles warn in development, and hold no warnings in production': checkBundles,
  'the element loads on a server, and stays in a bundle': checkElement,
}
