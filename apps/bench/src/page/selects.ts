import type {City} from './picker.ts'

/** One select, as a person and as its form have it. */
export interface FieldScreen {
  /** Whether the native select has given way to a combobox that takes up room. */
  isEnhanced: boolean
  /** The text that the closed control shows. */
  shown: string
  value: string
}

export interface SelectsPage {
  /** Fills the form with labelled native selects, each with its first option selected. */
  load(library: string, selects: number, options: number): Promise<void>
  enhance(): void
  read(): FieldScreen[]
  /** The label of the highlighted row, if that is on screen. */
  highlighted(): string | undefined
}

declare global {
  interface Window {
    selects: SelectsPage
  }
}

const enhancers = import.meta.glob<{enhance(select: HTMLSelectElement): unknown}>('../enhancers/*.ts')

function fieldOf(cities: City[], at: number): HTMLElement {
  const id = `city-${at}`
  const select = Object.assign(document.createElement('select'), {id, name: id})
  for (const city of cities) select.add(new Option(city.label, String(city.id)))
  const field = document.createElement('div')
  field.append(Object.assign(document.createElement('label'), {htmlFor: id, textContent: `City ${at + 1}`}), select)
  return field
}

const isUnseen = (select: HTMLElement): boolean => select.offsetWidth <= 1 || select.offsetHeight <= 1

function screenOf(select: HTMLSelectElement): FieldScreen {
  const control = select.nextElementSibling
  if (!(control instanceof HTMLElement)) return {isEnhanced: false, shown: '', value: select.value}
  const input = control.querySelector<HTMLInputElement>('input[role=combobox]')
  return {
    isEnhanced: !!input && isUnseen(select) && control.offsetWidth === 300 && control.offsetHeight > 15,
    // One library shows the choice in its input, and the other beside it.
    shown: input?.value || (input?.parentElement?.textContent.trim() ?? ''),
    value: select.value,
  }
}

window.selects = {
  async load(library, selects, options) {
    const enhancer = await enhancers[`../enhancers/${library}.ts`]?.()
    if (!enhancer) throw new Error(`There is no enhancer named ${library}.`)
    const cities: City[] = await (await fetch(`/cities/${options}`)).json()
    // Parsed, as a server's markup is: no script has touched its elements yet.
    const markup = Array.from({length: selects}, (_, at) => fieldOf(cities, at).outerHTML).join('')
    document.forms[0]?.insertAdjacentHTML('beforeend', markup)
    this.enhance = () => {
      for (const select of document.querySelectorAll('select')) enhancer.enhance(select)
    }
  },
  enhance() {
    throw new Error('Call load first.')
  },
  read: () => [...document.querySelectorAll('select')].map(screenOf),
  highlighted() {
    const row = document.getElementById(document.activeElement?.getAttribute('aria-activedescendant') ?? '')
    if (!row) return undefined
    const {left, top, height} = row.getBoundingClientRect()
    return row.contains(document.elementFromPoint(left + 5, top + height / 2)) ? row.textContent.trim() : undefined
  },
}
