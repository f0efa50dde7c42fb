import {changed, comparing, entered, formWith, left} from './support/compare.ts'
import {fruit} from './support/site.ts'

const compare = comparing()
const someSelected = '<option selected>Apple<option selected>Fig<option>Pear'

for (const [name, page] of [
  ['single', formWith()],
  ['multiple', formWith('multiple', someSelected)],
]) {
  compare(`Tab goes in and out of a ${name} select in one stop, both ways`, page, async ({click, press, look}) => {
    await click('#before')
    for (const [key, focus, events] of [
      ['Tab', 'fruit', entered],
      ['Tab', 'after', left],
      ['Shift+Tab', 'fruit', entered],
      ['Shift+Tab', 'before', left],
    ]) {
      await press(key)
      await look({focus, events})
    }
  })
}

compare('moving among its tags is no leaving', formWith('multiple', someSelected), async ({click, press, look}) => {
  await click('label')
  await press('ArrowLeft', 'ArrowLeft', 'ArrowRight')
  await look({focus: 'fruit', events: entered})
})

compare('a click on its label focuses it, and one on plain text blurs it', formWith(), async ({click, look}) => {
  await click('label')
  await look({focus: 'fruit', events: entered})
  await click('#text')
  await look({focus: null, events: left})
})

compare(
  'a label around it focuses it once',
  {html: ({select}) => `<form><label><b>Fruit</b> ${select()}</label></form>`},
  async ({click, pick, look}) => {
    await click('b')
    await look({focus: 'fruit', events: entered})
    await pick('fig')
    await look({sent: 'fruit=f', events: changed})
  },
)

for (const [name, focus, blur] of [
  ['the DOM', 'fruit.focus()', 'fruit.blur()'],
  ['jQuery', '$(fruit).trigger("focus")', '$(fruit).trigger("blur")'],
]) {
  compare(`${name} focuses and blurs it`, {...formWith(), uses: ['jquery']}, async ({run, look}) => {
    await run(`${focus}; ${focus}; 0`)
    await look({focus: 'fruit', events: entered})
    await run(`${blur}; 0`)
    await look({focus: null, events: left})
  })
}

compare('it can be focused in the task that shows or enables it', formWith('hidden disabled'), async ({run, look}) => {
  await run(() => Object.assign(document.forms[0].fruit, {hidden: false, disabled: false}).focus())
  await look({focus: 'fruit', events: entered})
})

compare('focus stays where a `change` listener sends it', formWith('onchange="form.after.focus()"'), async (site) => {
  await site.pick('fig')
  await site.look({sent: 'fruit=f', focus: 'after', events: [...entered, ...changed, ...left]})
})

compare('`autofocus` focuses it', formWith('autofocus'), ({look}) => look({focus: 'fruit', except: ['events']}))

compare('its `tabindex` holds', formWith('tabindex="-1"'), async ({click, press, look}) => {
  await click('#before')
  await press('Tab')
  await look({focus: 'after', events: []})
})

compare(
  'htmx hears its `blur` and its `change` once each, with the value',
  {
    uses: ['htmx'],
    html: ({select}) =>
      `<form>${select('hx-get="/log" hx-trigger="blur, change" hx-target="output" hx-swap="beforeend" hx-sync="this:queue all"')}
      <input id="after"></form><output></output>`,
    routes: () => ({'/log': ({search}) => `<i>${search}</i>`}),
  },
  async ({pick, press, expectTexts, look}) => {
    await pick('pe')
    await expectTexts('i', ['?fruit=p'])
    await press('Tab')
    await expectTexts('i', ['?fruit=p', '?fruit=p'])
    await look({focus: 'after'})
  },
)

const required = formWith('required')

compare('a silent `checkValidity()` marks nothing', required, async ({run, look}) => {
  await run(() => document.forms[0].checkValidity())
  await look({valid: [false], marked: [false], focus: null, events: ['invalid fruit']})
})

compare('a refused submit marks and focuses it, until a pick', required, async ({click, pick, press, look}) => {
  await click('#send')
  await look({marked: [true], focus: 'fruit', events: ['invalid fruit', ...entered]})
  await pick('fig')
  await press('Tab')
  await look({valid: [true], marked: [false]})
})

compare('a reset takes the mark away', required, async ({click, run, look}) => {
  await click('#send')
  await run(() => document.forms[0].reset())
  await look({valid: [false], marked: [false]})
})

compare(
  'a refused submit marks every invalid select, not only the first',
  {html: ({select}) => `<form>${select('required')}${select('required', fruit, 'other')}<button>Send</button></form>`},
  async ({click, look}) => {
    await click('button:not([data-part])')
    await look({marked: [true, true], focus: 'fruit'})
  },
)

compare('`setCustomValidity` marks it only once the person has had their turn', formWith(), async (site) => {
  const complain = (message) => site.run((text) => document.forms[0].fruit.setCustomValidity(text), message)
  await complain('No')
  await site.look({valid: [false], marked: [false]})
  await complain('')
  await site.pick('fig')
  await site.press('Tab')
  await complain('No figs')
  await site.look({valid: [false], marked: [true]})
  await complain('')
  await site.look({valid: [true], marked: [false]})
})

compare(
  'jQuery Validation refuses it, puts its message after it, and takes that back after a pick',
  {...required, uses: ['jquery'], script: () => window.$('form').validate({submitHandler() {}})},
  async ({click, pick, texts, look}) => {
    await click('#send')
    await look({marked: [true], focus: 'fruit', more: ['This field is required.']}, await texts('label.error'))
    await pick('fig')
    await look({marked: [false], sent: 'fruit=f', more: []}, await texts('label.error'))
  },
)
