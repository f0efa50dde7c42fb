import {expect} from 'vitest'
import {comparing} from './support/compare.ts'
import {fruit} from './support/site.ts'

const compare = comparing()

const panel = ({select}, note = 'old', options = fruit) => `<form id="panel"><label for="fruit">Fruit</label>
  ${select('', options)}
  <div>${note}</div>
  <input id="after" name="after"></form>`

const expectNew = (site) => site.expectTexts('#panel > div', ['new'])

/** Each gives a page, and what has a library put a new panel in place of the old. */
const renewals = {
  'an htmx swap': {
    uses: ['htmx'],
    renew: () => window.htmx.ajax('GET', '/new', {target: '#panel', swap: 'outerHTML'}),
  },
  'an htmx swap of the content': {
    uses: ['htmx'],
    renew: () => window.htmx.ajax('GET', '/new', {target: 'main', swap: 'innerHTML'}),
  },
  'an htmx morph': {
    uses: ['htmx', 'idiomorph'],
    renew: () => window.htmx.ajax('GET', '/new', {source: 'main', target: '#panel', swap: 'morph'}),
  },
  'a Turbo morph refresh': {
    uses: ['turbo'],
    head: '<meta name="turbo-refresh-method" content="morph">',
    renew: () => window.Turbo.session.refresh(location.href),
  },
  'a Turbo stream': {
    uses: ['turbo'],
    async renew() {
      const html = await (await fetch('/new')).text()
      window.Turbo.renderStreamMessage(
        `<turbo-stream action="replace" target="panel"><template>${html}</template></turbo-stream>`,
      )
      await new Promise((resolve) => setTimeout(resolve, 200))
      window.enhanceAll?.()
    },
  },
  "Alpine's morph": {
    uses: ['alpine'],
    async renew() {
      window.Alpine.morph(document.forms[0], await (await fetch('/new')).text())
    },
  },
}

for (const [name, {renew, ...page}] of Object.entries(renewals)) {
  function pageWith(options) {
    const served = new WeakSet()
    return {
      ...page,
      html(markup) {
        const isAgain = served.has(markup)
        served.add(markup)
        return `<main hx-ext="morph">${isAgain ? panel(markup, 'new', options) : panel(markup)}</main>`
      },
      routes: (markup) => ({'/new': panel(markup, 'new', options)}),
    }
  }
  const renewIn = (site) => site.run(`(${String(renew).replace(/^async renew/, 'async function')})()`)

  compare(
    `after ${name} there is one control, with the server's options`,
    pageWith('<option>Kiwi<option selected>Plum'),
    async (site) => {
      await renewIn(site)
      await expectNew(site)
      await site.page.waitForTimeout(100)
      await site.look({controls: ['fruit'], shown: ['Plum'], events: []})
      await site.pick('kiwi')
      await site.look({sent: 'fruit=Kiwi&after='})
    },
  )

  compare(`through ${name} it keeps focus, and the search goes on`, pageWith(), async (site) => {
    const isEnhanced = site.way !== 'plain'
    await site.click('label')
    // A text that names an option, which a blur would pick.
    if (isEnhanced) await site.type('fig')
    await site.state()
    await renewIn(site)
    await expectNew(site)
    await site.page.waitForTimeout(100)
    // Chromium blurs a plain select as it is removed, which is nothing to rely on.
    await site.look({focus: 'fruit', values: [''], except: ['shown', 'events']})
    if (isEnhanced) {
      expect(await site.page.getByRole('combobox').inputValue()).toBe('fig')
      await site.expectTexts('[data-part=popup]:popover-open [data-highlighted]', ['Fig'])
      await site.press('Backspace', 'Backspace', 'Backspace')
    }
    await site.type('pe')
    await site.press('Tab')
    await site.look({sent: 'fruit=p&after=', focus: 'after'})
  })
}

compare(
  "Alpine's morph leaves the fields that follow it alone",
  {uses: ['alpine'], html: panel},
  async ({click, type, run, look, ...markup}) => {
    await click('#after')
    await type('mine')
    await run((html) => void window.Alpine.morph(document.forms[0], html), panel(markup, 'new'))
    await look({sent: 'fruit=&after=mine', focus: 'after'})
  },
)

compare(
  'a change that swaps the select itself leaves focus on the new one',
  {
    uses: ['htmx'],
    html: ({select}) => `<form>${select('hx-get="/new" hx-swap="outerHTML"')}</form>`,
    routes: () => ({'/new': '<select id="fruit" name="fruit" class="new"><option>Kiwi<option>Plum</select>'}),
  },
  async ({pick, page, look}) => {
    await pick('fig')
    await page.waitForSelector('.new', {state: 'attached'})
    await page.waitForTimeout(100)
    await look({controls: ['fruit'], focus: 'fruit', shown: ['Kiwi'], except: ['events']})
  },
)

compare(
  'htmx fills the options of a second select when the first changes',
  {
    uses: ['htmx'],
    html: ({select}) => `<form>${select('hx-get="/kinds" hx-target="#kind"')}${select('', '', 'kind')}</form>`,
    routes: () => ({'/kinds': '<option>Bosc<option>Conference'}),
  },
  async ({pick, page, look}) => {
    await pick('pear')
    await page.waitForFunction(() => document.forms[0].kind.length)
    await pick('con', '#kind')
    await look({sent: 'fruit=p&kind=Conference'})
  },
)

const inParagraph = ({select}) => `<form><p>Eat ${select('tabindex="0"')} today</p></form>`
const paragraphs = ({run}) =>
  run(() => [...document.forms].flatMap(({children}) => [...children].map(({tagName}) => tagName)))

for (const [name, library, link] of [
  ["htmx's history", 'htmx', '<a hx-get="/away" hx-target="body" hx-push-url="true">Away</a>'],
  ["Turbo's cache", 'turbo', '<a href="/away">Away</a>'],
]) {
  compare(
    `${name} brings back one working control, inside its paragraph`,
    {
      uses: [library],
      html: (markup) => inParagraph(markup) + link,
      routes: ({pageWith}) => ({'/away': pageWith('<h1>Away</h1>')}),
    },
    async (site) => {
      await site.pick('fig')
      await site.click('a')
      await site.expectTexts('h1', ['Away'])
      await site.page.goBack()
      await site.expectTexts('h1', [])
      await site.page.waitForTimeout(100)
      await site.look({controls: ['fruit'], more: ['P']}, await paragraphs(site))
      await site.press('Tab')
      await site.pick('pear')
      await site.look({sent: 'fruit=p', except: ['events']})
    },
  )
}

const copies = {
  '`outerHTML`': (row) => row.insertAdjacentHTML('afterend', row.outerHTML.replaceAll('"fruit"', '"second"')),
  '`cloneNode`': (row) => {
    const copy = row.cloneNode(true)
    Object.assign(copy.querySelector('select'), {id: 'second', name: 'second'})
    row.after(copy)
  },
}

for (const [name, copy] of Object.entries(copies)) {
  compare(
    `a row that is copied by ${name}, even while open, has one control of its own`,
    {html: inParagraph},
    async (site) => {
      await site.click()
      await site.run(`(${copy})(document.querySelector('p')); window.enhanceAll?.()`)
      await site.press('Escape', 'Tab')
      await site.look({controls: ['fruit', 'second'], focus: 'second', more: ['P', 'P']}, await paragraphs(site))
      await site.pick('pe', '#second')
      await site.look({sent: 'fruit=&second=p'})
    },
  )
}

compare('a copy that nobody enhances is a plain select', {html: inParagraph, endsPlain: true}, async (site) => {
  await site.run(() => {
    const copy = Object.assign(document.querySelector('select').cloneNode(true), {id: 'second', name: 'second'})
    document.forms[0].append(copy)
  })
  await site.look(
    {controls: ['fruit', 'second'], more: [0, null]},
    await site.run('[second.tabIndex, second.ariaHidden]'),
  )
})

for (const [name, selector] of [
  ['the select', 'select'],
  ['its form', 'form'],
]) {
  compare(`when ${name} is detached and put back later, it works`, {uses: ['jquery'], html: panel}, async (site) => {
    await site.pick('fig')
    await site.run((selector) => {
      window.home = window.$(selector).parent()
      window.away = window.$(selector).detach()
    }, selector)
    await site.look({controls: [], except: ['events']})
    await site.run(() => void window.home.prepend(window.away.val('a')))
    await site.look({controls: ['fruit']})
    await site.pick('pear')
    await site.look({values: ['p'], shown: ['Pear']})
  })
}

compare(
  'keyed Vue selects change places, and `v-model` goes both ways',
  {
    uses: ['vue'],
    html: ({wrap}) => {
      const attributes = 'v-for="row in rows" :key="row.name"'
      const select = (more) => `<select ${more} :name="row.name" v-model="row.value">${fruit}</select>`
      const field = wrap('') ? wrap(select(''), attributes) : select(attributes)
      return `<script type="text/x-template" id="template"><form>${field}<output>{{rows[0].value}}</output></form></script><main></main>`
    },
    script() {
      const app = window.Vue.createApp({
        template: '#template',
        data: () => ({rows: ['one', 'two', 'three'].map((name, at) => ({name, value: 'afp'[at]}))}),
      })
      app.config.compilerOptions.isCustomElement = (name) => name === 'detent-select'
      window.app = app.mount('main')
    },
  },
  async ({run, pick, texts, look}) => {
    await run(() => void window.app.rows.reverse())
    await look({controls: ['three', 'two', 'one'], shown: ['Pear', 'Fig', 'Apple']})
    await run(() => {
      window.app.rows.shift()
      window.app.rows[1].value = 'p'
    })
    await pick('app')
    await look({shown: ['Apple', 'Pear'], more: ['a']}, await texts('output'))
  },
)

compare(
  "Alpine's `x-model` goes both ways",
  {
    uses: ['alpine'],
    html: ({select}) => `<form x-data="{fruit: 'f'}">${select('x-model="fruit"')}
      <output x-text="fruit"></output><b @click="fruit = 'a'">Apple</b></form>`,
  },
  async ({pick, click, texts, look}) => {
    await look({shown: ['Fig']})
    await pick('pe')
    await look({more: ['p']}, await texts('output'))
    await click('b')
    await look({shown: ['Apple']})
  },
)

compare(
  'a Turbo visit to another page with the same field takes neither focus nor text along',
  {uses: ['turbo'], html: panel, routes: (markup) => ({'/away': markup.pageWith(panel(markup, 'new'))})},
  async (site) => {
    await site.click('label')
    if (site.way !== 'plain') await site.type('pe')
    await site.run(() => window.Turbo.visit('/away'))
    await expectNew(site)
    await site.page.waitForTimeout(100)
    await site.look({focus: null, shown: ['Choose'], except: ['events']})
  },
)
