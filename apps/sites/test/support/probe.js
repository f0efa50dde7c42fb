// Runs in each page, and says in the same terms what a plain field and an enhanced one hold, show and have heard.

const isField = (element) => element.matches?.('select,input[data-list]')
const rootOf = (field) => (field.nextElementSibling?.matches('.detent-select') ? field.nextElementSibling : null)
const isSeen = (element) => element.checkVisibility({visibilityProperty: true}) && element.offsetWidth > 1
const seenIn = (parent, selector) => [...parent.querySelectorAll(selector)].filter(isSeen)
const fields = () => [...document.querySelectorAll('select,input[data-list]')]

/** The control that a person uses for a field. */
const controlOf = (field) => rootOf(field)?.querySelector('[role=combobox]') ?? field

function nameOf(element) {
  if (!element || element === document.body) return null
  const field = element.closest('.detent-select')?.previousElementSibling ?? element
  return field.name || field.id || field.localName
}

const events = []
for (const type of ['input', 'change', 'focus', 'blur', 'invalid']) {
  document.addEventListener(type, ({target}) => isField(target) && events.push(`${type} ${nameOf(target)}`), true)
}
// What bubbles is heard from any element, as a delegated listener would hear it.
for (const type of ['focusin', 'focusout', 'input', 'change']) {
  document.addEventListener(type, ({target}) => {
    if (target.closest?.('.detent-select')) events.push(`${type} from inside`)
    else if (type.startsWith('focus') && isField(target)) events.push(`${type} ${nameOf(target)}`)
  })
}

function shownBy(field) {
  const root = rootOf(field)
  if (!isSeen(root ?? field)) return null
  if (!root && field.localName === 'input') return field.value.split(',').filter(Boolean).sort()
  if (!root) return [...field.selectedOptions].map(({label}) => label.trim()).sort()
  if (root.querySelector('[data-part=tag-group]')) {
    return seenIn(root, '[data-part=tag] [data-field=label]')
      .map(({textContent}) => textContent)
      .sort()
  }
  const control = controlOf(field)
  return [control.value || control.placeholder || control.textContent].filter(Boolean)
}

/** Options as their text, with their indents; a group as `[label]`, and a rule as `---`. */
function listedBy(field) {
  const root = rootOf(field)
  const isHidden = (element) => element && getComputedStyle(element).display === 'none'
  const rows = root
    ? seenIn(root, '[data-part=menu] [data-drawn]:not([data-part=content])')
    : [...field.querySelectorAll('option,optgroup,hr')].filter((row) => ![row, row.closest('optgroup')].some(isHidden))
  return rows.map((row) => {
    if (row.matches('hr,[data-part=separator]')) return '---'
    if (row.matches('optgroup')) return `[${row.label || row.querySelector('legend').textContent}]`
    if (row.matches('[data-part=group]')) return `[${row.textContent}]`
    return `${row.closest('optgroup,[data-grouped]') ? '> ' : ''}${row.label ?? row.textContent}`
  })
}

function boxOf(element) {
  const {x, y, width, height} = (rootOf(element) ?? element).getBoundingClientRect()
  return {x, y, width, height}
}

window.probe = {
  controlOf,
  listedBy,
  boxOf,
  state: () => ({
    values: fields().map((field) => [...(field.selectedOptions ?? [field])].map(({value}) => value).join()),
    sent: [...document.forms].map((form) => new URLSearchParams(new FormData(form)).toString()).join(' | '),
    shown: fields().map((field) => shownBy(field)?.join() ?? null),
    valid: fields().map(({validity}) => validity.valid),
    marked: fields().map((field) =>
      rootOf(field)
        ? controlOf(field).ariaInvalid === 'true'
        : field.matches(':user-invalid') || field.ariaInvalid === 'true',
    ),
    disabled: fields().map((field) => controlOf(field).matches(':disabled,[aria-disabled=true]')),
    controls: seenIn(document, 'select,input[data-list],.detent-select').map(nameOf),
    focus: nameOf(document.activeElement),
    events: events.splice(0),
  }),
  /** The fields that are in the page without a control. */
  unenhanced: () => fields().filter((field) => !rootOf(field)).length,
}
