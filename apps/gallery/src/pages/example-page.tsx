import type {ReactElement} from 'react'
import {type Example, sections} from '../examples/catalogue'
import {Book} from '../shell/book'
import {exampleAddress, manualAddress} from '../shell/route'
import {Ticked} from '../shell/ticked'
import {usePage} from '../shell/use-page'
import {Workbench} from '../workbench/workbench'

const chapters = sections.map(({title, examples}) => ({
  title,
  links: examples.map(({title, slug}) => ({title, address: exampleAddress(slug)})),
}))

export function ExamplePage({example}: {example: Example}): ReactElement {
  usePage(`${example.title} · Detent`)
  return (
    <Book name="All examples" chapters={chapters} current={exampleAddress(example.slug)}>
      <header className="lead">
        <h1>{example.title}</h1>
        <p>
          <Ticked text={example.summary} as="code" /> <a href={manualAddress(example.manualPage)}>Read more</a>
        </p>
      </header>
      <Workbench key={example.slug} example={example} />
    </Book>
  )
}
