import {isOpen, type PickerEvent, type PickerSnapshot, type TagEvent} from '@detent/core'
import {isRightToLeft} from '../page/elements'
import {nativeOf, type Synthetic} from '../page/props'

export type KeyEvent = Synthetic<KeyboardEvent>
type KeyEventType = Exclude<Extract<PickerEvent<never>['type'], `key.${string}`>, 'key.character'>

/** What a key does while the caret is in a text input. */
type InText = 'always' | 'while open' | 'while open and empty' | 'caret' | 'never'

/** The keys of the WAI-ARIA combobox and listbox patterns. "Mod" is Ctrl or Cmd. Shift extends a range. */
const pickerKeys: Record<string, [KeyEventType, InText]> = {
  ArrowDown: ['key.down', 'always'],
  ArrowUp: ['key.up', 'always'],
  'Alt+ArrowDown': ['key.altDown', 'always'],
  'Alt+ArrowUp': ['key.altUp', 'always'],
  PageDown: ['key.pageDown', 'while open'],
  PageUp: ['key.pageUp', 'while open'],
  Home: ['key.home', 'caret'],
  End: ['key.end', 'caret'],
  'Mod+Home': ['key.home', 'while open'],
  'Mod+End': ['key.end', 'while open'],
  Enter: ['key.enter', 'while open'],
  ' ': ['key.space', 'never'],
  Escape: ['key.escape', 'always'],
  'Mod+a': ['key.selectAll', 'while open and empty'],
  'Mod+Enter': ['key.confirm', 'while open'],
}

/** "Back" and "Forward" are Left and Right as the writing direction has them. */
const tagKeys: Record<string, Exclude<TagEvent, {index: number}>['type']> = {
  Back: 'tag.previous',
  Forward: 'tag.next',
  Home: 'tag.first',
  End: 'tag.last',
  Delete: 'tag.delete',
  Backspace: 'tag.backspace',
}

/** From the start of the control's text. */
const towardsTagKeys: Record<string, 'tag.enter' | 'tag.deleteLast'> = {Back: 'tag.enter', Backspace: 'tag.deleteLast'}

/** Safari sends the Enter that ends a composition after `compositionend`, and only its key code gives it away. */
export const isComposing = (event: KeyEvent): boolean => nativeOf(event).isComposing || event.keyCode === 229

/** The key with its modifiers, as the tables name it. */
export function chordOf(event: KeyEvent): string {
  const {key = '', code = '', altKey, ctrlKey, metaKey} = event
  const isSideways = key === 'ArrowLeft' || key === 'ArrowRight'
  // The target of a key event is an element.
  const goesBack = isSideways && (key === 'ArrowLeft') !== isRightToLeft(event.target as Element)
  // A layout with no Latin letters has its shortcuts where the US layout has them.
  const letter = (ctrlKey || metaKey) && !altKey && key > '~' ? (code.match(/^Key(.)$/)?.[1] ?? key) : key
  const name = isSideways ? (goesBack ? 'Back' : 'Forward') : letter.length === 1 ? letter.toLowerCase() : letter
  return `${ctrlKey || metaKey ? 'Mod+' : ''}${altKey ? 'Alt+' : ''}${name}`
}

/** AltGr arrives as Ctrl with Alt, and Option on a Mac as Alt with a letter outside ASCII. */
export function isCharacter({key = '', altKey, ctrlKey, metaKey}: KeyEvent): boolean {
  return [...key].length === 1 && !metaKey && (ctrlKey ? altKey : !altKey || key > '~')
}

/** The chart event for a key on a picker's control, input or menu. */
export function pickerEventFor<Item>(
  event: KeyEvent,
  snapshot: PickerSnapshot<Item>,
  inText: boolean,
): PickerEvent<Item> | undefined {
  const {context} = snapshot
  const {homeEndKeys, confirm} = context.options()
  const open = isOpen(snapshot)
  if (!inText && isCharacter(event) && (event.key !== ' ' || context.typed)) {
    return {type: 'key.character', key: event.key}
  }
  const [type, rule = 'never'] = pickerKeys[chordOf(event)] ?? []
  const appliesInText = {
    always: true,
    'while open': open,
    'while open and empty': open && !context.inputValue,
    caret: open && homeEndKeys === 'list',
    never: false,
  }
  if (!type || (inText && !appliesInText[rule])) return
  if ((type === 'key.confirm' && !confirm) || (type === 'key.selectAll' && !open)) return
  return {type, extend: event.shiftKey}
}

/** The chart event for a key on a tag. With a control to go on to, the keys do not wrap. */
export function tagEventFor(event: KeyEvent, wrap: boolean): TagEvent | undefined {
  const type = tagKeys[chordOf(event)]
  return type && {type, wrap}
}

/** The chart event for a key that leads from the control to its tags. */
export function towardsTagsEventFor(event: KeyEvent): TagEvent | undefined {
  const type = towardsTagKeys[chordOf(event)]
  // A control that is not an input has neither text nor a caret.
  const {selectionEnd, value} = event.target as Partial<HTMLInputElement>
  // A Backspace that is held down to clear the text stops there.
  const keepsTags = type === 'tag.deleteLast' && (event.repeat || (selectionEnd !== undefined && value))
  return type && !selectionEnd && !event.shiftKey && !keepsTags ? {type} : undefined
}
