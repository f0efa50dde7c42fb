import {
  idsOf,
  isOpen,
  type MentionsFeature,
  type MentionsOptions,
  mentions as mentionWords,
  type PickerSnapshot,
  triggerSourceIn,
  typedWordIn,
} from '@detent/core'
import {chordOf, isComposing, type KeyEvent} from '../../page/keys'
import {listen, oneAtATime, stopAll} from '../../page/listening'
import type {Props} from '../../page/props'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'
import {placeAtWord} from './place'
import {watchReset} from './reset'
import type {TextField} from './text-box'
import {createWriter} from './writer'

declare const process: {env: {NODE_ENV?: string}}

type Skippable = {preventDetentDefault?: boolean}

/** A one-line input can be a combobox, and so can say that it has opened. */
const asCombobox = (snapshot: PickerSnapshot<unknown>): Props => ({
  role: 'combobox',
  'aria-expanded': isOpen(snapshot),
  'aria-controls': idsOf(snapshot.context.options()).menu,
})

function extend(widget: PickerWidget<unknown>): Extension {
  const {parts, getSnapshot, getOptions, send} = widget
  // The input part is a text field.
  const getField = (): TextField | undefined => parts.get('input') as TextField | undefined
  const firstText = widget.getState().inputValue
  const writer = createWriter(widget, getField)
  const place = placeAtWord(widget)
  let isOneLine = false
  let ofSource: Extension | undefined

  if (process.env.NODE_ENV !== 'production' && getSnapshot().context.kind !== 'combobox') {
    widget.mistakes?.add('mentions', () => '`mentions` needs a combobox, whose input holds the text.')
  }

  function followCaret(): void {
    const [field, snapshot] = [getField(), getSnapshot()]
    const {inputValue, proposal} = snapshot.context
    // The caret means nothing while the field and the chart are a letter apart.
    if (field?.value !== inputValue || proposal || snapshot.matches({text: 'composing'})) return
    const event = {type: 'mentions:caret', origin: 'text', from: field.selectionStart, to: field.selectionEnd} as const
    if (event.to !== null && snapshot.can(event)) send(event)
  }

  function onKeyDown(event: KeyEvent & Skippable): void {
    followCaret()
    const isTab = chordOf(event) === 'Tab' && !event.shiftKey && !isComposing(event)
    if (!isTab || getOptions().selectOnBlur === 'never' || !getSnapshot().can({type: 'key.enter'})) return
    // Tab picks as Enter does, and the person writes on.
    event.preventDefault()
    event.preventDetentDefault = true
    send({type: 'key.enter'})
  }

  function onChange(event: Skippable): void {
    if (writer.isWriting()) event.preventDetentDefault = true
  }

  // Safari tells only the document of a caret's move, and Firefox only the field.
  const watchCaret = oneAtATime((field: TextField) =>
    stopAll([
      listen(field.ownerDocument, 'selectionchange', followCaret),
      ...['selectionchange', 'keyup', 'click'].map((type) => listen(field, type, followCaret)),
    ]),
  )
  const watchForm = oneAtATime((field: TextField) => watchReset(widget, field, firstText))
  const runSource = oneAtATime((extendWith: PageFeature['extend']) => {
    ofSource = extendWith(widget)
    return () => {
      ofSource?.stop?.()
      ofSource = undefined
    }
  })

  return {
    placesPopup: true,
    props: (part, snapshot) =>
      part === 'input' ? {onKeyDown, onChange, ...(isOneLine && asCombobox(snapshot))} : undefined,
    rendered() {
      const [field, {context}] = [getField(), getSnapshot()]
      const source: Partial<PageFeature> | undefined = triggerSourceIn(context)
      writer.rendered()
      watchCaret(typedWordIn(context) && field)
      watchForm(field?.form ? field : undefined)
      runSource(source?.extend)
      ofSource?.rendered?.()
      place.rendered?.()
      if (!field || isOneLine === (field.localName === 'input')) return
      isOneLine = !isOneLine
      widget.refresh()
    },
    stop() {
      for (const watchOnly of [watchCaret, watchForm, runSource]) watchOnly()
      place.stop?.()
    },
  }
}

/**
 * Suggests items for the word after a trigger such as `@`, in a `textarea` or an `input` whose text is otherwise the
 * person's own. The popup opens at that word, a pick replaces it, and nothing stays selected.
 */
export function mentions<Item>(options: MentionsOptions<Item>): MentionsFeature<Item> {
  return Object.assign(mentionWords(options), {extend} satisfies PageFeature)
}
