import {remote, useCombobox} from '@detent/react'
import {useQueryClient} from '@tanstack/react-query'
import type {ReactElement} from 'react'

interface City {
  id: number
  label: string
}

export type SearchCities = (query: string, page: number) => Promise<{items: City[]; cursor?: number}>

export function QueriedCities({search}: {search: SearchCities}): ReactElement {
  const client = useQueryClient()
  const box = useCombobox({
    source: remote<City, number>(({query, cursor: page = 0}) =>
      client.fetchQuery({queryKey: ['cities', query, page], queryFn: () => search(query, page), staleTime: 60_000}),
    ),
  })
  return (
    <>
      <label {...box.getLabelProps()}>City</label>
      <input {...box.getInputProps()} />
      <ul {...box.getMenuProps()}>
        {box.rows.map((row) => (
          <li key={row.key} {...box.getRowProps(row)}>
            {row.label}
          </li>
        ))}
      </ul>
    </>
  )
}
