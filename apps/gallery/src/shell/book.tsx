import {type ReactElement, type ReactNode, useState} from 'react'

export interface Link {
  title: string
  address: string
}

interface BookProps {
  name: string
  chapters: {title: string; links: Link[]}[]
  /** The address of the page on show. */
  current: string
  children: ReactNode
}

/** Scrolls a long list of pages, and only that, so that the current one shows. */
function keepInView(link: HTMLElement | null): void {
  const list = link?.closest('nav')
  if (!link || !list) return
  const isInView =
    link.offsetTop >= list.scrollTop && link.offsetTop + link.offsetHeight <= list.scrollTop + list.clientHeight
  if (!isInView) list.scrollTop = link.offsetTop - list.clientHeight / 2
}

/** A page among others: the list of them all beside it, and the way to its neighbours below. */
export function Book({name, chapters, current, children}: BookProps): ReactElement {
  // On a narrow screen the list folds away, and does so again on each new page.
  const [openAt, setOpenAt] = useState<string>()
  const isOpen = openAt === current
  const links = chapters.flatMap((chapter) => chapter.links)
  const place = links.findIndex(({address}) => address === current)
  const neighbours = Object.entries({Previous: links[place - 1], Next: links[place + 1]})
  return (
    <div className="book">
      <nav className="contents" aria-label={name}>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpenAt(isOpen ? undefined : current)}>
          {name}
        </button>
        <div>
          {chapters.map((chapter) => (
            <div key={chapter.title}>
              <p>{chapter.title}</p>
              {chapter.links.map(({title, address}) => (
                <a
                  key={address}
                  href={address}
                  ref={address === current ? keepInView : undefined}
                  aria-current={address === current && 'page'}
                  onClick={() => setOpenAt(undefined)}
                >
                  {title}
                </a>
              ))}
            </div>
          ))}
        </div>
      </nav>
      <main tabIndex={-1}>
        {children}
        <nav className="neighbours" aria-label="Previous and next">
          {neighbours.map(
            ([way, link]) =>
              link && (
                <a key={way} className={way.toLowerCase()} href={link.address}>
                  <span>{way}</span> {link.title}
                </a>
              ),
          )}
        </nav>
      </main>
    </div>
  )
}
