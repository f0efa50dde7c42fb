import {enhance} from './enhancement'
import type {FieldElement} from './field/types'
import {assertOptions, type EnhancedSelect, type EnhanceSelectOptions} from './options'
import {live} from './page/marks'

export type {OptionItem} from './field/types'
export type {EnhancedSelect, EnhanceSelectOptions}

/** What can be enhanced: a select, or an input whose text can be a list. */
export function isField(value: unknown): value is FieldElement {
  const {localName, type} = Object(value)
  return localName === 'select' || (localName === 'input' && /^(text|search|email|tel)$/.test(type))
}

function nameOf(value: unknown): string {
  const {localName, type} = Object(value)
  if (localName) return localName === 'input' ? `an <input type="${type}">` : `a <${localName}>`
  return value === null ? 'null' : typeof value
}

function assertField(field: Element | null): asserts field is FieldElement {
  if (!isField(field)) {
    throw new TypeError(
      `Detent: \`enhanceSelect\` takes a <select>, not ${nameOf(field)}. It takes a text input too, whose value is a ` +
        'list. Use `bindSelect` for other markup.',
    )
  }
  if (!field.parentNode) {
    throw new Error(`Detent: the <${field.localName}> has no parent. Put it in the page before \`enhanceSelect\`.`)
  }
}

/**
 * Turns a native `<select>` into a searchable combobox, or a text input into a list of tags. The native element stays
 * the form's field and keeps firing its events. Enhancing it again replaces the options, and returns the same handle.
 */
export function enhanceSelect(select: Element | null, options: EnhanceSelectOptions = {}): EnhancedSelect {
  assertField(select)
  assertOptions(options)
  const field: FieldElement & {[live]?: (options: EnhanceSelectOptions) => EnhancedSelect} = select
  return field[live]?.(options) ?? enhance(field, options)
}
