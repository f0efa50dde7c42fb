import {flushSync} from 'react-dom'
import {createRoot} from 'react-dom/client'
import type {City, Pickers} from './picker.ts'

/** What a person would see: the labels inside the menu's box from the top, and the highlighted one. */
export interface Screen {
  labels: string[]
  highlighted: string | undefined
}

export interface BenchPage {
  load(library: string, picker: keyof Pickers, rows: number): Promise<void>
  mount(): void
  /** Lets the idle callbacks run that were held back so that they can be measured apart from the mount. */
  startIdleWork(): void
  read(): Screen
}

declare global {
  interface Window {
    bench: BenchPage
  }
}

const libraries = import.meta.glob<Pickers>('../libraries/*.tsx')
const requestIdle = window.requestIdleCallback
const heldBack: Parameters<typeof requestIdle>[] = []
window.requestIdleCallback = (...call) => -heldBack.push(call)

function isVisible(row: Element): boolean {
  const {left, top, height} = row.getBoundingClientRect()
  return row.contains(document.elementFromPoint(left + 5, top + height / 2))
}

window.bench = {
  async load(library, picker, rows) {
    const Picker = (await libraries[`../libraries/${library}.tsx`]?.())?.[picker]
    const container = document.getElementById('root')
    if (!Picker || !container) throw new Error(`${library} has no ${picker} picker.`)
    const cities: City[] = await (await fetch(`/cities/${rows}`)).json()
    const root = createRoot(container)
    this.mount = () => flushSync(() => root.render(<Picker cities={cities} />))
  },
  mount() {
    throw new Error('Call load first.')
  },
  startIdleWork() {
    window.requestIdleCallback = requestIdle
    for (const call of heldBack.splice(0)) requestIdleCallback(...call)
  },
  read() {
    const rows = [...document.querySelectorAll('[role=option],[role=treeitem]')].filter(isVisible)
    rows.sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
    const active = document.activeElement?.getAttribute('aria-activedescendant')
    return {labels: rows.map((row) => row.textContent), highlighted: rows.find((row) => row.id === active)?.textContent}
  },
}
