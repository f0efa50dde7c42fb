import {type ReactElement, useLayoutEffect} from 'react'
import {usePreference} from './preference'
import {exampleAddress, manualAddress} from './route'

function ThemeButton(): ReactElement {
  const [theme, setTheme] = usePreference('theme')
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme
  }, [theme])

  function flip(): void {
    const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
    setTheme(isDark ? 'light' : 'dark')
  }

  return (
    <button type="button" className="theme" aria-label="Switch between light and dark" onClick={flip}>
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <circle cx="10" cy="10" r="7.25" fill="none" stroke="currentColor" strokeWidth="1.5" />
        <path d="M10 3a7 7 0 0 1 0 14z" fill="currentColor" />
      </svg>
    </button>
  )
}

export function Header({section}: {section?: string}): ReactElement {
  return (
    <header className="masthead">
      <button type="button" className="skip" onClick={() => document.querySelector('main')?.focus()}>
        Skip to the content
      </button>
      <a className="brand" href="#/">
        <img src="icon.svg" alt="" width={26} height={26} />
        Detent
      </a>
      <nav aria-label="Site">
        <a href={exampleAddress('select')} aria-current={section === 'examples'}>
          Examples
        </a>
        <a href={manualAddress()} aria-current={section === 'manual'}>
          Manual
        </a>
      </nav>
      <ThemeButton />
    </header>
  )
}
