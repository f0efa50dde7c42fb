import {useEffect} from 'react'

let isFirstPage = true

/** Does for a change of hash what a browser does for a new page: the title, the scroll position and the focus. */
export function usePage(title: string, heading?: string): void {
  useEffect(() => {
    document.title = title
    const target = heading && [...document.querySelectorAll('main [id]')].find(({id}) => encodeURI(id) === heading)
    if (target) target.scrollIntoView()
    else if (!isFirstPage) scrollTo(0, 0)
    if (!isFirstPage) document.querySelector('main')?.focus({preventScroll: true})
    isFirstPage = false
  }, [title, heading])
}
