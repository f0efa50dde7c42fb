import './site-search.css'
import {commands, matchText, useCombobox} from '@detent/react'
import {useState} from 'react'
import {pages} from '../data/pages'
import {Marked} from '../kit/marked'
import type {ExampleProps} from '../kit/props'
import {type Results, searchSite} from './search-site'

export default function SiteSearch({inspect}: ExampleProps) {
  const [results, setResults] = useState<Results>()
  const box = useCombobox({
    items: pages,
    filter: matchText({rank: true}),
    features: [commands()],
    allowCustomText: true,
    submitOnEnter: true,
    inspect,
  })
  return (
    <search className="site-search">
      <form
        className="picker"
        onSubmit={(event) => {
          event.preventDefault()
          setResults(searchSite(event.currentTarget))
        }}
      >
        <label {...box.getLabelProps()}>Search the examples</label>
        <div className="field">
          <input
            {...box.getInputProps({
              name: 'query',
              placeholder: 'A title, or any word',
              enterKeyHint: 'search',
            })}
          />
          <button type="submit">Search</button>
        </div>
        <div {...box.getMenuProps()}>
          {box.rows.map(
            (row) =>
              row.kind === 'item' && (
                <a key={row.key} href={row.item.href} {...box.getRowProps(row)}>
                  <Marked row={row} />
                </a>
              ),
          )}
        </div>
      </form>
      <p className="note" role="status">
        {results?.summary}
      </p>
      <ul className="results" aria-label="Results" hidden={!results?.found.length}>
        {results?.found.map(({id, href, label, section}) => (
          <li key={id}>
            <a href={href}>{label}</a>
            <span>{section}</span>
          </li>
        ))}
      </ul>
    </search>
  )
}
