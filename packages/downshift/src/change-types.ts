import * as Named from './types/change-types'

function forThisBuild<Types extends object>(named: Types): Types {
  if (process.env.NODE_ENV !== 'production') return {...named}
  // Downshift declares strings too, and ships numbers.
  return Object.fromEntries(Object.keys(named).map((name, position) => [name, position])) as Types
}

export const selectTypes = /* @__PURE__ */ forThisBuild(Named.UseSelectStateChangeTypes)
export const comboboxTypes = /* @__PURE__ */ forThisBuild(Named.UseComboboxStateChangeTypes)
export const multipleSelectionTypes = /* @__PURE__ */ forThisBuild(Named.UseMultipleSelectionStateChangeTypes)
export const tagGroupTypes = /* @__PURE__ */ forThisBuild(Named.UseTagGroupStateChangeTypes)
export const componentTypes = /* @__PURE__ */ forThisBuild(Named.StateChangeTypes)
