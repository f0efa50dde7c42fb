import type {Row} from '@detent/react'

/** A row's label, with the parts that match the query marked. */
export function Marked<Item>({row}: {row: Row<Item>}) {
  const matches = row.kind === 'item' ? row.matches : []
  return (
    <span className="name">
      {matches.flatMap(([start, end], index) => [
        row.label.slice(matches[index - 1]?.[1] ?? 0, start),
        <mark key={start}>{row.label.slice(start, end)}</mark>,
      ])}
      {row.label.slice(matches.at(-1)?.[1] ?? 0)}
    </span>
  )
}
