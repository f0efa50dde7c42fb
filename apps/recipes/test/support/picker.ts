export const fruit = ['Apple', 'Apricot', 'Banana', 'Cherry']

/** One component for every kind of picker, in the framework whose `createElement` and adapter it is given. */
export function pickerFor(h, detent) {
  const hooks = {select: detent.useSelect, combobox: detent.useCombobox, listbox: detent.useListbox}

  return function Picker({kind = 'combobox', unmountsPopup, ...options}) {
    const useKind = hooks[kind]
    const listed = options.source ? {} : {items: fruit, filter: kind === 'combobox' ? detent.matchText() : undefined}
    const box = useKind({...listed, ...options})
    const chosen = options.multiple ? box.selectedItems : [box.selectedItem ?? []].flat()
    const tags = chosen.map((item, index) => h('span', {key: item, ...box.getTagProps({item, index})}, item))
    const rows = box.rows.map((row) => h('li', {key: row.key, ...box.getRowProps(row)}, row.label))
    const menu = options.virtual
      ? h('div', box.getMenuProps({style: {maxHeight: 200, overflowY: 'auto'}}), h('ul', box.getContentProps(), rows))
      : h('ul', box.getMenuProps(), rows)
    const popup = () =>
      h(
        'div',
        box.getPopupProps(),
        kind === 'select' && options.filter && h('input', box.getInputProps()),
        menu,
        options.confirm && h('button', box.getConfirmButtonProps(), 'Apply'),
      )
    return h(
      'div',
      null,
      h('label', box.getLabelProps(), 'Fruit'),
      options.multiple && kind === 'combobox' && h('div', box.getTagGroupProps(), tags),
      kind === 'combobox' && h('input', box.getInputProps()),
      kind === 'select' && h('button', box.getToggleButtonProps(), chosen.join() || 'Choose'),
      options.form && h(detent.HiddenSelect, {store: box.store}),
      kind === 'listbox' ? menu : (box.isOpen || !unmountsPopup) && popup(),
    )
  }
}
