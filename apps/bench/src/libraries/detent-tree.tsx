import {matchText, tree, useCombobox, windowed} from '@detent/react'
import {type ReactElement, useMemo} from 'react'
import {type PickerProps, ROW_HEIGHT} from '../page/picker.ts'
import {treeOf} from '../page/tree.ts'

/** The features are written inline, as it would be in an application. */
export function Windowed({cities, expanded}: PickerProps & {expanded?: boolean}): ReactElement {
  const roots = useMemo(() => [treeOf(cities)], [cities])
  const box = useCombobox({
    items: roots,
    multiple: true,
    filter: matchText(),
    virtual: windowed({rowHeight: ROW_HEIGHT}),
    features: [tree({children: (place) => place.children, expanded})],
  })
  return (
    <>
      <label {...box.getLabelProps()}>Places</label>
      <input {...box.getInputProps()} data-rows={box.rowCount} data-leaves={box.selectedItems.length} />
      <div {...box.getMenuProps({className: 'menu'})}>
        <div {...box.getContentProps()}>
          {box.rows.map((row) => (
            <div key={row.key} {...box.getRowProps(row, {className: 'row'})}>
              {row.label}
            </div>
          ))}
        </div>
      </div>
    </>
  )
}
