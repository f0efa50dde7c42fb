import {listen} from '@detent/dom'
import {live, rootClass, rootName} from '../page/marks'

/**
 * The markup that stands in for a native field. `style.css` is written for it. It is all phrasing content, since a
 * `div` would end a paragraph around it when a history cache parses it again.
 */
export interface Skeleton {
  /** The box around the control, which is the tag group of a multiple select. */
  frame: HTMLElement
  /** The input, or the element that takes focus in its place. */
  control: HTMLElement
  /** Only where the text can be typed. */
  input?: HTMLInputElement
  clear: HTMLElement
  chevron: HTMLElement
  popup: HTMLElement
  menu: HTMLElement
  empty: HTMLElement
  // These are in the page only while they have something to show.
  icon: HTMLElement
  more: HTMLElement
  selectAll: HTMLElement
  status: HTMLElement
  retry: HTMLElement
}

let rootCount = 0

export function createRoot(document: Document): HTMLElement {
  const root = Object.assign(document.createElement(rootName), {[live]: true, className: rootClass})
  root.id = `${rootClass}-${++rootCount}`
  root.dataset.part = 'anchor'
  // The form is to hear of the field's changes, not of the search text.
  for (const type of ['input', 'change']) listen(root, type, (event) => event.stopPropagation())
  // A label around the field would take a click on a row as one on itself.
  listen(root, 'click', (event) => Object(event.target).localName !== 'input' && event.preventDefault(), true)
  // Turbo asks before it removes what the server did not send. Staying put, the root keeps even a composition.
  listen(root, 'turbo:before-morph-element', (event) => event.preventDefault())
  return root
}

/** Fills the root, in place of whatever it held. */
export function createSkeleton(root: HTMLElement, isSearchable: boolean): Skeleton {
  const document = root.ownerDocument

  function make(tag: string, data: Record<string, string>, ...children: (Node | string)[]): HTMLElement {
    const element = document.createElement(tag)
    Object.assign(element.dataset, data)
    element.append(...children)
    return element
  }
  function template(part: string, ...content: Element[]): HTMLTemplateElement {
    const element = document.createElement('template')
    element.dataset.part = part
    element.content.append(make('span', {}, ...content))
    return element
  }
  // A button is made to submit, and for each such that joins a form Chromium goes through all the form's fields.
  const button = (data: Record<string, string>, ...text: string[]): HTMLElement =>
    Object.assign(make('button', data, ...text), {type: 'button'})
  const image = (data: Record<string, string>): HTMLElement => Object.assign(make('img', data), {alt: ''})
  const optional = (field: string): HTMLElement =>
    field === 'icon' ? image({field, optional: ''}) : make('span', {field, optional: ''})

  const input = isSearchable ? Object.assign(document.createElement('input'), {spellcheck: false}) : undefined
  const control = input ?? make('span', {})
  control.dataset.part = input ? 'input' : 'toggle-button'
  const chevron = input ? button({chevron: '', part: 'toggle-button'}, '▾') : make('span', {chevron: ''}, '▾')
  if (!input) chevron.setAttribute('aria-hidden', 'true')
  const frame = make('span', {frame: ''}, control)
  const clear = button({part: 'clear-button'}, '×')
  const [menu, empty] = [make('span', {part: 'menu'}), make('span', {part: 'empty'})]
  const popup = make('span', {part: 'popup'}, menu, empty)
  const label = make('span', {field: 'label', matches: ''})
  const remove = button({part: 'tag-remove'}, '×')

  root.replaceChildren(
    frame,
    clear,
    chevron,
    popup,
    template('row', optional('indent'), optional('icon'), label, optional('description')),
    template('tag', optional('icon'), make('span', {field: 'label'}), optional('description'), remove),
  )
  return {
    ...{frame, control, input, clear, chevron, popup, menu, empty},
    icon: image({icon: ''}),
    more: make('span', {more: ''}),
    selectAll: make('span', {part: 'select-all'}),
    status: make('span', {status: ''}),
    retry: button({retry: ''}),
  }
}
