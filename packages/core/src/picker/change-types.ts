// A change's `type` is the type of the chart event behind it, so a reducer and the inspector use the same word.

const sharedTypes = {
  ToggleButtonClick: 'toggle.click',
  ItemClick: 'item.click',
  ItemMouseMove: 'item.hover',
  MenuMouseLeave: 'menu.leave',
  InputChange: 'input.change',
  FunctionToggleMenu: 'call.toggleMenu',
  FunctionOpenMenu: 'call.openMenu',
  FunctionCloseMenu: 'call.closeMenu',
  FunctionSetHighlightedIndex: 'call.setHighlightedIndex',
  FunctionSelectItem: 'call.selectItem',
  FunctionSetInputValue: 'call.setInputValue',
  FunctionReset: 'call.reset',
} as const

const keyTypes = {
  KeyDownArrowDown: 'key.down',
  KeyDownArrowUp: 'key.up',
  KeyDownAltArrowDown: 'key.altDown',
  KeyDownAltArrowUp: 'key.altUp',
  KeyDownHome: 'key.home',
  KeyDownEnd: 'key.end',
  KeyDownPageUp: 'key.pageUp',
  KeyDownPageDown: 'key.pageDown',
  KeyDownEnter: 'key.enter',
  KeyDownEscape: 'key.escape',
  KeyDownSpaceButton: 'key.space',
  KeyDownCharacter: 'key.character',
  Blur: 'blur',
} as const

export type ChangeTypes<Control extends string> = typeof sharedTypes & {
  readonly [Name in keyof typeof keyTypes as `${Control}${Name}`]: (typeof keyTypes)[Name]
}

function changeTypesFor<Control extends string, const More>(
  control: Control,
  more?: More,
): ChangeTypes<Control> & More {
  const onControl = Object.entries(keyTypes).map(([name, type]) => [control + name, type])
  return {...sharedTypes, ...Object.fromEntries(onControl), ...more}
}

export const selectChangeTypes = /* @__PURE__ */ changeTypesFor('ToggleButton')
export const listboxChangeTypes = /* @__PURE__ */ changeTypesFor('Menu')
export const comboboxChangeTypes = /* @__PURE__ */ changeTypesFor('Input', {
  InputClick: 'input.click',
  ControlledPropUpdatedSelectedItem: 'options.change',
})
