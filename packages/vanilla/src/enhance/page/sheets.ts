import {type Stop, visuallyHidden} from '@detent/dom'
import {fieldMark, measuringMark, rootClass} from './marks'

export type Scope = Document | ShadowRoot

/** The styles of a field that say where it goes. Its root takes each from a custom property of the same name. */
export const placeStyles = [
  'display',
  'visibility',
  'position',
  'inset',
  'z-index',
  'float',
  'clear',
  'margin',
  'min-width',
  'max-width',
  'flex',
  'order',
  'grid-area',
  'align-self',
  'justify-self',
  'vertical-align',
] as const

const forced = (styles: object): string =>
  Object.entries(styles)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, '-$&')}:${value}!important`)
    .join(';')

const apart = {position: 'fixed', inset: '0 auto auto 0', maxWidth: 'none'}
const blocks = ['popup', 'menu', 'content', 'item', 'group', 'create', 'separator', 'empty', 'select-all']

/**
 * What must hold with any stylesheet or none. The field's `style` stays its author's, and an important rule in a layer
 * wins over theirs. The root's rules have no specificity, and so yield to any of theirs.
 */
export const baseRules = (): string => `@layer detent{
[${fieldMark}]{transition:none!important;animation:none!important}
[${fieldMark}]:not([${measuringMark}]){${forced({...visuallyHidden, minWidth: 0, minHeight: 0})}}
[${measuringMark}=unrendered]{display:none!important}
[${measuringMark}=size]{${forced({...apart, width: 'auto'})}}
[${measuringMark}=height]{${forced({...apart, width: '1px'})}}}
:where(detent-select:not([hidden])){display:contents}
:where(.${rootClass}){--_display:inline-block;--_position:relative;box-sizing:border-box;
width:var(--detent-width,var(--_width));${placeStyles.map((name) => `${name}:var(--_${name})`).join(';')}}
:where(.${rootClass} :is([data-frame],[data-status],${blocks.map((part) => `[data-part=${part}]`)})){display:block}
.${rootClass}[hidden],.${rootClass} [hidden]{display:none}`

const adopted = /* @__PURE__ */ new WeakMap<Scope, Map<string, {sheet: CSSStyleSheet; users: number}>>()

/** A script that assigns to `adoptedStyleSheets` takes out those that it does not know of. */
export function keepRules(scope: Scope): void {
  for (const {sheet, users} of adopted.get(scope)?.values() ?? []) {
    if (users && !scope.adoptedStyleSheets.includes(sheet)) scope.adoptedStyleSheets.push(sheet)
  }
}

/** Adds rules to a page until all who asked for them have stopped. A constructed sheet passes a strict CSP. */
export function adoptRules(scope: Scope, rules: string): Stop {
  const view = (scope.ownerDocument ?? scope).defaultView
  // A simulated DOM may have no such sheets, and has nothing to show.
  if (!view || !scope.adoptedStyleSheets) return () => {}
  const sheets = adopted.get(scope) ?? new Map<string, {sheet: CSSStyleSheet; users: number}>()
  const entry = sheets.get(rules) ?? {sheet: new view.CSSStyleSheet(), users: 0}
  adopted.set(scope, sheets.set(rules, entry))
  if (!entry.users++) entry.sheet.replaceSync(rules)
  keepRules(scope)
  return () => {
    if (!--entry.users) scope.adoptedStyleSheets = scope.adoptedStyleSheets.filter((sheet) => sheet !== entry.sheet)
  }
}
