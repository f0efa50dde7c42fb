import {expect, test} from 'vitest'
import {comparing, formWith} from './support/compare.ts'
import {fruit, openSites} from './support/site.ts'

const open = openSites()
const compare = comparing(open)

const hidings = {
  'its `style`': ['fruit.style.display = "none"', 'fruit.style.display = ""'],
  '`hidden`': ['fruit.hidden = true', 'fruit.hidden = false'],
  '`visibility`': ['fruit.style.visibility = "hidden"', 'fruit.style.visibility = ""'],
  'a class': ['fruit.className = "gone"', 'fruit.className = ""'],
  'a class around it': ['document.body.className = "short"', 'document.body.className = ""'],
  'an attribute around it': ['document.body.dataset.short = ""', 'delete document.body.dataset.short'],
  "jQuery's `hide`": ['$(fruit).hide()', '$(fruit).show()'],
  "Alpine's `x-show`": ['Alpine.$data(fruit).shown = false', 'Alpine.$data(fruit).shown = true'],
}

for (const [name, [hide, show]] of Object.entries(hidings)) {
  const page = {
    ...formWith(name.includes('x-show') ? 'x-data="{shown: true}" x-show="shown"' : ''),
    uses: ['jquery', 'alpine'],
    css: '.gone, .short select, [data-short] select {display: none}',
  }
  compare(`it is hidden and shown again by ${name}`, page, async ({run, pick, look}) => {
    await run(`${hide}; 0`)
    await look({controls: []})
    await run(`${show}; 0`)
    await pick('fig')
    await look({controls: ['fruit'], sent: 'fruit=f'})
  })
}

compare('one that starts hidden stays so', {...formWith('class="d-none"'), uses: ['bootstrap']}, ({look}) =>
  look({controls: []}),
)

const after = '<button id="next" class="btn btn-primary">Next</button>'
const inModal = (content) => `<div class="modal"><div class="modal-dialog"><div class="modal-content">
  <div class="modal-body">${content}</div></div></div></div>`
const group = (size, ...children) => `<div class="input-group ${size}">${children.join('')}</div>`
const addOn = '<span class="input-group-text">Eat</span>'
const floating = (field) => `<div class="form-floating">${field}<label for="fruit">Fruit</label></div>`
const bootstrap = (html, more) => ({uses: ['bootstrap'], stylesheet: 'bootstrap.css', html, ...more})
const styled = (css, attributes = '') => ({css, html: ({select}) => `<div>Eat ${select(attributes)} ${after}</div>`})

const places = {
  'no style': styled(''),
  'an inline width': styled('', 'style="width: 140px"'),
  'a share of its parent': styled('select {width: 50%; height: 3em; margin: 4px 9px}'),
  'an important width': styled('#fruit {width: 20em !important; max-width: 30%}'),
  'padding and a font': styled('select {padding: 9px 20px; font: 20px serif}'),
  'a block, centred': styled('select {display: block; margin: 1em auto}'),
  'a float': styled('select {float: right}'),
  'an absolute place': styled('select {position: absolute; right: 10%; top: 40px}'),
  'a flex row': styled('div {display: flex; gap: 8px; height: 50px} select {flex: 1; order: 1}'),
  'a flex column': styled('div {display: flex; flex-direction: column}'),
  'a grid': styled('div {display: grid; grid-template-columns: 1fr 1fr 1fr} select {grid-column: span 2}'),
  'a media query': styled('@media (max-width: 600px) {select {display: block; width: 100%}}'),
  'a table cell': {
    html: ({select}) => `<table width="100%"><tr><td>Eat<td>${select('style="width:100%"')}<td>${after}</table>`,
  },
  'a text input': {html: ({wrap}) => `${wrap('<input data-list style="width: 50%; padding: 9px">')}${after}`},
  '`form-select` under the default stylesheet': {
    uses: ['bootstrap'],
    html: ({select}) => `<label class="form-label">Fruit</label>${select('class="form-select"')}${after}`,
  },
  '`form-select`': bootstrap(({select}) => `<label>Fruit</label>${select('class="form-select mb-3"')}${after}`),
  '`form-select-sm`': bootstrap(({select}) => select('class="form-select form-select-sm w-50"') + after),
  '`form-select-lg`': bootstrap(({select}) => select('class="form-select form-select-lg w-auto"') + after),
  'the start of an input group': bootstrap(({select}) => group('', select('class="form-select"'), after)),
  'the middle of a small input group': bootstrap(({select}) =>
    group('input-group-sm', addOn, select('class="form-select"'), after),
  ),
  'the end of a large input group': bootstrap(({select}) =>
    group('input-group-lg', after, select('class="form-select"')),
  ),
  'a floating label': bootstrap(({select}) => floating(select('class="form-select"')) + after),
  'a floating label in an input group': bootstrap(({select}) =>
    group('', addOn, floating(select('class="form-select"')), after),
  ),
  '`is-invalid` with its feedback': bootstrap(
    ({select}) => `${select('class="form-select is-invalid"')}<div class="invalid-feedback">No</div>${after}`,
  ),
  '`was-validated` with its feedback': bootstrap(
    ({select}) =>
      `<form class="was-validated">${select('class="form-select" required')}<div class="invalid-feedback">No</div>${after}</form>`,
  ),
  'a modal that opens later': bootstrap(({select}) => inModal(select('class="form-select w-auto"') + after), {
    script: () => addEventListener('load', () => new window.bootstrap.Modal('.modal').show()),
  }),
}

/** The boxes of the field, of what follows it and of its label, in a wide window and in a narrow one. */
async function boxesIn({page, run, settle}) {
  const boxes = []
  await page.locator('#next').waitFor()
  for (const width of [900, 500]) {
    await page.setViewportSize({width, height: 700})
    await settle()
    boxes.push(
      await run(() => [...document.querySelectorAll('select,[data-list],#next,label')].map(window.probe.boxOf)),
    )
  }
  return boxes.flat()
}

test.each(Object.entries(places))('it takes the size and the place that %s gives a select', async (_, page) => {
  const plain = await boxesIn(await open('plain', page))
  expect(plain[0].width).toBeGreaterThan(20)
  const near = (box) =>
    Object.fromEntries(
      Object.entries(box).map(([side, at]) => [side, expect.toSatisfy((own) => Math.abs(own - at) <= 1, `${at} ± 1`)]),
    )
  for (const way of ['call', 'element']) expect(await boxesIn(await open(way, page)), way).toEqual(plain.map(near))
})

test('before the script has loaded, a select inside its element is where it would be without', async () => {
  const inGroup = (field) =>
    bootstrap(group('', addOn, field, after), {head: '<link rel="stylesheet" href="/detent/bootstrap.css">'})
  const field = `<select class="form-select">${fruit}</select>`
  const plain = await boxesIn(await open('plain', inGroup(field)))
  expect(await boxesIn(await open('plain', inGroup(`<detent-select>${field}</detent-select>`)))).toEqual(plain)
})

const sizeOf = ({run}) => run(() => window.probe.boxOf(document.querySelector('select')))

const paddings = ['', 'select {padding: 5px 6px; height: 30px}', 'select {padding: 8px; font: 16px serif}']

test.each(paddings)(
  'the longest label fits, with its icon too, in a control with no width of its own: %s',
  async (css) => {
    for (const icon of ['', 'data-icon="/none.svg"']) {
      const {run} = await open('element', {...formWith('', `${fruit}<option selected ${icon}>Buddha's hand`), css})
      const [room, text] = await run(() => {
        const {clientWidth, scrollWidth} = document.querySelector('[role=combobox]')
        return [clientWidth, scrollWidth]
      })
      expect(text).toBeLessThanOrEqual(room)
    }
  },
)

test.each([...paddings, 'select {padding: 8px; width: 90px}'])(
  'a click on the middle of a narrow control opens it, and clears nothing: %s',
  async (css) => {
    const {page, state} = await open('element', {...formWith('', '<option value="">-<option selected>Fig'), css})
    const {x, y, width, height} = await page.locator('.detent-select').boundingBox()
    await page.mouse.click(x + width / 2, y + height / 2)
    expect([(await state()).sent, await page.getByRole('combobox').getAttribute('aria-expanded')]).toEqual([
      'fruit=Fig',
      'true',
    ])
  },
)

test('the custom properties give it a size of their own, in the em of the text around it', async () => {
  const page = {...formWith('style="width: 90px"'), css: 'form {--detent-width: 20em; --detent-height: 3em}'}
  expect(await sizeOf(await open('call', page))).toMatchObject({width: 320, height: 48})
  expect(await sizeOf(await open('call', {...page, css: 'form {--detent-width: 20em}'}))).toMatchObject({height: 40})
  expect(await sizeOf(await open('call', {...page, css: 'form {--detent-height: 3em}'}))).toMatchObject({width: 90})
})

test('a rule for `.detent-select` wins over what the select says', async () => {
  const page = {...formWith('style="width: 90px"'), css: '.detent-select {width: 333px}'}
  expect(await sizeOf(await open('call', page))).toMatchObject({width: 333})
})

test('tags start in one line, as high as a single select, and make it taller as they wrap', async () => {
  const options = Array.from({length: 12}, (_, index) => `<option>Option ${index}`).join('')
  const site = await open(
    'element',
    bootstrap(({select}) => select('multiple class="form-select w-50"', options)),
  )
  await site.run(() => Object.assign(document.querySelector('option'), {selected: true}))
  expect(await sizeOf(site)).toMatchObject({width: 450, height: 38})
  await site.run(() =>
    [...document.querySelectorAll('option')].map((option) => Object.assign(option, {selected: true})),
  )
  expect((await sizeOf(site)).height).toBeGreaterThan(80)
})

compare(
  'in a Bootstrap modal it takes text, and Escape closes its list before the modal',
  bootstrap(
    ({select}) => inModal(`<form>${select('class="form-select"')}</form>`).replace('"modal"', '"modal" tabindex="-1"'),
    {
      script: () => addEventListener('load', () => new window.bootstrap.Modal('.modal').show()),
    },
  ),
  async ({page, pick, click, press, look}) => {
    await page.locator('.modal:focus').waitFor()
    await pick('pe')
    await click()
    await press('Escape')
    await look({sent: 'fruit=p', controls: ['fruit'], focus: 'fruit'})
    await press('Escape')
    await look({controls: [], except: ['events', 'focus']})
  },
)
