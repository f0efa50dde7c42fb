import {matchText, useCombobox} from '@detent/react'
import {type ReactElement, useRef} from 'react'
import {Virtuoso, type VirtuosoHandle} from 'react-virtuoso'

export function VirtuosoPicker({items}: {items: string[]}): ReactElement {
  const list = useRef<VirtuosoHandle>(null)
  const wanted = useRef<number>(undefined)
  const box = useCombobox({
    items,
    filter: matchText(),
    scrollToIndex(index) {
      wanted.current = index
      list.current?.scrollIntoView({index})
    },
  })
  // Virtuoso drops a scroll that comes before it has measured itself, so it is asked until the row is there.
  function catchUp(drawn: {index: number}[]): void {
    const index = wanted.current
    if (index === undefined || !drawn.length) return
    if (drawn.some((row) => row.index === index)) wanted.current = undefined
    else requestAnimationFrame(() => wanted.current === index && list.current?.scrollIntoView({index}))
  }
  const draw = (position: number): ReactElement | undefined => {
    const row = box.rowAt(position)
    const place = {'aria-posinset': position + 1, 'aria-setsize': box.rowCount}
    return row && <div {...box.getRowProps(row, {...place, style: {height: 32}})}>{row.label}</div>
  }
  return (
    <>
      <label {...box.getLabelProps()}>City</label>
      <input {...box.getInputProps()} />
      <div {...box.getMenuProps()}>
        {box.isShown && (
          <Virtuoso
            ref={list}
            role="presentation"
            tabIndex={-1}
            style={{height: Math.min(320, box.rowCount * 32)}}
            initialTopMostItemIndex={Math.max(0, box.highlightedPosition)}
            fixedItemHeight={32}
            totalCount={box.rowCount}
            itemContent={draw}
            itemsRendered={catchUp}
          />
        )}
      </div>
    </>
  )
}
