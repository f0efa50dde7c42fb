import {createStillnessTest, isComposing} from '@detent/dom'
import type {Platform} from './host'
import type {GetPropsCommonOptions} from './types/common'

/** An event as a handler may get it: synthetic, native, or a bare object from a test. */
export interface PartEvent extends Partial<Omit<KeyboardEvent & MouseEvent, 'target'>> {
  target?: Partial<HTMLInputElement> | null
  nativeEvent?: PartEvent & {text?: string}
  preventDownshiftDefault?: boolean
}

export type Handler = (event: PartEvent, ...more: unknown[]) => void

/** What a caller passes to a getter, and what it gets back. */
export interface PartProps extends Record<string, unknown> {
  refKey?: string
}

export type Getter = (given?: PartProps, options?: GetPropsCommonOptions) => PartProps

export const labelledBy = (labelId: string, given: PartProps): PartProps => ({
  'aria-labelledby': given['aria-label'] ? undefined : labelId,
})

const alone = new WeakMap<Handler, Handler>()

/**
 * Runs the handlers in order, until one of them sets `preventDownshiftDefault`. With no handler of the caller's, the
 * result is the same function each time.
 */
export function inOrder(...handlers: [...given: unknown[], own: Handler]): Handler {
  // The parameter's type puts a handler last.
  const own = handlers.at(-1) as Handler
  const all: Handler = (event, ...more) => {
    for (const handler of handlers) {
      if (typeof handler === 'function') handler(event, ...more)
      if (event?.preventDownshiftDefault || event?.nativeEvent?.preventDownshiftDefault) return
    }
  }
  if (handlers.some((handler) => handler && handler !== own)) return all
  if (!alone.has(own)) alone.set(own, all)
  return alone.get(own) ?? all
}

export const preventDefault: Handler = (event) => event?.preventDefault?.()

/** The ref prop of a part: it feeds the caller's `ref` too, and goes under the caller's `refKey`. */
export function refProp(refKey = 'ref', given: unknown, own: (node: HTMLElement | null) => void): PartProps {
  if (!given) return {[refKey]: own}
  return {
    [refKey](node: HTMLElement | null) {
      if (typeof given === 'function') given(node)
      else Object.assign(given, {current: node})
      own(node)
    },
  }
}

/** React Native presses where the web clicks. Each drops the caller's handler for the other. */
export function pressProp(platform: Platform, given: {onClick: unknown; onPress: unknown}, own: Handler): PartProps {
  const name = platform === 'native' ? 'onPress' : 'onClick'
  return {[name]: inOrder(given[name], own)}
}

/** The handlers through which a text field reports its text. */
export function textProps(
  platform: Platform,
  {onChange, onInput, onChangeText}: PartProps,
  changed: (text: string, event: PartEvent) => void,
): PartProps {
  if (platform !== 'native') {
    const own: Handler = (event) => changed(event.target?.value ?? '', event)
    return {[platform === 'preact' ? 'onInput' : 'onChange']: inOrder(onChange, onInput, own)}
  }
  return {
    onChange: inOrder(onChange, onInput, (event) => changed(event.nativeEvent?.text ?? '', event)),
    // This one is called with the text, where the others get an event.
    onChangeText: inOrder(onChangeText, onInput, (text) => changed(text as unknown as string, {})),
  }
}

/** Old browsers name the arrow keys `Up`, `Down`, `Left` and `Right`. */
export function keyOf({key = '', keyCode = 0}: PartEvent): string {
  return keyCode >= 37 && keyCode <= 40 && !key.startsWith('Arrow') ? `Arrow${key}` : key
}

// The tests in `dom` read only fields that a bare event may lack without harm.

export const isComposingKey = (event: PartEvent): boolean => event.which === 229 || isComposing(event as KeyboardEvent)

/** Returns a test for whether a mouse move was the person's, and not the list's under a resting pointer. */
export function createPointerWatch(): (event?: PartEvent) => boolean {
  const isStill = createStillnessTest()
  return (event = {}) => !isStill(event as MouseEvent)
}

/** Completes an item and its index, of which a getter needs only one. */
export function locate<Item>(
  getter: string,
  items: readonly Item[],
  givenItem: unknown,
  givenIndex: unknown,
): [item: Item, index: number] {
  // A caller passes the hook's own items.
  const item = (givenItem === undefined ? items[Number(givenIndex)] : givenItem) as Item
  const index = givenIndex === undefined ? items.indexOf(item) : Number(givenIndex)
  if (item === undefined || (givenIndex === undefined && index < 0)) {
    throw new Error(`downshift: ${getter} needs an item that is in the list, or the index of one.`)
  }
  return [item, index]
}
