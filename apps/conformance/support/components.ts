/**
 * The widgets under test, written once for React and Preact. The folders `vue` and `svelte` draw the same.
 *
 * `markup` says which optional parts a picker has: `label: false`, `toggle` (in a combobox), `search` (in a select or
 * listbox), `popup`, `footer`, `clear`, `selectAll`, `confirm`, `tags`, `content`, `portal` (an element for the popup),
 * `lazy` (the popup exists only while shown), `memoRows`, `chevrons` (on headers and branches), `field` (without `form`),
 * `anchor` (the style of a frame around the control), `links` (rows are links to `#label`), `lines` (rows are drawn
 * in lines), `textarea` (in place of a combobox's input), and `attributes` for the control.
 */
export function createComponents({h, memo, createPortal, detent}) {
  const hooks = {select: detent.useSelect, combobox: detent.useCombobox, listbox: detent.useListbox}

  const MemoRow = memo(({store, row, onRender}) => {
    onRender?.(row)
    return h('li', detent.useRow(store, row).props, row.label)
  })

  const tagsOf = (view, items) =>
    items.map((item, index) => {
      const {itemToKey, itemToString} = view.store.getOptions()
      const remove = h('button', view.getTagRemoveProps({item, index}), '×')
      return h('span', {...view.getTagProps({item, index}), key: itemToKey(item)}, itemToString(item), remove)
    })

  function Picker({kind, options, markup, onView}) {
    const box = hooks[kind](options)
    onView(box)
    const chevronOf = (row) => markup.chevrons && 'expanded' in row && h('span', box.getGroupToggleProps(row), '▸')
    const [list, listItem] = markup.lines ? ['div', 'div'] : ['ul', 'li']
    const drawRow = (row) =>
      markup.links
        ? h('a', {...box.getRowProps(row), key: row.key, href: `#${row.label}`}, row.label)
        : markup.memoRows
          ? h(MemoRow, {key: row.key, store: box.store, row, onRender: markup.onRowRender})
          : h(listItem, {...box.getRowProps(row), key: row.key}, chevronOf(row), row.label)
    const rows = markup.lines
      ? box.lines.map((line) => h('div', {...box.getLineProps(line), key: line.index}, line.rows.map(drawRow)))
      : box.rows.map(drawRow)
    const menuProps = box.getMenuProps(kind === 'listbox' ? markup.attributes : undefined)
    const contents = [
      markup.search && h('input', box.getInputProps()),
      markup.selectAll && h('button', box.getSelectAllProps(), 'All'),
      markup.content ? h('div', menuProps, h(list, box.getContentProps(), rows)) : h(list, menuProps, rows),
      markup.footer && h('button', {type: 'button', 'data-footer': ''}, 'More'),
      markup.confirm && h('button', box.getCancelButtonProps(), 'Cancel'),
      markup.confirm && h('button', box.getConfirmButtonProps(), 'Apply'),
    ]
    const popup = h('div', markup.popup ? box.getPopupProps() : null, ...contents)
    const value = box.selectedItem == null ? 'Choose' : box.store.getOptions().itemToString(box.selectedItem)
    const controls = [
      markup.tags && h('div', box.getTagGroupProps(), tagsOf(box, box.selectedItems)),
      kind === 'combobox' && h(markup.textarea ? 'textarea' : 'input', box.getInputProps(markup.attributes)),
      kind === 'select' && h('button', box.getToggleButtonProps(markup.attributes), value),
      markup.toggle && h('button', box.getToggleButtonProps(), '▾'),
      markup.clear && h('button', box.getClearButtonProps(), '×'),
    ]
    return h(
      'div',
      null,
      markup.label !== false && h('label', box.getLabelProps(), 'Fruit'),
      ...(markup.anchor ? [h('div', box.getAnchorProps({style: markup.anchor}), ...controls)] : controls),
      (options.form || markup.field) && h(detent.HiddenSelect, {store: box.store}),
      (!markup.lazy || box.isShown) && (markup.portal ? createPortal(popup, markup.portal) : popup),
    )
  }

  function TagGroup({options, markup, onView}) {
    const group = detent.useTagGroup(options)
    onView(group)
    return h(
      'div',
      null,
      h('span', group.getLabelProps(), 'Fruit'),
      h('div', group.getTagGroupProps(), tagsOf(group, group.items)),
      markup.input && h('input', group.getInputProps()),
    )
  }

  return (props) => h(props.kind === 'tagGroup' ? TagGroup : Picker, props)
}
