import {itemsNamed, type Named} from '../list/item-names'
import {isEditable} from '../widget/options'
import {answerOf} from './ask-features'
import {holdsLockedItem, isFull} from './choices'
import {type PickerContext, shownSelection} from './context'
import {isDisabledItem} from './navigation'

// What the text that is being edited stands for, which decides what becomes of it when the editing ends.

/** The text as the person sees it, with any inline completion. */
export const typedText = <Item>({query, completion}: PickerContext<Item>): string => (query + completion).trim()

/** Several guards ask about one event, and the answer takes a pass over the matches. */
const knownAnswers = /* @__PURE__ */ new WeakMap<object, Named<unknown>[]>()

function namedByText<Item>(context: PickerContext<Item>): Named<Item>[] {
  const text = typedText(context)
  if (!text) return []
  const list = context.list.search()?.done === false ? context.whole : context.list
  // They were found in this context, so they are its items.
  const known = knownAnswers.get(context) as Named<Item>[] | undefined
  const named = known ?? itemsNamed([text], list, shownSelection(context).items(), context.options())(text)
  knownAnswers.set(context, named)
  return named
}

export const textNamesSelection = <Item>(context: PickerContext<Item>): boolean =>
  namedByText(context).some(({item}) => shownSelection(context).has(item))

/** The one enabled item that the text names, if it is not selected yet and can be. */
export function itemNamedByText<Item>(context: PickerContext<Item>): Named<Item> | undefined {
  if (!isEditable(context) || isFull(context) || holdsLockedItem(context) || textNamesSelection(context)) return
  const enabled = namedByText(context).filter(({item, index}) => !isDisabledItem(context, item, index))
  return enabled.length === 1 ? enabled[0] : undefined
}

/** With `allowCustomText`, the text as it is shown, while it is a value of its own. */
export function customTextOf<Item>(context: PickerContext<Item>): string | undefined {
  if (context.kind !== 'combobox' || !context.options().allowCustomText || !typedText(context)) return
  if (holdsLockedItem(context)) return
  const text = typedText(context)
  // A form asks on every key, so the whole list is read only where the selection's own labels leave a doubt.
  const maybeLabel = itemsNamed([text], undefined, context.selection.items(), context.options())(text).length
  return maybeLabel && textNamesSelection(context) ? undefined : context.inputValue + context.completion
}

/** Whether this is a select whose options call for a search field in its popup. */
export const isSearchableSelect = <Item>(context: PickerContext<Item>): boolean =>
  context.kind === 'select' && !!(context.options().filter ?? answerOf(context))
