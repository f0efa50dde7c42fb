import {isRightToLeft} from './elements'
import {nativeOf, type Synthetic} from './props'

export type KeyEvent = Synthetic<KeyboardEvent>

/** Safari sends the Enter that ends a composition after `compositionend`, and only its key code gives it away. */
export const isComposing = (event: KeyEvent): boolean => nativeOf(event).isComposing || event.keyCode === 229

/**
 * The key with its modifiers, as in `Mod+a` or `Alt+ArrowDown`. "Mod" is Ctrl or Cmd, and Left and Right are `Back`
 * and `Forward` as the writing direction has them. Shift is left out.
 */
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
