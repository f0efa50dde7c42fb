import {isOpen, type PickerEvent, type PickerSnapshot} from '@detent/core'
import {chordOf, isCharacter, type KeyEvent} from '../page/keys'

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
