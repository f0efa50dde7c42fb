import {createElement, type ReactNode} from 'react'

/** Text in which whatever stands between backticks becomes this element. */
export function Ticked({text, as}: {text: string; as: 'code' | 'kbd'}): ReactNode {
  return text.split('`').map((piece, index) => (index % 2 ? createElement(as, {key: index}, piece) : piece))
}
