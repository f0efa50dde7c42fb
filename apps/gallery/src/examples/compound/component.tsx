import {useState} from 'react'
import {languages} from '../data/languages'
import type {ExampleProps} from '../kit/props'
import {Group, Option, Select} from './select'

const languageOptions = languages.map(({id, label}) => ({value: id, label}))

export default function Preferences({inspect}: ExampleProps) {
  const [currency, setCurrency] = useState<string | null>(null)
  const [language, setLanguage] = useState<string | null>('en')
  return (
    <>
      <Select label="Currency" value={currency} onChange={setCurrency} inspect={inspect}>
        <Group label="Europe">
          <Option value="EUR">Euro</Option>
          <Option value="DEM" disabled>
            German mark
          </Option>
          <Option value="CHF">Swiss franc</Option>
        </Group>
        <Group label="Asia">
          <Option value="INR">Indian rupee</Option>
          <Option value="JPY" label="Japanese yen">
            Japanese yen <span className="detail">no decimals</span>
          </Option>
        </Group>
      </Select>
      <Select
        label="Language"
        options={languageOptions}
        value={language}
        onChange={setLanguage}
        inspect={inspect}
      />
      <output>{JSON.stringify({currency, language})}</output>
    </>
  )
}
