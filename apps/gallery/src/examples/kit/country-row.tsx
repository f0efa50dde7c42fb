import type {Row} from '@detent/react'
import type {Country} from '../data/countries'
import {Marked} from './marked'

/** What a row of countries holds: a flag and a name, or a group's name and size. */
export function CountryRow({row}: {row: Row<Country>}) {
  if (row.kind === 'separator') return null
  return (
    <>
      {row.kind === 'item' && (
        <span className="flag" aria-hidden="true">
          {row.item.flag}
        </span>
      )}
      <Marked row={row} />
      {row.kind === 'group' && <span className="detail">{row.count}</span>}
    </>
  )
}
