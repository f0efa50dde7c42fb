import {readFileSync} from 'node:fs'
import {describe} from 'vitest'
import {serve} from '../../engines/serve'
import {listenTo} from './listener'

const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8')
const [, manualStyles] = /```css\n(.*?)```/s.exec(read('docs/styling.md'))
const enhancedStyles = ['theme', 'frame', 'popup'].map((name) => read(`packages/vanilla/src/styles/${name}.css`))

const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Detent</title>
<style>${manualStyles}</style><style>${enhancedStyles.join('')}</style>
<form><p><button id="before" type="button">Before</button></p><div id="widget"></div><p><button>Send</button></p></form>
<p>The end</p>
<script src="/page.js"></script>`

/**
 * A person at a form that has a button on each side of one widget. `open(build)` starts on the first button; `build`
 * runs in the page, and is given the tools of `page.ts`.
 */
export function listenToForm() {
  const person = listenTo(() => serve('../screen-reader/support/page.ts', () => html))
  const openIn = (adapter) => (build) =>
    person.visit('/', async (page) => {
      await page.evaluate(`(${build})(toolsFor('${adapter}'))`)
      await page.focus('#before')
    })
  return {
    person,
    open: openIn('vanilla'),
    inEveryAdapter: (title, tests) =>
      describe.each(['react', 'preact', 'vanilla'])(`${title}, in %s`, (adapter) => tests(openIn(adapter))),
  }
}
