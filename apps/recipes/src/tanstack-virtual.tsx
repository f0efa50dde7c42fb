import {matchText, useCombobox} from '@detent/react'
import {defaultRangeExtractor, useVirtualizer} from '@tanstack/react-virtual'
import {type ReactElement, useRef} from 'react'

export function TanStackPicker({items}: {items: string[]}): ReactElement {
  const menu = useRef<HTMLDivElement>(null)
  const box = useCombobox({
    items,
    filter: matchText(),
    scrollToIndex: (position): void => virtualizer.scrollToIndex(position),
  })
  const virtualizer = useVirtualizer({
    count: box.isShown ? box.rowCount : 0,
    getScrollElement: () => menu.current,
    estimateSize: () => 32,
    // The highlighted row stays mounted, so that `aria-activedescendant` always names an element.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), Math.max(0, box.highlightedPosition)])].sort((a, b) => a - b),
  })
  return (
    <>
      <label {...box.getLabelProps()}>City</label>
      <input {...box.getInputProps()} />
      <div {...box.getMenuProps({ref: menu, style: {maxHeight: 320, overflowY: 'auto'}})}>
        <div role="presentation" style={{position: 'relative', height: virtualizer.getTotalSize()}}>
          {virtualizer.getVirtualItems().map(({index, start, size}) => {
            const row = box.rowAt(index)
            const place = {'aria-posinset': index + 1, 'aria-setsize': box.rowCount}
            const style = {position: 'absolute', top: start, height: size, width: '100%'} as const
            return (
              row && (
                <div key={row.key} {...box.getRowProps(row, {...place, style})}>
                  {row.label}
                </div>
              )
            )
          })}
        </div>
      </div>
    </>
  )
}
