import type {ReactElement} from 'react'
import {usePage} from '../shell/use-page'

export function MissingPage(): ReactElement {
  usePage('No such page · Detent')
  return (
    <main className="front" tabIndex={-1}>
      <header className="hero">
        <h1>No such page</h1>
        <p>
          Nothing lives at <code>{location.hash}</code>. The <a href="#/">front page</a> lists the examples.
        </p>
      </header>
    </main>
  )
}
