import type {Stop} from '../../page/listening'

function fieldsetsAround(element: Element): Element[] {
  const fieldset = element.parentElement?.closest('fieldset')
  return fieldset ? [fieldset, ...fieldsetsAround(fieldset)] : []
}

/** What lies in a fieldset's first legend stays enabled. */
const disables = (fieldset: Element, element: Element): boolean =>
  fieldset.hasAttribute('disabled') &&
  ![...fieldset.children].find((child) => child.matches('legend'))?.contains(element)

/** Says whether a fieldset disables the field: soon, and then whenever that may have changed. */
export function watchFieldsets(select: Element, report: (disabled: boolean) => void): Stop {
  const fieldsets = fieldsetsAround(select)
  const check = (): void => report(fieldsets.some((fieldset) => disables(fieldset, select)))
  const mutations = fieldsets.length ? new MutationObserver(check) : undefined
  for (const fieldset of fieldsets) mutations?.observe(fieldset, {attributeFilter: ['disabled']})
  queueMicrotask(check)
  return () => mutations?.disconnect()
}
