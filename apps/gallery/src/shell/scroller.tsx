import type {ReactElement, ReactNode} from 'react'

/** A box that scrolls. Safari lets the keyboard into one only if it is a tab stop. */
export function Scroller({children}: {children: ReactNode}): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: see above
    <div className="scroller" tabIndex={0}>
      {children}
    </div>
  )
}
