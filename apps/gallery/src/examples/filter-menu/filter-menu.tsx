import {floating, groupBy, matchText, useSelect, windowed} from '@detent/react'
import {byContinent, type Country} from '../data/countries'
import {CountryRow} from '../kit/country-row'
import type {ExampleProps} from '../kit/props'

interface FilterMenuProps extends ExampleProps {
  chosen: readonly Country[]
  onChange(chosen: readonly Country[]): void
}

export function FilterMenu({chosen, onChange, inspect}: FilterMenuProps) {
  const menu = useSelect({
    items: byContinent,
    multiple: true,
    confirm: true,
    filter: matchText(),
    groups: groupBy((country) => country.continent, {
      collapsible: true,
      selectable: true,
      collapsed: true,
    }),
    virtual: windowed(),
    position: floating(),
    selectedItems: chosen,
    onSelectedItemsChange: ({selectedItems}) => onChange(selectedItems),
    inspect,
  })
  return (
    <div className="picker">
      <label {...menu.getLabelProps()}>Filter by country</label>
      <button {...menu.getToggleButtonProps()}>
        {chosen.length ? `${chosen.length} selected` : 'All countries'}
      </button>
      <div {...menu.getPopupProps()}>
        <input {...menu.getInputProps({placeholder: 'Type a name'})} />
        <button {...menu.getSelectAllProps()}>Select all</button>
        <div {...menu.getMenuProps()}>
          <ul {...menu.getContentProps()}>
            {menu.rows.map((row) => (
              <li key={row.key} {...menu.getRowProps(row)}>
                {row.kind === 'group' ? (
                  <>
                    <span className="name">{row.label}</span>{' '}
                    <span className="detail">
                      {row.selectedCount} of {row.count}
                    </span>
                    <span {...menu.getGroupToggleProps(row)} />
                  </>
                ) : (
                  <CountryRow row={row} />
                )}
              </li>
            ))}
          </ul>
        </div>
        <div className="actions">
          <button {...menu.getCancelButtonProps()}>Cancel</button>
          <button {...menu.getConfirmButtonProps()}>Apply</button>
        </div>
      </div>
    </div>
  )
}
