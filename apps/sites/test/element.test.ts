import axe from 'axe-core'
import {describe, expect, test} from 'vitest'
import {comparing} from './support/compare.ts'
import {fruit, openSites} from './support/site.ts'

const open = openSites()
const compare = comparing(open)
const tags = '[data-part=tag] [data-field=label]'
const several = '<option selected>Apple<option selected>Fig<option selected>Pear<option>Plum<option disabled>Sloe'

async function openWith(attributes, field, more = {}) {
  const site = await open('element', {
    isStrict: true,
    html: `<main><form action="/sent"><label for="fruit">Fruit</label><detent-select ${attributes}>${field}</detent-select>
      <button id="send">Send</button><button id="restore" type="reset">Reset</button></form></main>`,
    routes: () => ({
      '/sent': ({search}) => `<h1>${search}</h1>`,
      '/fig.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    }),
    ...more,
  })
  return {
    ...site,
    control: site.page.getByRole('combobox', {name: 'Fruit'}),
    sent: async () => decodeURIComponent((await site.state()).sent),
    set: (name, value) =>
      site.run(
        ([name, value]) =>
          document.querySelector('detent-select')[value === null ? 'removeAttribute' : 'setAttribute'](name, value),
        [name, value],
      ),
    async expectAccessible() {
      await site.page.evaluate(axe.source)
      const {violations} = await site.page.evaluate(() => window.axe.run('form', {preload: false}))
      expect(violations.flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html}`))).toEqual([])
    },
  }
}

const select = (attributes = '', options = fruit) => `<select id="fruit" name="fruit" ${attributes}>${options}</select>`

describe('its attributes', () => {
  test('`search="off"` gives a select with typeahead and no text field', async () => {
    const {control, type, press, page, state, expectAccessible} = await openWith('search="off"', select())
    expect([await page.locator('input').count(), await control.textContent()]).toEqual([0, 'Choose'])
    await press('Tab')
    await type('pe')
    await expectAccessible()
    await press('Enter', 'Tab')
    expect(await state()).toMatchObject({
      sent: 'fruit=p',
      shown: ['Pear'],
      focus: 'send',
      events: ['focus fruit', 'focusin fruit', 'input fruit', 'change fruit', 'blur fruit', 'focusout fruit'],
    })
    await control.click()
    await page.getByRole('option', {name: 'Choose'}).click()
    expect(await state()).toMatchObject({sent: 'fruit=', shown: ['Choose']})
  })

  test('`search="off"` has tags too', async () => {
    const {control, page, press, expectTexts, expectAccessible} = await openWith(
      'search="off"',
      select('multiple', several),
    )
    await control.click()
    await page.getByRole('option', {name: 'Plum'}).click()
    await expectAccessible()
    await press('Escape', 'ArrowLeft', 'ArrowLeft', 'Delete')
    await expectTexts(tags, ['Apple', 'Fig', 'Plum'])
  })

  test('the search goes off and on again with its value, its focus and its handle', async () => {
    const {pick, set, state, run, page} = await openWith('', select())
    await run(() => {
      window.heard = []
      window.handle = document.querySelector('detent-select').handle
      window.handle.subscribe(({selectedItem}) => window.heard.push(selectedItem?.label))
    })
    await pick('fig')
    await state()
    for (const [search, inputs] of [
      ['off', 0],
      [null, 1],
    ]) {
      await set('search', search)
      expect(await page.locator('input').count()).toBe(inputs)
      expect(await state()).toMatchObject({shown: ['Fig'], focus: 'fruit', events: []})
    }
    await run(() => window.handle.selectItem({value: 'p', label: 'Pear'}))
    expect(await run(() => [window.heard.at(-1), document.forms[0].fruit.length])).toEqual(['Pear', 4])
  })

  test('`create` adds options, and `separators` end them', async () => {
    const {control, type, press, sent, set, texts} = await openWith(
      'create separators=";,"',
      select('multiple', '<option>Fig'),
    )
    await control.focus()
    await type('Kiwi;fig,Sloe')
    await press('Enter')
    expect([await texts(tags), await sent()]).toEqual([['Kiwi', 'Fig', 'Sloe'], 'fruit=Fig&fruit=Kiwi&fruit=Sloe'])
    await set('create', 'false')
    await type('Date')
    expect(await texts('[data-part=popup] > *')).toEqual(['No results'])
  })

  test('`max-selected` stops further picks, until it is raised', async () => {
    const {control, type, press, sent, set} = await openWith('max-selected="3"', select('multiple', several))
    await control.focus()
    await type('plum')
    await press('Enter')
    expect(await sent()).toBe('fruit=Apple&fruit=Fig&fruit=Pear')
    await set('max-selected', '4')
    await press('Enter')
    expect(await sent()).toBe('fruit=Apple&fruit=Fig&fruit=Pear&fruit=Plum')
  })

  test('`max-tags` counts the tags that it does not draw, and all are sent', async () => {
    const {page, texts, sent, set, expectAccessible} = await openWith('max-tags="1"', select('multiple', several))
    expect(await texts(`${tags},[data-more]`)).toEqual(['Apple', '+2'])
    expect(await page.getByText('+2').getAttribute('title')).toBe('Fig, Pear')
    expect(await sent()).toBe('fruit=Apple&fruit=Fig&fruit=Pear')
    await expectAccessible()
    await set('max-tags', null)
    expect(await texts(`${tags},[data-more]`)).toEqual(['Apple', 'Fig', 'Pear'])
  })

  test('`select-all` selects what is on offer and enabled, in one change', async () => {
    const {control, page, press, state, sent, expectAccessible} = await openWith(
      'select-all',
      select('multiple', several),
    )
    await control.click()
    await state()
    await page.getByRole('checkbox', {name: 'Select all'}).click()
    expect(await state()).toMatchObject({shown: ['Apple,Fig,Pear,Plum'], events: ['input fruit', 'change fruit']})
    await expectAccessible()
    await press('Tab', 'Space')
    expect(await sent()).toBe('')
  })

  test('`placeholder` is shown while nothing is chosen', async () => {
    const {control, set} = await openWith('placeholder="Any fruit"', select())
    expect(await control.getAttribute('placeholder')).toBe('Any fruit')
    await set('placeholder', null)
    expect(await control.getAttribute('placeholder')).toBe('Choose')
  })

  test('one that cannot be read is named in the console, and the others hold', async () => {
    const {problems, texts} = await openWith('max-selected="many" max-tags="2"', select('multiple', several))
    expect(problems.splice(0)).toEqual([
      expect.stringContaining('`max-selected` must be a whole number, but is "many"'),
    ])
    expect(await texts('[data-more]')).toEqual(['+1'])
  })

  test('each is an option of `enhanceSelect`, which refuses a bad one and stays as it was', async () => {
    const {run, texts} = await open('call', {html: select('multiple', several)})
    const enhance = (options) =>
      run((given) => void window.Detent.enhanceSelect(document.querySelector('select'), given), options)
    await enhance({maxTags: 2, search: 'off', selectAll: true})
    await expect(enhance({maxTags: '1'})).rejects.toThrow('`maxTags` must be a whole number, but is "1"')
    expect([await texts('[data-more]'), await texts('input')]).toEqual([['+1'], []])
  })

  test('`options` takes what no attribute can, even before the element is defined', async () => {
    const script = () => {
      document.querySelector('detent-select').options = {placeholder: 'Lost', renderRow: ({label}) => `${label}!`}
    }
    const {control, texts} = await openWith('placeholder="Won"', select('', '<option value=""><option>Fig'), {script})
    await control.click()
    expect([await texts('[role=option]'), await control.getAttribute('placeholder')]).toEqual([['Fig!'], 'Won'])
  })
})

describe('its options', () => {
  const described = '<option value=""><option data-description="Sweet" data-icon="/fig.svg">Fig<option>Pear'

  test('show their description and their icon in the row and in the tag', async () => {
    const {control, page, texts, expectAccessible} = await openWith('', select('multiple', described))
    await control.click()
    await page.getByRole('option', {name: 'Fig Sweet'}).click()
    expect(await texts('[data-field=description]')).toEqual(['Sweet', 'Sweet'])
    expect(await page.locator('img[src="/fig.svg"][alt=""]:visible').count()).toBe(2)
    await expectAccessible()
  })

  test("show the chosen one's icon in a single select", async () => {
    const {pick, page} = await openWith('', select('', described))
    await pick('fig')
    expect(await page.locator('[data-frame] img:visible').getAttribute('src')).toBe('/fig.svg')
    await pick('pear')
    expect(await page.locator('[data-frame] img').count()).toBe(0)
  })

  test('that are selected and disabled cannot be removed', async () => {
    const {control, press, page, expectTexts, run} = await openWith(
      '',
      select('multiple', '<option selected disabled>Sloe<option selected>Fig'),
    )
    await page.getByRole('button', {name: 'Clear'}).click()
    await control.focus()
    await press('Backspace', 'ArrowLeft', 'Delete')
    await expectTexts('[data-part=tag][data-locked] [data-field]', ['Sloe'])
    await expectTexts('[data-part=clear-button],[data-part=tag-remove]', [])
    expect(await run(() => document.forms[0].fruit.selectedOptions.length)).toBe(1)
  })

  test('are not removed by typing their name again, nor is a longer name added for it', async () => {
    const {control, type, press, sent} = await openWith('', select('multiple', '<option selected>Pear<option>Pearmain'))
    await control.focus()
    await type('pear')
    await press('Enter')
    expect(await sent()).toBe('fruit=Pear')
  })

  test('are listed after a click beside the tags', async () => {
    const {page, control} = await openWith('', select('multiple', several), {css: 'select {padding: 12px}'})
    await page.locator('[data-frame]').click({position: {x: 30, y: 2}})
    expect(await control.getAttribute('aria-expanded')).toBe('true')
  })
})

describe('around a text input', () => {
  const input = (attributes = 'value="Fig, Pear"') => `<input id="fruit" name="fruit" data-list ${attributes}>`

  test('it edits the list as tags, and leaves the text alone until it changes', async () => {
    const {control, type, press, state, expectAccessible} = await openWith('', input())
    expect(await state()).toMatchObject({values: ['Fig, Pear'], shown: ['Fig,Pear']})
    await control.focus()
    await press('Backspace')
    await type('Kiwi,Fig,Blood orange')
    await expectAccessible()
    await press('Enter')
    const {values, events} = await state()
    expect(values).toEqual(['Fig,Kiwi,Blood orange'])
    expect(events.filter((event) => event === 'change fruit')).toHaveLength(3)
  })

  test('what is typed last is sent, with no separator after it', async () => {
    const {control, type, page, expectTexts} = await openWith('separators=" "', input('value="a b" required'))
    await control.focus()
    await type('c d')
    await page.click('#send')
    await expectTexts('h1', ['?fruit=a+b+c+d'])
  })

  test('its datalist is on offer, and without `create` nothing else is', async () => {
    const list = '<datalist id="known"><option value="Apple"><option value="p">Pear</datalist>'
    const {control, type, press, texts, sent} = await openWith('create="false"', input('list="known"') + list)
    await control.click()
    expect(await texts('[role=option]')).toEqual(['Apple', 'Pear'])
    await type('pe')
    await press('Enter')
    await type('Kiwi')
    await press('Enter', 'Tab')
    expect([await texts(tags), await sent()]).toEqual([['Pear'], 'fruit=p'])
  })

  test('`readonly` keeps its tags', async () => {
    const {control, press, sent} = await openWith('', input('value="Fig" readonly'))
    await control.focus()
    await press('Backspace', 'a', 'Comma')
    expect(await sent()).toBe('fruit=Fig')
  })

  compare(
    'it follows scripts, a reset and validation as the plain input does',
    {html: ({wrap}) => `<form>${wrap(input('value="Fig" required'))}<button id="send">Send</button></form>`},
    async ({run, click, look}) => {
      await run(() => void Object.assign(document.forms[0].fruit, {value: 'Kiwi,Sloe'}))
      await look({shown: ['Kiwi,Sloe'], events: []})
      await run(() => void Object.assign(document.forms[0].fruit, {value: ''}))
      await click('#send')
      await look({marked: [true], focus: 'fruit'})
      await run(() => document.forms[0].reset())
      await look({shown: ['Fig'], marked: [false]})
    },
  )
})

describe('the one file', () => {
  test.each([
    ['de-AT', 'Keine Ergebnisse'],
    ['zh-TW', '沒有結果'],
    ['constructor', 'No results'],
  ])('speaks the language of a page in %s', async (lang, text) => {
    const {control, type, texts} = await openWith('', select(), {lang})
    await control.focus()
    await type('zzz')
    expect(await texts('[data-part=empty]')).toEqual([text])
  })

  test.each([
    ['brings its stylesheet', '', 'solid'],
    ['leaves it out for a page that has its own', 'detent-select {--detent-stylesheet: none}', 'none'],
  ])('%s', async (_, css, outline) => {
    const {run} = await openWith('', select(), {css})
    expect(await run(() => getComputedStyle(document.querySelector('[data-frame]')).outlineStyle)).toBe(outline)
  })

  test('loads twice, before the markup is parsed, and beside the other builds', async () => {
    const head = ['element.js', 'element.js?again', 'global.js'].map(
      (name) => `<script src="/detent/detent.${name}"></script>`,
    )
    const {run, pick, state} = await openWith('', select(), {head: head.join('')})
    const isSameHandle = () =>
      window.Detent.enhanceSelect(document.querySelector('select')) === document.querySelector('detent-select').handle
    expect(await run(isSameHandle)).toBe(true)
    await pick('fig')
    expect(await state()).toMatchObject({controls: ['fruit'], sent: 'fruit=f'})
  })

  test('works in a shadow root', async () => {
    const html = `<div><template shadowrootmode="open"><label>Fruit <detent-select>${select()}</detent-select></label></template></div>`
    const {page, type, press} = await open('element', {html, isStrict: true})
    await page.getByText('Fruit').click({position: {x: 3, y: 3}})
    await type('pe')
    await press('Enter')
    expect(await page.locator('select').evaluate(({value, offsetWidth}) => [value, offsetWidth])).toEqual(['p', 1])
  })

  test('says so when it has no field', async () => {
    const {problems} = await openWith('', '<textarea></textarea>')
    expect(problems.splice(0)).toEqual([expect.stringContaining('holds no <select> and no text input')])
  })
})
