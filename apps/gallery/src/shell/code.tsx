import {Highlight, type PrismTheme} from 'prism-react-renderer'
import {type ReactElement, useEffect, useState} from 'react'
import {Scroller} from './scroller'

/** The stylesheet colours the tokens, so that they follow light and dark. */
const noTheme: PrismTheme = {plain: {}, styles: []}

/** A single-file component is close enough to markup with a script in it. */
const grammars: Record<string, string> = {vue: 'markup', svelte: 'markup'}

function CopyButton({text}: {text: string}): ReactElement {
  const [outcome, setOutcome] = useState('')
  useEffect(() => {
    const timer = outcome ? setTimeout(() => setOutcome(''), 1500) : undefined
    return () => clearTimeout(timer)
  }, [outcome])

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      setOutcome('Copied')
    } catch {
      setOutcome('No access to the clipboard')
    }
  }

  return (
    <button type="button" className="copy" onClick={copy}>
      {outcome || 'Copy'}
    </button>
  )
}

export function Code({text, language}: {text: string; language: string}): ReactElement {
  return (
    <div className="code">
      <Scroller>
        <Highlight code={text.trimEnd()} language={grammars[language] ?? language} theme={noTheme}>
          {({tokens}) => (
            <pre>
              {tokens.flatMap((line, row) => [
                row ? '\n' : '',
                line.map(({types, content, empty}, column) => (
                  <span key={`${row}:${column}`} className={types.map((type) => `t-${type}`).join(' ')}>
                    {empty ? '' : content}
                  </span>
                )),
              ])}
            </pre>
          )}
        </Highlight>
      </Scroller>
      <CopyButton text={text} />
    </div>
  )
}
