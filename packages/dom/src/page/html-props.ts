import {nativeEventPlatform} from './platforms'
import type {Props} from './props'

const irregularNames: Record<string, string> = {htmlFor: 'for', className: 'class', onDoubleClick: 'ondblclick'}

/** The CSS property that a key of a `style` object stands for. */
export const cssName = (key: string): string =>
  key.startsWith('--') ? key : key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)

function styleText(style: object): string | undefined {
  const declarations = Object.entries(style).flatMap(([name, value]) =>
    value == null || value === '' ? [] : `${cssName(name)}: ${value};`,
  )
  return declarations.join(' ') || undefined
}

/**
 * Makes a platform's `rename` for a framework that uses HTML's own names: `for`, `tabindex`, and a `style` that is
 * text. `handlerFor` gives the prop for an event such as `keydown`.
 */
export function withHtmlNames(handlerFor: (type: string) => string): (props: Props) => Props {
  // Every row asks for the same few names on every render.
  const names = new Map<string, string>()
  function learn(name: string): string {
    const lowered = irregularNames[name] ?? name.toLowerCase()
    const html = lowered.startsWith('on') ? handlerFor(lowered.slice(2)) : lowered
    names.set(name, html)
    return html
  }
  return (ours) => {
    const props = nativeEventPlatform.rename(ours)
    const renamed: Props = {}
    for (const name in props) renamed[names.get(name) ?? learn(name)] = props[name]
    const {style} = props
    if (style && typeof style === 'object') renamed.style = styleText(style)
    // Vue would leave an empty attribute for a style that is undefined.
    if (!renamed.style) delete renamed.style
    return renamed
  }
}
