import {pickerView, tagGroupView} from '@detent/dom'
import {bindCombobox, bindListbox, bindSelect, bindTagGroup} from '@detent/vanilla'

const binders = {select: bindSelect, combobox: bindCombobox, listbox: bindListbox, tagGroup: bindTagGroup}

/** The same markup as `components.ts` draws, for the same flags. */
function build(document, kind, markup) {
  function h(tag, attributes, ...children) {
    const element = document.createElement(tag)
    for (const [name, value] of Object.entries(attributes ?? {})) {
      const type = /^on(.+)/.exec(name)?.[1].toLowerCase()
      if (type) element.addEventListener(type, value)
      else if (name === 'style') Object.assign(element.style, value)
      else if (value != null) element.setAttribute(name === 'className' ? 'class' : name, value)
    }
    element.append(...children.filter(Boolean))
    return element
  }
  const part = (tag, name, attributes?, ...children) => h(tag, {...attributes, 'data-part': name}, ...children)

  if (kind === 'tagGroup') {
    const input = markup.input && part('input', 'input')
    return {root: h('div', null, part('span', 'label', null, 'Fruit'), part('div', 'tag-group'), input)}
  }
  const ofMenu = kind === 'listbox' ? markup.attributes : null
  const list = markup.lines ? 'div' : 'ul'
  const popup = h(
    'div',
    markup.popup ? {'data-part': 'popup'} : null,
    markup.search && part('input', 'input'),
    markup.selectAll && part('button', 'select-all', null, 'All'),
    markup.content ? part('div', 'menu', ofMenu, part(list, 'content')) : part(list, 'menu', ofMenu),
    markup.footer && h('button', {type: 'button', 'data-footer': ''}, 'More'),
    markup.confirm && part('button', 'cancel-button', null, 'Cancel'),
    markup.confirm && part('button', 'confirm-button', null, 'Apply'),
  )
  const chevronTemplate = markup.chevrons && part('template', markup.chevrons === 'on items' ? 'row' : 'group')
  chevronTemplate?.content.append(
    h(markup.lines ? 'div' : 'li', null, part('span', 'group-toggle', null, '▸'), h('span', {'data-field': 'label'})),
  )
  const controls = [
    markup.tags && part('div', 'tag-group'),
    kind === 'combobox' && part(markup.textarea ? 'textarea' : 'input', 'input', markup.attributes),
    kind === 'select' && part('button', 'toggle-button', markup.attributes, part('span', 'value', null, 'Choose')),
    markup.toggle && part('button', 'toggle-button', null, '▾'),
    markup.clear && part('button', 'clear-button', null, '×'),
  ]
  const root = h(
    'div',
    null,
    chevronTemplate,
    markup.label !== false && part('label', 'label', null, 'Fruit'),
    ...(markup.anchor ? [part('div', 'anchor', {style: markup.anchor}, ...controls)] : controls),
    popup,
  )
  return {root, popup}
}

export function mountInVanilla(container, kind, firstOptions, markup) {
  const {root, popup} = build(container.ownerDocument, kind, markup)
  container.append(root)
  markup.portal?.append(popup)
  const inPopup = markup.portal ? [popup, ...popup.children].filter((each) => each.dataset.part) : []
  const parts = Object.fromEntries(inPopup.map((each) => [each.dataset.part, each]))
  const asLink = ({label}) => Object.assign(document.createElement('a'), {href: `#${label}`, textContent: label})
  const own = {parts, ...(markup.links && {renderRow: asLink})}
  let handle
  try {
    handle = binders[kind](root, {...firstOptions, ...own})
  } catch (error) {
    root.remove()
    throw error
  }

  function mountPopup() {
    if (!handle.getFacts().isShown) popup.remove()
    else if (!popup.isConnected) (markup.portal ?? root).append(popup)
  }
  if (markup.lazy) {
    mountPopup()
    handle.subscribe(mountPopup)
  }

  // What a memoised row's render is to a framework, a change of its attributes is here.
  const rowWatcher = new MutationObserver((records) => {
    const touched = new Set(records.map(({target}) => target))
    const view = handle.getFacts()
    for (const row of view.rows)
      if (touched.has(handle.store.parts.byId(view.getRowProps(row).id))) markup.onRowRender(row)
  })
  if (markup.onRowRender) rowWatcher.observe(popup, {subtree: true, attributes: true})

  const viewOf = kind === 'tagGroup' ? tagGroupView : pickerView
  return {
    api: () => ({...viewOf(handle.store, handle.store.getSnapshot()), ...handle}),
    state: handle.getState,
    render: (options) => binders[kind](root, {...options, ...own}),
    unmount() {
      rowWatcher.disconnect()
      handle.destroy()
      popup?.remove()
      root.remove()
    },
  }
}
