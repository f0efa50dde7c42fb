import {expect, test} from 'vitest'
import {fruit, openSites} from './support/site.ts'

const open = openSites()

/** How many listeners the window and the document have, which only DevTools can tell. */
async function listenerCount(page) {
  const session = await page.context().newCDPSession(page)
  let count = 0
  for (const expression of ['window', 'document']) {
    const {result} = await session.send('Runtime.evaluate', {expression})
    count += (await session.send('DOMDebugger.getEventListeners', {objectId: result.objectId})).listeners.length
  }
  await session.detach()
  return count
}

test('an element that is removed in the middle of a search leaves nothing behind', async () => {
  const {page, run, click, pick, type, expectTexts} = await open('element', {
    html: '<form><i id="hint">Hint</i></form>',
  })
  const markup = `<select name="fruit" multiple="" tabindex="3" aria-describedby="hint">${fruit}</select>`
  const pageNow = async () => [
    await run(() => [document.documentElement.outerHTML, document.adoptedStyleSheets.length]),
    await listenerCount(page),
  ]
  // Playwright adds listeners of its own when it first looks for an element.
  await click('#hint')
  const before = await pageNow()
  await run(
    (html) => document.forms[0].insertAdjacentHTML('beforeend', `<detent-select>${html}</detent-select>`),
    markup,
  )
  await pick('fig')
  await type('zz')
  await expectTexts('[role=status]', [expect.stringContaining('No results')])
  expect(await pageNow()).not.toEqual(before)

  const left = await run(async () => {
    const element = document.querySelector('detent-select')
    element.remove()
    await null
    const [select] = element.children
    const members = [select, ...select.options].flatMap((each) => Reflect.ownKeys(each))
    return [element.innerHTML, select.value, members.filter((name) => !/^\d+$/.test(String(name))).map(String)]
  })
  expect(left).toEqual([markup, 'f', []])
  expect(await pageNow()).toEqual(before)
})

test('an element that is moved keeps its handle and the order of its tags', async () => {
  const {run, pick, type, press, texts} = await open('element', {html: ({select}) => `${select('multiple')}<p></p>`})
  await pick('pear')
  await type('fig')
  await press('Enter')
  const keepsHandle = await run(async () => {
    const element = document.querySelector('detent-select')
    const {handle} = element
    document.querySelector('p').append(element)
    await new Promise(setTimeout)
    return element.handle === handle
  })
  expect([keepsHandle, await texts('[data-part=tag] [data-field]')]).toEqual([true, ['Pear', 'Fig']])
  await expect.poll(() => texts('[role=option]')).toEqual([])
})

test.each([
  ['call', 'the form', '#panel'],
  ['call', 'the select alone', 'select'],
  ['element', 'the form', '#panel'],
  ['element', 'the select alone', 'select'],
])('100 swaps with no `destroy()` free what they replace: by a %s, %s', async (way, _, target) => {
  const field = `<select id="fruit" name="fruit">${fruit}</select>`
  const panel = ({wrap}) =>
    `<form id="panel"><fieldset><label for="fruit">Fruit</label>${wrap(field)}</fieldset></form>`
  const {page, run, ...markup} = await open(way, {uses: ['htmx'], html: panel})
  await run(
    async ([target, html]) => {
      window.gone = []
      document.querySelector('select').focus()
      for (let swap = 0; swap < 100; swap++) {
        const select = document.querySelector('select')
        window.gone.push(new WeakRef(select), new WeakRef(select.nextElementSibling))
        // Every tenth goes while its list is open.
        if (swap % 10 === 0) select.showPicker()
        window.htmx.swap(target, html, {swapStyle: 'outerHTML', settleDelay: 0})
        await new Promise(setTimeout)
      }
    },
    [target, target === 'select' ? field : panel(markup)],
  )
  async function keptCount() {
    await page.requestGC()
    return run(() => window.gone.filter((reference) => reference.deref()).length)
  }
  // V8 may keep one object's getters in the shape that it shares with others, and with them one select and its root.
  await expect.poll(keptCount).toBeLessThanOrEqual(2)
  expect(await markup.state()).toMatchObject({controls: ['fruit'], focus: 'fruit'})
})
