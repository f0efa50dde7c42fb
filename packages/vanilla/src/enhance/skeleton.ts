/** The markup that stands in for a native select. `style.css` is written for it. */
export interface Skeleton {
  root: HTMLElement
  /** The box around the input, which is the tag group of a multiple select. */
  frame: HTMLElement
  input: HTMLInputElement
  clear: HTMLElement
  empty: HTMLElement
}

export const rootClass = 'detent-select'

let skeletonCount = 0

export function createSkeleton(document: Document): Skeleton {
  function make(tag: string, data: Record<string, string>, ...children: (Node | string)[]): HTMLElement {
    const element = document.createElement(tag)
    Object.assign(element.dataset, data)
    element.append(...children)
    return element
  }
  function template(part: string, content: Element): HTMLTemplateElement {
    const element = document.createElement('template')
    element.dataset.part = part
    element.content.append(content)
    return element
  }

  const input = Object.assign(document.createElement('input'), {spellcheck: false})
  input.dataset.part = 'input'
  const frame = make('div', {frame: ''}, input)
  const clear = make('button', {part: 'clear-button'}, '×')
  const empty = make('div', {part: 'empty'})
  const root = make(
    'div',
    {},
    frame,
    clear,
    make('button', {part: 'toggle-button'}, '▾'),
    make('div', {part: 'popup'}, make('div', {part: 'menu'}), empty),
    template('row', make('div', {}, make('span', {field: 'label', matches: ''}))),
    template('tag', make('span', {}, make('span', {field: 'label'}), make('button', {part: 'tag-remove'}, '×'))),
  )
  root.className = rootClass
  // A morph would reuse a div with no id for the next one that the server sent.
  root.id = `${rootClass}-${++skeletonCount}`

  // The form is to hear of the select's changes, not of the search text.
  for (const type of ['input', 'change']) root.addEventListener(type, (event) => event.stopPropagation())
  // A label around the select would take a click on a row as one on itself.
  root.addEventListener('click', (event) => event.target !== input && event.preventDefault(), true)
  // What is typed next replaces the label of the choice.
  input.addEventListener('focus', () => input.select())
  return {root, frame, input, clear, empty}
}
