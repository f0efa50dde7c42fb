import type {Origin} from '../engine/events'

/** Every event that comes from outside a chart, by what lies behind it. */
const eventsByOrigin = {
  key: [
    'key.down',
    'key.up',
    'key.home',
    'key.end',
    'key.pageDown',
    'key.pageUp',
    'key.altDown',
    'key.altUp',
    'key.enter',
    'key.space',
    'key.escape',
    'key.character',
    'key.selectAll',
    'key.confirm',
  ],
  text: [
    'input.change',
    'input.compositionEnd',
    'input.click',
    'input.paste',
    'input.acceptCompletion',
    'input.commit',
    'input.fill',
  ],
  row: ['item.hover', 'item.click', 'group.toggle', 'group.enterHeader'],
  tag: [
    'tag.click',
    'tag.enter',
    'tag.leave',
    'tag.previous',
    'tag.next',
    'tag.first',
    'tag.last',
    'tag.delete',
    'tag.backspace',
    'tag.deleteLast',
    'tag.removeClick',
  ],
  control: ['toggle.click', 'clear.click'],
  button: ['selectAll.click', 'confirm.click', 'cancel.click'],
  focus: ['focus', 'blur', 'tag.focus', 'tag.blur', 'menu.leave'],
  call: [
    'call.openMenu',
    'call.closeMenu',
    'call.toggleMenu',
    'call.setHighlightedIndex',
    'call.setInputValue',
    'call.selectItem',
    'call.removeSelectedItem',
    'call.setSelectedItems',
    'call.reset',
    'call.retry',
    'call.setActiveIndex',
    'call.addItem',
    'call.removeItem',
    'call.setItems',
  ],
  options: ['options.change'],
  form: ['form.change'],
  server: ['source.report', 'source.resolve', 'source.nearEnd'],
  search: ['search.progress'],
  success: ['create.done'],
  failure: ['create.fail'],
} as const satisfies Record<Exclude<Origin, 'chart'>, readonly string[]>

type Listed = (typeof eventsByOrigin)[keyof typeof eventsByOrigin][number]

/** Payloads by the type of their event. An event that has not been given an origin above does not compile. */
export type WithOrigins<Payloads extends Record<Exclude<keyof Payloads, Listed>, never>> = Payloads

/** What lies behind an event, such as `'key'` or `'call'`. */
export function originOf({type, origin}: {type: string; origin?: Origin}): Origin {
  const table: Record<string, readonly string[]> = eventsByOrigin
  // The keys of the table are origins.
  return origin ?? (Object.keys(table).find((each) => table[each]?.includes(type)) as Origin | undefined) ?? 'chart'
}

/** Whether the event has one of these origins. */
export const comesFrom = (event: {type: string}, ...among: Origin[]): boolean => among.includes(originOf(event))

/** Whether a program or a server is behind the event, and not the person. */
export const isByProgram = (event: {type: string}): boolean => comesFrom(event, 'call', 'options', 'form', 'server')
