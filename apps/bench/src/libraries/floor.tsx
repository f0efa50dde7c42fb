import {type ReactElement, useState} from 'react'

/** No library and no list: what a key press costs in any React page. */
export function Plain(): ReactElement {
  const [text, setText] = useState('')
  return <input aria-label="City" value={text} onChange={(event) => setText(event.target.value)} />
}

export const Windowed = Plain
