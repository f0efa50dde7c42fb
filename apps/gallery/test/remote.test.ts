import {afterEach, describe, expect, test} from 'vitest'
import {adapters, openGallery} from './support/gallery.ts'

/** Stands before the gallery's own handler, and lets a test hold a request back or answer it otherwise. */
let intercept
const interposer = {
  name: 'interposer',
  enforce: 'pre',
  configurePreviewServer({middlewares}) {
    middlewares.use('/api/cities', (request, response, pass) => {
      const search = Object.fromEntries(new URLSearchParams(request.url.split('?')[1]))
      if (intercept) intercept({...search, response, pass})
      else pass()
    })
  },
}
afterEach(() => {
  intercept = undefined
})

const gallery = openGallery({plugins: [interposer]})
const {press, type, expectTexts} = gallery
const options = '[role=option]'
const expectCount = (count) => expect.poll(() => gallery.example.locator(options).count()).toBe(count)
const expectState = (state) => gallery.page.getByRole('img', {name: `remote is ${state}`, exact: true}).waitFor()

function holdRequests() {
  const held = new Map()
  intercept = (request) => held.set(request.query, request)
  return async (query) => {
    await expect.poll(() => held.has(query)).toBe(true)
    return held.get(query)
  }
}

describe.each(adapters)('in %s', (adapter) => {
  test('a slow answer shows as loading, and one that is overtaken is dropped', async () => {
    const requestFor = holdRequests()
    await gallery.start('remote', adapter)
    await type('rey')
    const older = await requestFor('rey')
    await expectState('loading')
    expect(await gallery.example.getByRole('listbox').getAttribute('aria-busy')).toBe('true')

    await type('kjav')
    const newer = await requestFor('reykjav')
    newer.pass()
    await expectTexts(options, ['Reykjavík Iceland'])
    await expect.poll(() => older.response.destroyed).toBe(true)
    older.pass()
    await press('ArrowDown')
    await expectTexts(options, ['Reykjavík Iceland'])
  })

  test('a failure keeps the text, and can be retried by keyboard', async () => {
    intercept = ({response}) => response.writeHead(500).end()
    await gallery.start('remote', adapter)
    await type('reykjav')
    await expectTexts('.problem', ['The search failed. Try again'])
    await expectState('failed')
    await gallery.expectAccessible()

    intercept = undefined
    await press('Tab', 'Enter')
    await expectTexts(options, ['Reykjavík Iceland'])
    expect(await gallery.example.locator('[role=combobox]:focus').inputValue()).toBe('reykjav')
  })

  test('keys and scrolling bring further pages, and a dropped connection loses none', async () => {
    await gallery.start('remote', adapter)
    await type('san')
    await expectTexts(`${options}:first-of-type`, ['Santiago Chile'])
    await expectCount(30)
    await press('Control+End')
    await expectCount(60)

    intercept = ({response}) => response.destroy()
    await gallery.example.getByRole('listbox').evaluate((menu) => menu.scrollTo(0, menu.scrollHeight))
    await expectState('failed')
    await expectCount(60)
    intercept = undefined
    await gallery.example.getByRole('button', {name: 'Try again'}).click()
    await expectCount(90)
  })
})

test('the example’s own switch takes the server down', async () => {
  await gallery.start('remote')
  await gallery.example.getByLabel('down').check()
  await gallery.example.getByRole('combobox').press('ArrowDown')
  await expectState('failed')
})

test('the server names a bad cursor', async () => {
  const response = await fetch(new URL('api/cities?cursor=-1', gallery.page.url()))
  expect([response.status, (await response.json()).error]).toEqual([400, expect.stringContaining('`cursor`')])
})

// Last, since the page does not ask the server again.
test('on a static host the page searches by itself', async () => {
  intercept = ({response}) => response.writeHead(404).end()
  await gallery.start('remote')
  await type('reykjav')
  await expectTexts(options, ['Reykjavík Iceland'])
})
