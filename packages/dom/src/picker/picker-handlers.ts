import {
  type FeatureEvent,
  highlightedRow,
  isOpen,
  type PickerEvent,
  type PickerPart,
  type PickerTypes,
  type Row,
} from '@detent/core'
import {isHandled} from '../page/early-escape'
import {rootOf} from '../page/elements'
import {chordOf, isComposing, type KeyEvent} from '../page/keys'
import {createStillnessTest, keepFocus} from '../page/pointer'
import type {Props, Synthetic} from '../page/props'
import {tabStopsIn} from '../page/tab-order'
import type {TagHandlers} from '../tag-group/tag-handlers'
import {offerTo} from '../widget/offer'
import type {Widget} from '../widget/types'
import {anchorHandlers} from './anchor-handlers'
import type {Extension} from './extension'
import {pickerEventFor} from './keyboard'
import {createTextHandlers, isAutofillFocus} from './text-handlers'

/** Turns the DOM events of each part into chart events. */
export interface PickerHandlers<Item> {
  parts: Partial<Record<PickerPart, Props>>
  onOutsidePress(): void
  row(row: Row<Item>): Props
  groupToggle(row: Row<Item>): Props
}

/** iPadOS says that it is a Mac. */
const isIos = (): boolean =>
  /iP(hone|ad|od)/.test(navigator.userAgent) || (/Mac/.test(navigator.userAgent) && navigator.maxTouchPoints > 1)

export function createPickerHandlers<Item>(
  widget: Widget<PickerTypes<Item>>,
  tags: TagHandlers,
  extensions: () => Extension<Item>[],
): PickerHandlers<Item> {
  const {parts, getSnapshot, getOptions} = widget
  const {kind} = getSnapshot().context
  const text = createTextHandlers(widget)
  /** The element whose blur has not been taken for leaving yet. */
  let putOff: EventTarget | null | undefined
  const isStill = createStillnessTest()

  // The Escape that closes the popup must not also close a dialog around it.
  const offer = offerTo(widget, ({type}) => type === 'key.escape')
  const offering = (event: PickerEvent<Item>) => (): void => offer(event)

  /** The popup's own buttons follow the control in the tab order, even from a portal. */
  function onTab(event: KeyEvent): void {
    const open = isOpen(getSnapshot())
    const stops = open && kind !== 'listbox' ? tabStopsIn(parts.get('popup')) : []
    const at = stops.indexOf(event.target as HTMLElement)
    const next = event.shiftKey ? (at ? undefined : parts.control()) : at < 0 ? stops[0] : undefined
    if (next) {
      event.preventDefault()
      // Radix's focus trap would take the element that has just got focus for the one that is being left.
      event.stopPropagation()
      widget.focus(next)
    } else if (at < 0 || (at === stops.length - 1 && !event.shiftKey)) {
      // The browser goes on from the control once the popup is out of the way.
      if (at >= 0) widget.focus(parts.control())
      // A draft may have its buttons outside the popup, so only the blur itself can say that the person has left.
      const mayStay = at < 0 && (kind === 'listbox' ? getOptions().selectOnBlur === 'never' : getOptions().confirm)
      if (!mayStay) offer({type: 'blur', cause: at < 0 || event.target === parts.field() ? 'tab' : undefined})
    }
  }

  /** A popup that is not mounted yet is taken to have a search field if there is something for it to drive. */
  function hasSearchField(): boolean {
    const usesText = (): unknown => getOptions().filter ?? getSnapshot().can({type: 'input.paste'})
    return kind === 'select' && !!(parts.get('input') ?? (!parts.get('menu') && usesText()))
  }

  function submits({key}: KeyEvent, meaning?: {type: string}): boolean {
    if (!meaning) return key === 'Enter' && !isOpen(getSnapshot())
    return meaning.type === 'key.enter' && !!getOptions().submitOnEnter && !highlightedRow(getSnapshot().context)
  }

  function onKeyDown(event: KeyEvent): void {
    if (event.key === 'Tab') onTab(event)
    if (event.key === 'Tab' || isComposing(event)) return
    const inText = event.target === parts.get('input')
    let chartEvent: PickerEvent<Item> | FeatureEvent | undefined
    for (const extension of extensions()) chartEvent ??= extension.eventForKey?.(event)
    if (getOptions().multiple && event.target === parts.control()) chartEvent ??= tags.eventTowardsTags(event)
    chartEvent ??= pickerEventFor(event, getSnapshot(), inText)
    if (chartEvent?.type === 'key.character' && hasSearchField()) {
      chartEvent = {type: 'input.change', inputValue: getSnapshot().context.inputValue + event.key}
    }
    // Space would scroll the page from a row that cannot be picked.
    if (chartEvent?.type === 'key.space') event.preventDefault()
    // An Enter that is left to the form ends the editing on its way.
    if (inText && submits(event, chartEvent))
      offer({type: isOpen(getSnapshot()) && getSnapshot().context.draft ? 'key.confirm' : 'input.commit'})
    else if (chartEvent || !inText) offer(chartEvent, event)
    else text.onKeyDown(event)
  }

  /** For what else the popup holds, which has its own use for the other keys. */
  function onKeyDownBesideList(event: KeyEvent): void {
    // A button may take itself out of the page when it is pressed.
    widget.focusKeeper.note()
    const isForList = event.target === parts.field() || event.target === parts.get('menu')
    if (isHandled(event) || isForList || isComposing(event)) return
    if (/^(Escape|Mod\+Enter)$/.test(chordOf(event))) offer(pickerEventFor(event, getSnapshot(), false), event)
    else if (event.key === 'Tab' && event.currentTarget === parts.get('popup')) onTab(event)
  }

  function onBlur(event: Partial<FocusEvent>): void {
    const {relatedTarget} = event
    if (widget.isMovingFocus() || parts.contain(relatedTarget)) return
    // VoiceOver on iOS blurs the input when the person swipes on to the list. A tap outside still closes it.
    putOff = !relatedTarget && isOpen(getSnapshot()) && parts.control() && isIos() ? event.target : undefined
    if (putOff) return
    widget.focusKeeper.afterBlur(event, () => {
      offer({type: 'blur'})
      widget.tellLeft(event.target)
    })
  }

  function onOutsidePress(): void {
    // A field in the popup is about to be hidden or removed, and then no browser need tell of its blur.
    const popup = parts.get('popup') ?? parts.get('input')
    // What has focus in a popup is an HTML element.
    const focused = popup && (rootOf(popup).activeElement as HTMLElement | null)
    if (focused && focused !== parts.control() && popup.contains(focused)) {
      focused.blur()
      putOff = focused
    }
    widget.send({type: 'blur', cause: 'outside'})
    if (putOff) widget.tellLeft(putOff)
    putOff = undefined
  }

  function onFocus(event: Partial<FocusEvent>): void {
    if (widget.focusKeeper.isReturn(event) || isAutofillFocus(event)) return
    // A press on a listbox is about to choose its own row, which must not scroll away first.
    const isByPress = kind === 'listbox' && parts.get('menu')?.matches(':active')
    if (!widget.isMovingFocus() && !parts.contain(event.relatedTarget) && !isByPress) offer({type: 'focus'})
  }

  const keys = {onKeyDown, onBlur, onFocus}
  const besideList = {onMouseDown: keepFocus, onKeyDown: onKeyDownBesideList, onFocusOut: onBlur}
  // Firefox clicks a button on the release of Space, even though its press was prevented.
  const onKeyUp = (event: KeyEvent): unknown => event.key === ' ' && event.preventDefault()

  return {
    parts: {
      label:
        kind === 'combobox'
          ? {}
          : {
              onClick: (event: MouseEvent) => {
                if (parts.contain(event.target) || getOptions().disabled) return
                // A label that wraps a button would press it.
                event.preventDefault?.()
                parts.control()?.focus()
              },
            },
      anchor: {...anchorHandlers(widget, offer), onFocusOut: onBlur},
      toggleButton: {
        ...(kind === 'select' ? {...keys, onKeyUp} : besideList),
        // Where focus opens the popup, the click that follows would close it again.
        onMouseDown: (event: MouseEvent) => (kind === 'combobox' || getOptions().openOnFocus) && event.preventDefault(),
        onClick: offering({type: 'toggle.click'}),
      },
      input: {
        ...keys,
        onChange: text.onChange,
        onInput: text.onInput,
        onCompositionEnd: offering({type: 'input.compositionEnd'}),
        onClick: offering({type: 'input.click'}),
      },
      popup: besideList,
      menu: {
        onMouseLeave: offering({type: 'menu.leave'}),
        ...(kind === 'listbox' ? keys : {onMouseDown: keepFocus, onFocusOut: onBlur}),
      },
      clearButton: {
        ...besideList,
        // Inside a select's toggle, the button's click and keys are not the toggle's.
        onClick(event: MouseEvent) {
          event.stopPropagation?.()
          offer({type: 'clear.click'})
        },
        onKeyDown: (event: KeyEvent) =>
          /^(Enter| )$/.test(event.key) ? event.stopPropagation() : onKeyDownBesideList(event),
      },
      selectAll: {
        ...besideList,
        onKeyUp,
        onKeyDown: (event: KeyEvent) =>
          event.key === ' ' ? offer({type: 'selectAll.click'}, event) : onKeyDownBesideList(event),
        onClick: offering({type: 'selectAll.click'}),
      },
      confirmButton: {...besideList, onClick: offering({type: 'confirm.click'})},
      cancelButton: {...besideList, onClick: offering({type: 'cancel.click'})},
      tagGroup: {...tags.group, onFocusOut: onBlur},
    },
    onOutsidePress,
    row(row) {
      const target = {position: row.position, index: row.kind === 'item' ? row.index : undefined}
      return {
        onMouseMove: (event: Synthetic<MouseEvent>) => isStill(event) || offer({type: 'item.hover', ...target}),
        onClick: (event: MouseEvent) => offer({type: 'item.click', ...target, extend: event.shiftKey}),
      }
    },
    groupToggle: ({position}) => ({
      onClick(event: MouseEvent) {
        event.stopPropagation?.()
        offer({type: 'group.toggle', position})
      },
    }),
  }
}
