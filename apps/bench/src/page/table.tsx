import {type ComponentType, type ReactElement, useState} from 'react'
import {type CellProps, type City, type PickerProps, TABLE_ROWS} from './picker.ts'

/** A form whose state is all at its top. No row is memoised, so each change renders every select again. */
export function tableOf(Cell: ComponentType<CellProps>): ComponentType<PickerProps> {
  return function Table({cities}): ReactElement {
    const [values, setValues] = useState(() =>
      Array.from({length: TABLE_ROWS}, (_, row) => cities[row % cities.length] as City),
    )
    const [renders, setRenders] = useState(1)
    return (
      <form>
        <button type="button" id="again" onClick={() => setRenders(renders + 1)}>
          {renders}
        </button>
        <table>
          <tbody>
            {values.map((value, row) => (
              <tr key={row}>
                <td>
                  <Cell
                    name={`city-${row}`}
                    cities={cities}
                    value={value}
                    onChange={(city) => setValues(values.with(row, city))}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </form>
    )
  }
}
