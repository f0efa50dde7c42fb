import {
  bindCombobox,
  bindSelect,
  creatable,
  formField,
  matchText,
  remote,
} from '@detent/vanilla'
import {countries} from '../data/countries'
import type {ExampleProps} from '../kit/props'
import {drawLedger} from './draw-ledger'
import {addLanguage, searchLanguages} from './language-server'
import {entriesOf, watchForm} from './ledger'
import {jobs, newsletters, profileFrom} from './profile'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const form = root.querySelector('form')
  const status = root.querySelector('[role=status]')
  if (!form || !status) throw new Error('The markup needs a form and a status.')
  const saves: FormData[] = []

  const job = bindCombobox(form.querySelector('.job'), {
    items: jobs,
    filter: matchText(),
    allowCustomText: true,
    form: formField({name: 'job', required: true}),
    inspect,
  })
  const country = bindSelect(form.querySelector('.country'), {
    items: countries,
    form: formField({name: 'country', autoComplete: 'country'}),
    inspect,
  })
  const newsletter = bindSelect(form.querySelector('.newsletter'), {
    items: newsletters,
    defaultSelectedItem: profileFrom().newsletter,
    form: formField({name: 'newsletter'}),
    inspect,
  })
  const languages = bindCombobox(form.querySelector('.languages'), {
    source: remote(searchLanguages),
    create: creatable(addLanguage),
    multiple: true,
    form: formField({name: 'languages'}),
    inspect,
  })

  form.addEventListener('submit', (event) => {
    event.preventDefault()
    saves.push(new FormData(form))
    const saved = profileFrom(saves.at(-1))
    job.setOptions({defaultSelectedItem: saved.job})
    country.setOptions({defaultSelectedItem: saved.country})
    newsletter.setOptions({defaultSelectedItem: saved.newsletter})
    languages.setOptions({defaultSelectedItems: saved.languages})
    status.textContent = `Saves: ${saves.length}`
    drawLedger(form, entriesOf(form), saves)
  })
  const stopWatching = watchForm(form, (entries) => drawLedger(form, entries, saves))

  return {
    destroy() {
      stopWatching()
      for (const picker of [job, country, newsletter, languages]) picker.destroy()
    },
  }
}
