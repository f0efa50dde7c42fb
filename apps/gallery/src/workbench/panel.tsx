import type {ReactElement, ReactNode} from 'react'

interface PanelProps {
  /** Its place in the workbench's grid. */
  area: string
  title: string
  tools?: ReactNode
  children: ReactNode
}

export function Panel({area, title, tools, children}: PanelProps): ReactElement {
  return (
    <section className={`panel ${area}`} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {tools}
      </header>
      {children}
    </section>
  )
}
