import type {ReactElement} from 'react'
import {Article} from '../manual/article'
import {chapters, type Page, pageAt} from '../manual/pages'
import {Book} from '../shell/book'
import {manualAddress} from '../shell/route'
import {usePage} from '../shell/use-page'
import {MissingPage} from './missing-page'

const contents = chapters.map(({title, pages}) => ({
  title,
  links: pages.map((page) => ({title: page.title, address: manualAddress(page.slug)})),
}))

function FoundPage({page, heading}: {page: Page; heading?: string}): ReactElement {
  usePage(`${page.title} · Detent`, heading)
  return (
    <Book name="All pages" chapters={contents} current={manualAddress(page.slug)}>
      <Article key={page.slug} page={page} />
    </Book>
  )
}

export default function ManualPage({slug, heading}: {slug?: string; heading?: string}): ReactElement {
  const page = pageAt(slug)
  return page ? <FoundPage page={page} heading={heading} /> : <MissingPage />
}
