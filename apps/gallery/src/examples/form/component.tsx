import {
  creatable,
  formField,
  HiddenSelect,
  matchText,
  remote,
  useCombobox,
  useSelect,
} from '@detent/react'
import {useState} from 'react'
import {countries} from '../data/countries'
import {Marked} from '../kit/marked'
import type {ExampleProps} from '../kit/props'
import {addLanguage, searchLanguages} from './language-server'
import {LedgerTable} from './ledger-table'
import {jobs, newsletters, profileFrom} from './profile'
import {SavingForm} from './saving-form'

export default function ProfileForm({inspect}: ExampleProps) {
  const [saves, setSaves] = useState<FormData[]>([])
  const saved = profileFrom(saves.at(-1))
  const job = useCombobox({
    items: jobs,
    filter: matchText(),
    allowCustomText: true,
    defaultSelectedItem: saved.job,
    form: formField({name: 'job', required: true}),
    inspect,
  })
  const country = useSelect({
    items: countries,
    defaultSelectedItem: saved.country,
    form: formField({name: 'country', autoComplete: 'country'}),
    inspect,
  })
  const newsletter = useSelect({
    items: newsletters,
    defaultSelectedItem: saved.newsletter,
    form: formField({name: 'newsletter'}),
    inspect,
  })
  const languages = useCombobox({
    source: remote(searchLanguages),
    create: creatable(addLanguage),
    multiple: true,
    defaultSelectedItems: saved.languages,
    form: formField({name: 'languages'}),
    inspect,
  })
  return (
    <SavingForm onSave={(data) => setSaves((earlier) => [...earlier, data])}>
      <div className="fields">
        <div className="picker">
          <label {...job.getLabelProps()}>Job (required)</label>
          <div className="field">
            <input {...job.getInputProps({placeholder: 'Pick one, or type your own'})} />
          </div>
          <HiddenSelect store={job.store} />
          <ul {...job.getMenuProps()}>
            {job.rows.map((row) => (
              <li key={row.key} {...job.getRowProps(row)}>
                <Marked row={row} />
              </li>
            ))}
          </ul>
        </div>
        <div className="picker">
          <label {...languages.getLabelProps()}>Languages</label>
          <div {...languages.getTagGroupProps({className: 'field'})}>
            {languages.selectedItems.map((item, index) => (
              <span key={item.id} {...languages.getTagProps({item, index})}>
                {item.label}
                <button {...languages.getTagRemoveProps({item, index})} />
              </span>
            ))}
            <input {...languages.getInputProps({placeholder: 'Add or paste'})} />
          </div>
          <HiddenSelect store={languages.store} />
          <ul {...languages.getMenuProps()}>
            {languages.rows.map((row) => (
              <li key={row.key} {...languages.getRowProps(row)}>
                <Marked row={row} />
              </li>
            ))}
          </ul>
        </div>
        <div className="picker">
          <label {...country.getLabelProps()}>Country</label>
          <button {...country.getToggleButtonProps()}>
            {country.selectedItem?.label ?? 'Choose'}
          </button>
          <HiddenSelect store={country.store} />
          <ul {...country.getMenuProps()}>
            {country.rows.map((row) => (
              <li key={row.key} {...country.getRowProps(row)}>
                <Marked row={row} />
              </li>
            ))}
          </ul>
        </div>
        <div className="picker">
          <label {...newsletter.getLabelProps()}>Newsletter</label>
          <button {...newsletter.getToggleButtonProps()}>
            {newsletter.selectedItem?.label}
          </button>
          <HiddenSelect store={newsletter.store} />
          <ul {...newsletter.getMenuProps()}>
            {newsletter.rows.map((row) => (
              <li key={row.key} {...newsletter.getRowProps(row)}>
                <Marked row={row} />
              </li>
            ))}
          </ul>
        </div>
      </div>
      <div className="outcome">
        <div className="actions">
          <p role="status" aria-atomic="true">
            Saves: {saves.length}
          </p>
          <button type="reset">Reset</button>
          <button type="submit">Save</button>
        </div>
        <LedgerTable saves={saves} />
      </div>
    </SavingForm>
  )
}
