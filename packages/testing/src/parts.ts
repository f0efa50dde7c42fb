/** Finds a widget's elements by their roles and ARIA references, afresh each time, since frameworks replace them. */
export interface Parts {
  /** The combobox, or else the listbox or the tag group. */
  control: HTMLElement
  menu(): HTMLElement | undefined
  /** The input that text is typed into, if there is one. */
  field(): HTMLInputElement | undefined
  /** The rows that are drawn and can be highlighted or are disabled. */
  rows(): HTMLElement[]
  highlightedRow(): HTMLElement | undefined
  tags(): HTMLElement[]
  isOpen(): boolean
  isLoading(): boolean
  /** Whether some rows may not be in the page, as in a window or a closed branch. */
  isWindowed(): boolean
}

/** A `textarea` cannot have the role. */
const combobox = '[role=combobox],textarea[aria-haspopup]'
const list = '[role=listbox],[role=tree],[role=grid][data-part=menu]'
const tagGroup = '[role=toolbar]'

const all = (root: ParentNode | undefined, selector: string): HTMLElement[] => [
  ...(root?.querySelectorAll<HTMLElement>(selector) ?? []),
]

function controlIn(element: Element): HTMLElement {
  if (typeof element?.matches !== 'function') {
    throw new TypeError(`Detent: \`picker\` takes an element, such as getByRole('combobox'), not ${element}.`)
  }
  for (const role of [combobox, list, tagGroup]) {
    // Only HTML elements are given these roles.
    const [only, ...others] = element.matches(role) ? [element as HTMLElement] : all(element, role)
    if (others.length) throw new Error(`Detent: this element holds ${others.length + 1} widgets. Give \`picker\` one.`)
    if (only) return only
  }
  throw new Error('Detent: `picker` found no combobox, listbox or tag group in this element.')
}

/** ARIA does not tie tags to their picker, so they are the nearest ones that no other picker is as near to. */
function tagGroupOf(control: HTMLElement): HTMLElement | undefined {
  if (control.matches(tagGroup)) return control
  for (let around = control.parentElement; around; around = around.parentElement) {
    if (around.matches(tagGroup)) return around
    if (all(around, combobox).some((other) => other !== control)) return undefined
    const [found] = all(around, `${tagGroup}[data-part=tag-group]`)
    if (found) return found
  }
}

export function partsOf(element: Element): Parts {
  const control = controlIn(element)
  // The root of an element is a document, a shadow root, or the top of a tree that is not in the page.
  const roots = (): ParentNode[] => [control.getRootNode() as ParentNode, control.ownerDocument]
  const find = (selector: string, isIt: (candidate: HTMLElement) => boolean): HTMLElement | undefined =>
    roots()
      .flatMap((root) => all(root, selector))
      .find(isIt)

  const menu = (): HTMLElement | undefined =>
    control.matches(list) ? control : find(list, ({id}) => id === control.getAttribute('aria-controls'))

  function field(): HTMLInputElement | undefined {
    const menuId = menu()?.id
    const searches = (input: HTMLElement): boolean => input.getAttribute('aria-controls') === menuId
    // Both selectors name a text field.
    return (control.matches('input,textarea') ? control : find('input[role=searchbox]', searches)) as HTMLInputElement
  }

  const isOpen = (): boolean => control.matches(`${list},[aria-expanded=true],textarea[aria-controls]`)
  const rows = (): HTMLElement[] =>
    isOpen()
      ? all(menu(), '[role=option],[role=treeitem],[role=gridcell]').filter((row) => !row.closest('[hidden]'))
      : []

  return {
    control,
    menu,
    field,
    rows,
    highlightedRow() {
      const activeId = (field() ?? control).getAttribute('aria-activedescendant')
      return rows().find(({id}) => id === activeId)
    },
    tags: () => all(tagGroupOf(control), '[role=group]'),
    isOpen,
    isLoading: () => control.matches('[data-loading]') || !!menu()?.matches('[aria-busy=true]'),
    // A row has to state the size of its set only where the others may not be in the page.
    isWindowed: () =>
      rows().some((row) => row.hasAttribute('aria-setsize')) ||
      Number(menu()?.getAttribute('aria-rowcount')) > all(menu(), '[role=row]').length,
  }
}
