import './grid.css'
import {grid, groupBy, matchText, useCombobox, windowed} from '@detent/react'
import {emoji} from '../data/emoji'
import type {ExampleProps} from '../kit/props'

export default function EmojiPicker({inspect}: ExampleProps) {
  const box = useCombobox({
    items: emoji,
    filter: matchText({mode: 'words'}),
    groups: groupBy((each) => each.group, {separators: false}),
    virtual: windowed({rowHeight: 38}),
    features: [grid({columns: 8})],
    inspect,
  })
  return (
    <>
      <div className="picker emoji">
        <label {...box.getLabelProps()}>Reaction</label>
        <div className="field">
          <input {...box.getInputProps({placeholder: 'Search for an emoji'})} />
          <button {...box.getToggleButtonProps()} />
        </div>
        <div {...box.getMenuProps()}>
          <div {...box.getContentProps()}>
            {box.lines.map((line) => (
              <div key={line.index} {...box.getLineProps(line)}>
                {line.rows.map((row) => (
                  <div key={row.key} {...box.getRowProps(row)}>
                    {row.kind === 'item' && <span aria-hidden="true">{row.item.id}</span>}
                    <span className="name">{row.label}</span>
                  </div>
                ))}
              </div>
            ))}
          </div>
        </div>
      </div>
      <p className="note">
        {box.selectedItem ? `You chose ${box.selectedItem.id}` : 'No reaction yet'}
      </p>
    </>
  )
}
