import type {Props} from '@detent/dom'
import type {Markup} from './binding'
import type {PartName} from './find-parts'
import type {Patches} from './patches'

/** What the author of the markup may decide, as the caller of a getter may. */
const authorsAttributes = /* @__PURE__ */ Object.entries({
  'aria-label': 'aria-label',
  'aria-labelledby': 'aria-labelledby',
  'aria-description': 'aria-description',
  autoComplete: 'autocomplete',
  autoCorrect: 'autocorrect',
  spellCheck: 'spellcheck',
})

const idOptions = {
  labelId: 'label',
  inputId: 'input',
  menuId: 'menu',
  toggleButtonId: 'toggle-button',
  tagGroupId: 'tag-group',
} as const

const getterNames: Record<string, string> = {}
const getterNameOf = (part: string): string =>
  (getterNames[part] ??= `get-${part}-props`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()))

/** Most parts have none of these, and then there is nothing to merge. */
function authorsPropsOf(element: Element, patches: Patches): Props | undefined {
  let props: Props | undefined
  for (const [prop, name] of authorsAttributes) {
    const text = patches.authored(element, name)
    if (text !== null) props = {...props, [prop]: text}
  }
  return props
}

/** Spreads each getter that the view has onto the part of that name. */
export function paintParts({parts, templates, patches}: Markup, view: object): void {
  // A style sheet that gives `[data-part=tag]` a `display` would make its template show too.
  for (const template of Object.values(templates)) patches.apply(template, {style: {display: 'none'}})
  // A part's getter is named after it.
  const getters = view as Partial<Record<string, (theirs?: Props) => Props>>
  for (const [name, element] of Object.entries(parts)) {
    const getter = getters[getterNameOf(name)]
    if (!element || !getter) continue
    const props = getter(authorsPropsOf(element, patches))
    // As an attribute, `value` is what a form's reset returns to, so it follows the text even during a composition.
    patches.apply(element, 'value' in props && 'value' in element ? {...props, value: element.value} : props)
  }
}

/** The options that the parts' own attributes stand for. */
export function optionsInParts({parts, patches, id}: Markup, control: PartName): object {
  const authored = (name: PartName, attribute: string): string | undefined => {
    const element = parts[name]
    return (element && patches.authored(element, attribute)) ?? undefined
  }
  const ids = Object.entries(idOptions).map(([option, name]) => [option, authored(name, 'id') || undefined])
  return {
    ...Object.fromEntries(ids),
    id,
    disabled: authored(control, 'disabled') !== undefined || undefined,
    readOnly: authored(control, 'readonly') !== undefined || undefined,
  }
}

/** The caller's options over the implied ones, where an option that is `undefined` counts as not given. */
export const overImplied = <Options extends object>(implied: object, given: Options): Options =>
  // Only the caller's own keys are typed.
  ({...implied, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))}) as Options
