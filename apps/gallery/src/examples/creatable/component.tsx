import {creatable, matchText, useCombobox} from '@detent/react'
import {languages} from '../data/languages'
import {Marked} from '../kit/marked'
import type {ExampleProps} from '../kit/props'
import {saveLanguage} from './save-language'

export default function SpokenLanguages({inspect}: ExampleProps) {
  const box = useCombobox({
    items: languages,
    filter: matchText(),
    multiple: true,
    create: creatable(saveLanguage),
    inspect,
  })
  return (
    <div className="picker">
      <label {...box.getLabelProps()}>Languages you speak</label>
      <div {...box.getTagGroupProps({className: 'field'})}>
        {box.selectedItems.map((item, index) => (
          <span key={item.id} {...box.getTagProps({item, index})}>
            {item.label}
            <button {...box.getTagRemoveProps({item, index})} />
          </span>
        ))}
        <input {...box.getInputProps({placeholder: 'Add a language'})} />
      </div>
      <div {...box.getPopupProps()}>
        <ul {...box.getMenuProps()}>
          {box.rows.map((row) => (
            <li key={row.key} {...box.getRowProps(row)}>
              <Marked row={row} />
            </li>
          ))}
        </ul>
        <p className="problem" aria-live="polite">
          {box.error instanceof Error && box.error.message}
        </p>
      </div>
    </div>
  )
}
