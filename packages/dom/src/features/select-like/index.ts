import {selectLike as inChart, type SelectLikeOptions} from '@detent/core'
import {isCharacter, type KeyEvent} from '../../page/keys'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'

function extend({parts, getSnapshot}: PickerWidget<unknown>): Extension {
  /** It waits for the text to arrive, since a screen reader would say of a label selected sooner that it is "selected". */
  function replaceLabel(): void {
    // The input part is a text input.
    const input = parts.get('input') as HTMLInputElement | undefined
    if (getSnapshot().matches({text: 'showing'})) input?.select()
  }

  const handlers = {
    onFocus: replaceLabel,
    onKeyDown: (event: KeyEvent) => isCharacter(event) && replaceLabel(),
    // A paste, dictation and the keyboard of a phone bring text without a key.
    onBeforeInput: ({inputType}: InputEvent) => inputType?.startsWith('insert') && replaceLabel(),
    onCompositionStart: replaceLabel,
  }
  return {props: (part) => (part === 'input' ? handlers : undefined)}
}

/** The core's `selectLike`. In a page, what is typed also replaces the label of the choice, wherever the caret is. */
export function selectLike<Item>(options?: SelectLikeOptions<Item>): PageFeature<Item> {
  return {...inChart(options), extend}
}
