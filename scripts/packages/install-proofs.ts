import assert from 'node:assert/strict'
import {cpSync, existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Page} from 'playwright'
import {followDownshiftManual, installKits} from './install-downshift.ts'
import {root, run} from './run.ts'

/** One way to install Detent. Its app is the folder of the same name in `apps/install`. */
export interface Proof {
  kind: 'vite' | 'prerendered' | 'next' | 'static'
  /** What is passed to `npm install`. */
  install(tarballs: (...names: string[]) => string[]): string[]
  /** What is done to the installed app before it is built. */
  prepare?(folder: string): Promise<void>
  check(page: Page, folder: string): Promise<void>
}

const {devDependencies} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const asHere = (...names: string[]): string[] => names.map((name) => `${name}@${devDependencies[name]}`)
const vite = asHere('vite', 'typescript', '@types/node')
const react = asHere('react', 'react-dom', '@types/react', '@types/react-dom')
const vue = asHere('vue', '@vitejs/plugin-vue')
const svelte = asHere('svelte', '@sveltejs/vite-plugin-svelte')

async function pick(page: Page, name: string, label: string): Promise<void> {
  const control = page.getByRole('combobox', {name})
  await control.click()
  await page.getByRole('option', {name: label}).click()
  await page.getByRole('combobox', {name, expanded: false}).waitFor()
  assert.equal(await control.evaluate((element) => Reflect.get(element, 'value') || element.textContent), label)
}

async function pickInEnhanced(page: Page, name: string, label: string): Promise<void> {
  await pick(page, name, label)
  const field = page.locator('label', {hasText: name})
  assert.equal(await field.locator('select').inputValue(), label)
  const display = await field.locator('.detent-select').evaluate((element) => getComputedStyle(element).display)
  assert.equal(display, 'inline-block', 'The stylesheet did not arrive.')
}

/** The server's HTML has the picker and its value, and the field follows a pick. */
async function pickAfterHydration(page: Page, selectedOption: RegExp): Promise<void> {
  const html = await (await page.request.get(page.url())).text()
  assert.match(html, /role="combobox"/)
  assert.match(html, selectedOption)
  await pick(page, 'Fruit', 'Cherry')
  assert.equal(await page.locator('select[name=fruit]').inputValue(), 'Cherry')
}

const assertNoReact = (folder: string): void =>
  assert.ok(!existsSync(join(folder, 'node_modules/react')), 'React was installed.')

/** An app of single-file components, whose types `checker` checks. */
function inComponents(name: string, tools: string[], ...checker: string[]): Proof {
  return {
    kind: 'prerendered',
    install: (tarballs) => [...tarballs('core', 'dom', name), ...tools, ...vite],
    async prepare(folder) {
      cpSync(join(root, 'apps/install/tsconfig.json'), join(folder, 'tsconfig.base.json'))
      await run(folder, 'npx', '--no', '--', ...checker)
    },
    async check(page, folder) {
      assertNoReact(folder)
      await pickAfterHydration(page, /<option value="Apple" selected(="")?>/)
    },
  }
}

export const proofs: Record<string, Proof> = {
  react: {
    kind: 'vite',
    install: (tarballs) => [...tarballs('core', 'dom', 'react'), ...react, ...vite],
    async check(page, folder) {
      await pick(page, 'Fruit', 'Cherry')
      const inGerman = await page.getByRole('button').getAttribute('aria-label')
      assert.notEqual(inGerman, 'Show options')
      assert.match(await run(folder, 'node', 'required.cjs'), new RegExp(`aria-label="${inGerman}"`))
    },
  },
  preact: {
    kind: 'vite',
    install: (tarballs) => [...tarballs('core', 'dom', 'preact'), ...asHere('preact'), ...vite],
    async check(page, folder) {
      assertNoReact(folder)
      await pick(page, 'Fruit', 'Cherry')
    },
  },
  vue: inComponents('vue', [...vue, ...asHere('vue-tsc')], 'vue-tsc'),
  svelte: inComponents('svelte', [...svelte, ...asHere('svelte-check')], 'svelte-check', '--fail-on-warnings'),
  downshift: {
    kind: 'vite',
    install: () => ['downshift@9.5.0', ...react, ...vite],
    async prepare(folder) {
      await installKits(folder)
      await followDownshiftManual(folder)
    },
    async check(page) {
      // Only the drop-in has `inspect`, through which the app marks each widget that runs on a chart.
      for (const name of ['Own', 'Nine', 'Peer', 'Eight']) await pick(page, name, 'Cherry')
      assert.equal(await page.locator('body').getAttribute('class'), 'Own Nine Peer')
    },
  },
  script: {
    kind: 'static',
    install: (tarballs) => tarballs('core', 'dom', 'vanilla'),
    async check(page) {
      await pickInEnhanced(page, 'Fruit', 'Cherry')
      await pickInEnhanced(page, 'Nut', 'Pecan')
      await pickInEnhanced(page, 'Berry', 'Sloe')
    },
  },
  next: {
    kind: 'next',
    install: (tarballs) => [...tarballs('core', 'dom', 'react'), ...asHere('react', 'react-dom'), 'next@16.5.2'],
    async check(page) {
      await pickAfterHydration(page, /<option value="Apple" selected="">/)
      // React says nothing in production of an attribute that differs, so the server's ids are held against its own.
      const control = page.getByRole('combobox')
      await control.press('ArrowDown')
      const stem = (await control.getAttribute('id'))?.replace(/toggle-button$/, '')
      assert.equal(await control.getAttribute('aria-activedescendant'), `${stem}item-2`)
    },
  },
  git: {
    kind: 'vite',
    // This is the last commit, not the working tree.
    install: () => [`git+${pathToFileURL(root).href.replace(/\/$/, '')}`, ...react, ...vue, ...svelte, ...vite],
    async check(page) {
      for (const name of ['Cherry', 'Dill', 'Sloe']) {
        await page.getByRole('option', {name}).click()
        await page.getByRole('option', {name, selected: true}).waitFor()
      }
      assert.equal(await page.locator('select[name=berry]').inputValue(), 'Sloe')
      await pickInEnhanced(page, 'Nut', 'Pecan')
    },
  },
}
