import {expect, test} from 'vitest'
import {openSites} from './support/site.ts'

const open = openSites()
const cities = [
  {value: 12, label: 'Lima', group: 'Peru', description: 'The capital'},
  {value: 13, label: 'Limassol', group: 'Cyprus'},
  {value: 14, label: 'Limoges', group: 'France', disabled: true},
  {value: 15, label: 'Oslo'},
]
const matching = (query) => cities.filter(({label}) => label.toLowerCase().includes(query.toLowerCase()))
const rows = '[data-part=item] [data-field=label]'
const tags = '[data-part=tag] [data-field=label]'

/** A page under the strict policy, whose server holds every request until the test answers it. */
async function openSearch({attributes = 'src="/cities.json"', select = '', options = ''} = {}) {
  const requests = []
  const site = await open('element', {
    isStrict: true,
    html: ({wrap}) => `<form action="/sent"><label for="city">City</label>
      ${wrap(`<select id="city" name="city" ${select}>${options}</select>`, attributes)}
      <button id="send">Send</button><button id="restore" type="reset">Reset</button></form>`,
    routes: () => ({
      '/cities.json': (url, response, request) => void requests.push({url, response, request}),
      '/sent': ({search}) => `<h1>${search}</h1>`,
      '/flag.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
    }),
  })
  /** Waits for the request for this text, and takes it from those that are held. */
  async function requestFor(query, name = 'q') {
    const place = () => requests.findIndex(({url}) => url.searchParams.get(name) === query)
    await expect.poll(place).toBeGreaterThan(-1)
    const [held] = requests.splice(place(), 1)
    return {...held, answer: (body = matching(query)) => held.response.end(JSON.stringify(body))}
  }
  const answer = async (query, body) => (await requestFor(query)).answer(body)
  const expectSent = (sent) => expect.poll(async () => (await site.state()).sent).toBe(sent)
  return {...site, requests, requestFor, answer, expectSent, input: site.page.getByRole('combobox')}
}

test('a slow answer shows that it is loading, and then its groups, descriptions and disabled rows', async () => {
  const {click, type, press, answer, expectTexts, expectSent} = await openSearch()
  await click()
  await type('lim')
  await expectTexts('[data-status]', ['Loading'])
  await expectTexts('[data-part=empty]', [])
  await answer('lim')
  await expectTexts(rows, ['Lima', 'Limassol', 'Limoges'])
  await expectTexts('[data-status]', [])
  await expectTexts('[data-part=group]', ['Peru', 'Cyprus', 'France'])
  await expectTexts('[data-field=description]', ['The capital'])
  await expectTexts('[aria-disabled=true]', ['Limoges'])
  await press('Enter')
  await expectSent('city=12')
})

test('an answer with nothing in it says so', async () => {
  const {click, answer, expectTexts} = await openSearch()
  await click()
  await answer('', [])
  await expectTexts('[data-part=empty]', ['No results'])
})

test('answers that come out of order leave the newest on show', async () => {
  const {click, type, requestFor, expectTexts, texts, page} = await openSearch()
  await click()
  await type('l')
  const early = await requestFor('l')
  await type('ima')
  ;(await requestFor('lima')).answer()
  await expectTexts(rows, ['Lima', 'Limassol'])
  early.answer()
  await page.waitForTimeout(100)
  expect(await texts(rows)).toEqual(['Lima', 'Limassol'])
})

test('an Enter that comes before the answer takes the row that the text names, and the submit after it waits', async () => {
  const {click, type, press, answer, page, expectTexts} = await openSearch()
  await click()
  await type('lima')
  await press('Enter')
  await page.evaluate(() => document.forms[0].requestSubmit())
  await answer('lima', matching('lima').reverse())
  await expectTexts('h1', ['?city=12'])
})

test('a value that is selected already is the same value in an answer, and is never sent twice', async () => {
  const options = '<option value="12" selected>Lima</option>'
  const {click, answer, page, expectTexts, expectSent, run} = await openSearch({select: 'multiple', options})
  const row = (name) => page.getByRole('option', {name})
  await page.getByRole('combobox').click()
  await answer('')
  await expectTexts('[aria-selected=true] [data-field=label]', ['Lima'])
  await row('Oslo').click()
  await expectSent('city=12&city=15')
  for (const sent of ['city=15', 'city=12&city=15']) {
    await row('Lima The capital').click()
    await expectSent(sent)
  }
  await expectTexts(tags, ['Oslo', 'Lima'])
  expect(await run(() => document.forms[0].city.length)).toBe(2)
  await page.keyboard.press('Escape')
  await click('#restore')
  await expectSent('city=12')
})

test('a select that started empty can be cleared, and reset, to empty', async () => {
  const {pick, click, answer, page, expectSent, input} = await openSearch()
  await pick('oslo')
  await answer('oslo')
  await expectSent('city=15')
  await page.getByRole('button', {name: 'Clear'}).click()
  await expectSent('')
  await pick('oslo')
  await expectSent('city=15')
  await click('#restore')
  await expectSent('')
  expect(await input.inputValue()).toBe('')
})

test('pages load as the list is scrolled, with the cursor that the server gave', async () => {
  const {click, requestFor, page, run, expectSent, requests} = await openSearch()
  const menu = page.getByRole('listbox')
  await click()
  for (const start of [0, 90, 180, 270]) {
    const {url, answer} = await requestFor('')
    expect(url.searchParams.get('cursor')).toBe(start ? `after ${start}&` : null)
    const before = await menu.evaluate(({scrollTop}) => scrollTop)
    const items = Array.from({length: 90}, (_, index) => ({value: start + index, label: `Town ${start + index}`}))
    answer({items, cursor: start < 270 ? `after ${start + 90}&` : null})
    await expect
      .poll(() => run(() => document.querySelector('detent-select').handle.getFacts().rowCount))
      .toBe(start + 90)
    // The row that was last in view is there still.
    if (before) expect(await page.getByRole('option', {name: `Town ${start - 1}`}).evaluate(isInView)).toBe(true)
    await menu.evaluate((element) => element.scrollTo(0, 1e6))
  }
  await page.getByRole('option', {name: 'Town 359'}).click()
  await expectSent('city=359')
  expect(requests).toEqual([])
})

function isInView(row) {
  const {x, y, height} = row.getBoundingClientRect()
  return row.contains(document.elementFromPoint(x + 5, y + height / 2))
}

const failures = {
  'a status of 500': [(response) => response.writeHead(500).end('[]'), 'answered with the status 500'],
  'a broken connection': [(response) => response.write('[', () => response.destroy()), 'could not be reached'],
  'a page of HTML': [
    (response) => response.writeHead(200, {'content-type': 'text/html'}).end('<!doctype html>Sign in'),
    'did not answer with JSON. Its answer (text/html) begins "<!doctype html>Sign in"',
  ],
  'no body': [(response) => response.end(), 'did not answer with JSON'],
  '`null`': [(response) => response.end('null'), 'wrong shape'],
  'another shape': [(response) => response.end('{"results": []}'), 'wrong shape. It must be [{value, label}]'],
  'items with other names': [(response) => response.end('[{"id": 1, "text": "A"}]'), 'no `value`'],
  'an item with no label': [
    (response) => response.end('[{"value": 1, "label": "A"}, {"value": 2}]'),
    'Item 1 is {"value":2}',
  ],
  'a cursor that is an object': [(response) => response.end('{"items": [], "cursor": {}}'), '`cursor`'],
}

test.each(Object.entries(failures))(
  '%s shows with a retry, is named in the console, and loses nothing',
  async (_, [fail, cause]) => {
    const site = await openSearch({select: 'multiple', options: '<option value="15" selected>Oslo</option>'})
    await site.input.focus()
    await site.type('lima')
    fail((await site.requestFor('lima')).response)
    await site.expectTexts('[data-status]', ['Loading failed'])
    expect(site.problems.splice(0)).toEqual([expect.stringContaining(cause)])
    expect(await site.input.inputValue()).toBe('lima')
    expect(await site.state()).toMatchObject({sent: 'city=15', shown: ['Oslo']})

    await site.page.getByRole('button', {name: 'Try again'}).click()
    await site.answer('lima')
    await site.expectTexts(rows, ['Lima', 'Limassol'])
    await site.press('Enter')
    expect(await site.state()).toMatchObject({sent: 'city=15&city=12', events: ['input city', 'change city']})
  },
)

test('a later page that fails keeps the rows, and the keyboard reaches its retry', async () => {
  const {click, press, answer, requestFor, expectTexts, problems, state} = await openSearch()
  await click()
  await answer('', {items: matching('oslo'), cursor: 2})
  ;(await requestFor('')).response.writeHead(503).end()
  await expectTexts('[data-status]', ['Loading failed'])
  expect(problems.splice(0)).toEqual([
    expect.stringMatching(/\/cities\.json\?q=&cursor=2 answered with the status 503/),
  ])
  await expectTexts(rows, ['Oslo'])
  await press('Tab')
  await expectTexts('button:focus', ['Try again'])
  await press('Enter')
  await answer('', {items: matching('limas')})
  await expectTexts(rows, ['Oslo', 'Limassol'])
  await expectTexts('input:focus', [''])
  expect((await state()).events).toEqual(['focus city', 'focusin city'])
})

test('the text is encoded, under its own name and beside the parameters of `src`', async () => {
  const attributes = 'src="cities.json?kind=a%26b&term=old" query-param="term"'
  const {click, page, requestFor} = await openSearch({attributes})
  const text = 'a&b=c #?+%20 São/東'
  await click()
  await page.keyboard.insertText(text)
  const {url, request} = await requestFor(text, 'term')
  expect([...url.searchParams]).toEqual([
    ['kind', 'a&b'],
    ['term', text],
  ])
  expect(request.headers.accept).toBe('application/json')
})

test('`min-length` asks for more text before it asks the server', async () => {
  const {click, type, answer, expectTexts, requests} = await openSearch({
    attributes: 'src="/cities.json" min-length="3"',
  })
  await click()
  await type('os')
  await expectTexts('[data-part=popup] > *', ['Type at least 3 characters'])
  await expectTexts('[role=status]', [expect.stringMatching(/^Type at least 3 characters\s*$/)])
  await type('l')
  await answer('osl')
  await expectTexts(rows, ['Oslo'])
  expect(requests).toEqual([])
})

test('a new `src` is asked afresh, and the value stays', async () => {
  const {click, run, answer, requestFor, expectTexts, expectSent} = await openSearch({
    options: '<option value="15">Oslo',
  })
  await click()
  await answer('')
  await expectTexts(rows, ['Lima', 'Limassol', 'Limoges', 'Oslo'])
  await run(() => document.querySelector('detent-select').setAttribute('src', '/cities.json?in=pe'))
  ;(await requestFor('pe', 'in')).answer(matching('limas'))
  await expectTexts(rows, ['Limassol'])
  await expectSent('city=15')
})

test('`create` offers a value that the server does not know', async () => {
  const {click, type, press, answer, expectTexts, expectSent} = await openSearch({
    attributes: 'src="/cities.json" create',
  })
  await click()
  await type('Ys')
  await answer('Ys')
  await expectTexts('[data-part=create][data-highlighted]', ['Create “Ys”'])
  await press('Enter')
  await expectSent('city=Ys')
})

test('labels, groups and descriptions stay text, from a server and from markup', async () => {
  const markup = '<img src=x onerror=alert(1)><b>&amp;'
  const escaped = markup.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  const options = `<option selected value="1" data-description="${escaped}">${escaped}</option>`
  const {input, page, answer, expectTexts, run, expectSent} = await openSearch({select: 'multiple', options})
  await input.focus()
  await page.keyboard.press('ArrowDown')
  await answer('', [{value: '"><b>', label: markup, group: markup, description: markup, icon: '/flag.svg'}])
  await expectTexts('[data-part=menu] :is([data-part=group], span[data-field])', [markup, markup, markup])
  await page.getByRole('option').click()
  expect(await page.locator('[data-part=tag] span[data-field]').allTextContents()).toEqual(Array(4).fill(markup))
  await expectSent('city=1&city=%22%3E%3Cb%3E')
  const images = () => run(() => [...document.querySelectorAll('img,b')].map((each) => each.naturalWidth))
  await expect.poll(images).toEqual([8, 8])
})
