export const statusDelay = 200
const shownFor = 500
const id = 'a11y-status-message'

let emptying: ReturnType<typeof setTimeout> | undefined

function createStatusElement(document: Document): HTMLElement {
  const element = document.createElement('div')
  const attributes = {id, role: 'status', 'aria-live': 'polite', 'aria-relevant': 'additions text'}
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  Object.assign(element.style, {
    position: 'absolute',
    width: '1px',
    height: '1px',
    margin: '-1px',
    padding: '0',
    border: '0',
    overflow: 'hidden',
    clip: 'rect(0 0 0 0)',
  })
  document.body.appendChild(element)
  return element
}

/** Has a screen reader say the text. Programs and their tests know the element by its id. */
export function writeStatus(text: string, document: Document): void {
  if (!text) return
  const element = document.getElementById(id) ?? createStatusElement(document)
  element.textContent = text
  clearTimeout(emptying)
  emptying = setTimeout(() => {
    element.textContent = ''
  }, shownFor)
}

export function removeStatus(document: Document): void {
  const element = document.getElementById(id)
  if (!element) return
  clearTimeout(emptying)
  element.remove()
}
