import {matchText, useCombobox} from '@detent/react'
import type {CSSProperties, ReactElement} from 'react'
import {List, type RowComponentProps, useListRef} from 'react-window'

type Draw = (position: number, style: CSSProperties) => ReactElement | null

const Row = ({index, style, draw}: RowComponentProps<{draw: Draw}>): ReactElement | null => draw(index, style)

export function ReactWindowPicker({items}: {items: string[]}): ReactElement {
  const list = useListRef(null)
  const box = useCombobox({
    items,
    filter: matchText(),
    scrollToIndex: (index) => list.current?.scrollToRow({index}),
  })
  const draw: Draw = (position, style) => {
    const row = box.rowAt(position)
    const place = {'aria-posinset': position + 1, 'aria-setsize': box.rowCount}
    return row ? <div {...box.getRowProps(row, {...place, style})}>{row.label}</div> : null
  }
  return (
    <>
      <label {...box.getLabelProps()}>City</label>
      <input {...box.getInputProps()} />
      <div {...box.getMenuProps()}>
        {box.isShown && (
          <List
            listRef={list}
            role="presentation"
            tabIndex={-1}
            style={{maxHeight: 320}}
            defaultScrollOffset={Math.max(0, box.highlightedPosition) * 32}
            rowCount={box.rowCount}
            rowHeight={32}
            rowComponent={Row}
            rowProps={{draw}}
          />
        )}
      </div>
    </>
  )
}
