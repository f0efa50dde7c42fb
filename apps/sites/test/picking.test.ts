import {changed, comparing, entered, formWith, left} from './support/compare.ts'
import {fruit} from './support/site.ts'

const compare = comparing()

compare('typing a name and pressing Enter picks it, and the next name starts afresh', formWith(), async (site) => {
  await site.pick('pe')
  await site.look({sent: 'fruit=p', shown: ['Pear'], events: [...entered, ...changed]})
  await site.page.waitForTimeout(site.way === 'plain' ? 1100 : 0)
  await site.pick('fi')
  await site.look({sent: 'fruit=f', events: changed})
})

compare('typing straight after a pick does not add to its label', formWith(), async (site) => {
  await site.pick('fig')
  await site.type('pe')
  await site.press('Tab')
  await site.look({sent: 'fruit=p', shown: ['Pear'], focus: 'after'})
})

compare(
  'the match that starts with the text is taken before one that only holds it',
  formWith('', '<option>Apple<option>Grape<optgroup label="Late"><option disabled>Peach<option>Pear</optgroup>'),
  async ({pick, look}) => {
    await pick('pe')
    await look({sent: 'fruit=Pear'})
  },
)

compare(
  'a text that is meant for Cherry does not pick "Choose"',
  formWith('', `${fruit}<option>Cherry`),
  async (site) => {
    await site.pick('ch')
    await site.look({sent: 'fruit=Cherry'})
  },
)

compare('Tab keeps what typing has found', formWith(), async ({click, press, type, look}) => {
  await click('#before')
  await press('Tab')
  await type('fi')
  await press('Tab')
  await look({sent: 'fruit=f', events: [...entered, ...changed, ...left]})
})

compare('Down goes from "Choose" to the first fruit, open or closed', formWith(), async ({click, press, run, look}) => {
  await click()
  await press('ArrowDown', 'Enter')
  await look({sent: 'fruit=a'})
  await run(() => document.forms[0].reset())
  await press('ArrowDown', 'Tab')
  await look({sent: 'fruit=a', focus: 'after'})
})

compare(
  'picking what is picked already is no change',
  formWith('', '<option>Apple<option selected>Fig'),
  async (site) => {
    await site.click()
    await site.press('Enter')
    await site.look({sent: 'fruit=Fig', events: entered})
  },
)

compare(
  'a text that matches nothing changes nothing',
  formWith('', '<option>Apple<option selected>Fig'),
  async (site) => {
    await site.pick('zzz')
    await site.press('Tab')
    await site.look({sent: 'fruit=Fig', shown: ['Fig'], events: [...entered, ...left]})
  },
)

compare(
  'a first option with an empty value can be picked again',
  formWith('', '<option value="">All fruit<option selected>Apple'),
  async ({pick, look}) => {
    await pick('all')
    await look({sent: 'fruit=', shown: ['All fruit'], events: [...entered, ...changed]})
  },
)

const lists = {
  'an option after a group': [
    '<option>One<optgroup label="G"><option>Two</optgroup><option>Three',
    ['One', '[G]', '> Two', 'Three'],
  ],
  'groups with one label': [
    '<optgroup label="G"><option>One</optgroup><option>Two</option><optgroup label="G"><option>Three</optgroup>',
    ['[G]', '> One', 'Two', '[G]', '> Three'],
  ],
  indents: ['<option>Fruit<option>&nbsp;&nbsp;Apple<option>\n &nbsp;Fig', ['Fruit', '\xa0\xa0Apple', '\xa0Fig']],
  rules: [
    '<option>One</option><hr><option>Two</option><hr><optgroup label="G"><option>Three</optgroup>',
    ['One', '---', 'Two', '---', '[G]', '> Three'],
  ],
  'a legend': ['<optgroup><legend>Stone</legend><option>Plum</optgroup>', ['[Stone]', '> Plum']],
  'a first option with an empty value': ['<option value="">All fruit<option>Apple', ['All fruit', 'Apple']],
  'a later option with an empty value': ['<option>Apple<option value="">None', ['Apple', 'None']],
  'options that classes and styles hide': [
    '<option>One<option class="gone">Two<option data-old>Three</option><optgroup class="gone" label="G"><option>Four',
    ['One'],
  ],
}

for (const [name, [options, listed]] of Object.entries(lists)) {
  compare(`it lists ${name}`, {...formWith('', options), css: '.gone,[data-old]{display:none}'}, async (site) => {
    await site.click()
    await site.look({more: listed}, await site.run(() => window.probe.listedBy(document.forms[0].fruit)))
  })
}

compare(
  'an option is hidden and shown again by a class around it',
  {...formWith(), css: '.short [value=f]{display:none}'},
  async ({click, press, run, look}) => {
    for (const listed of [
      ['Choose', 'Apple', 'Pear'],
      ['Choose', 'Apple', 'Fig', 'Pear'],
    ]) {
      await run(() => document.body.classList.toggle('short'))
      await click()
      await look({more: listed}, await run(() => window.probe.listedBy(document.forms[0].fruit)))
      await press('Escape')
    }
  },
)

const scripts = {
  '`value`': [() => Object.assign(document.forms[0].fruit, {value: 'f'}), 'Fig'],
  '`selectedIndex`': [() => Object.assign(document.forms[0].fruit, {selectedIndex: 1}), 'Apple'],
  '`options.selectedIndex`': [() => Object.assign(document.forms[0].fruit.options, {selectedIndex: 1}), 'Apple'],
  '`selected`': [() => Object.assign(document.forms[0].fruit[3], {selected: true}), 'Pear'],
  '`defaultSelected`': [() => Object.assign(document.forms[0].fruit[2], {defaultSelected: true}), 'Fig'],
  '`add`': [() => document.forms[0].fruit.add(new Option('Plum', 'l', true, true)), 'Plum'],
  '`remove`': [() => document.forms[0].fruit.remove(0), 'Apple'],
  '`length`': [() => Object.assign(document.forms[0].fruit, {length: 0}), ''],
  "jQuery's `val`": [() => window.$('#fruit').val('p').trigger('change'), 'Pear'],
}

for (const [name, [script, label]] of Object.entries(scripts)) {
  compare(`it shows what a script sets by ${name}`, {...formWith(), uses: ['jquery']}, async ({run, look}) => {
    await run(`void (${script})()`)
    await look({shown: [label], events: []})
  })
}

compare('a reset brings back the default, unless it is cancelled', formWith(), async ({pick, click, run, look}) => {
  await pick('fig')
  await run(() => document.forms[0].addEventListener('reset', (event) => event.preventDefault(), {once: true}))
  await click('#restore')
  await look({sent: 'fruit=f'})
  await click('#restore')
  await look({sent: 'fruit=', shown: ['Choose']})
})

compare(
  'a disabled fieldset disables it, when it is moved into one too',
  {html: ({select}) => `<form><span>${select()}</span><fieldset disabled></fieldset></form>`},
  async ({run, look}) => {
    await run(() => document.querySelector('fieldset').append(document.querySelector('span').firstElementChild))
    await look({disabled: [true], sent: ''})
    await run(() => document.querySelector('fieldset').removeAttribute('disabled'))
    await look({disabled: [false], sent: 'fruit='})
  },
)

/** Adds an option to the selection of a list box, or picks it by name. */
async function add({way, page, click, type, press, settle}, label) {
  if (way === 'plain') {
    await page.getByRole('option', {name: label}).click({modifiers: ['Control']})
    return settle()
  }
  await click()
  await page.getByRole('combobox').focus()
  await type(label)
  await press('Enter')
}

for (const [name, options, sent] of [
  ['one with an empty value', '<option value="" selected>None', 'fruit=&fruit=Fig'],
  ['a disabled one', '<option selected disabled>Apple', 'fruit=Fig'],
]) {
  compare(`a pick in a multiple select keeps ${name}`, formWith('multiple', `${options}<option>Fig`), async (site) => {
    await add(site, 'Fig')
    await site.look({sent, events: [...entered, ...changed]})
  })
}
