import {useState} from 'react'
import type {Country} from '../data/countries'
import type {ExampleProps} from '../kit/props'
import {FilterMenu} from './filter-menu'
import {countriesToShow} from './table-rows'

export default function CountryTable({inspect}: ExampleProps) {
  const [chosen, setChosen] = useState<readonly Country[]>([])
  return (
    <>
      <FilterMenu chosen={chosen} onChange={setChosen} inspect={inspect} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it */}
      <section className="data-table" aria-label="Countries" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Country</th>
              <th>Capital</th>
            </tr>
          </thead>
          <tbody>
            {countriesToShow(chosen).map(({id, label, capital}) => (
              <tr key={id}>
                <td>{label}</td>
                <td>{capital}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </>
  )
}
