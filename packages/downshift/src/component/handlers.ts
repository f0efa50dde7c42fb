import {componentTypes as types} from '../change-types'
import {fitsChart} from '../chart-values'
import {isComposingKey, keyOf, type PartEvent, preventDefault} from '../part-props'
import {firstEnabled, jump, type Track} from '../picker/highlight'
import type {Instance} from './instance'

const rowsPerShiftedArrow = 5

const trackOf = ({count, isDisabled}: Instance): Track => ({count: count(), isDisabled, wraps: true})

/** The chart makes single steps through an open list. Downshift also moves in a closed one, and by several rows. */
function move(instance: Instance, type: string, distance: number): void {
  const track = trackOf(instance)
  if (!(track.count > 0)) return
  instance.changes.make({type: distance > 0 ? 'key.down' : 'key.up'}, ({isOpen, highlightedIndex}, proposal) => {
    const stands = isOpen && fitsChart(track.count) && Math.abs(distance) === 1 && proposal.highlightedIndex >= 0
    return {type, highlightedIndex: stands ? proposal.highlightedIndex : jump(track, highlightedIndex ?? -1, distance)}
  })
}

function arrow(instance: Instance, event: PartEvent, direction: number): void {
  const type = direction > 0 ? types.keyDownArrowDown : types.keyDownArrowUp
  preventDefault(event)
  if (instance.state().isOpen) move(instance, type, direction * (event.shiftKey ? rowsPerShiftedArrow : 1))
  // The items are known only once the open menu has rendered.
  else
    instance.changes.make(
      {type: 'call.openMenu'},
      (_, {isOpen}) => ({type, isOpen}),
      () => move(instance, type, direction),
    )
}

function listKeyDown(instance: Instance, key: string, event: PartEvent): void {
  const {isOpen, highlightedIndex} = instance.state()
  if (key === 'ArrowDown' || key === 'ArrowUp') arrow(instance, event, key === 'ArrowDown' ? 1 : -1)
  if (key === 'Enter' && isOpen && highlightedIndex != null) {
    preventDefault(event)
    if (!instance.isDisabled(highlightedIndex)) instance.actions.selectHighlightedItem({type: types.keyDownEnter})
  }
  if (key === 'Escape') {
    preventDefault(event)
    instance.actions.reset({type: types.keyDownEscape, ...(!isOpen && {selectedItem: null, inputValue: ''})})
  }
}

export function inputKeyDown(instance: Instance, event: PartEvent): void {
  const key = keyOf(event)
  if (isComposingKey(event)) return
  listKeyDown(instance, key, event)
  if ((key !== 'Home' && key !== 'End') || !instance.state().isOpen) return
  preventDefault(event)
  const track = trackOf(instance)
  if (track.count <= 0) return
  const type = types[`keyDown${key}`]
  instance.changes.make({type: key === 'Home' ? 'key.home' : 'key.end'}, (_, {highlightedIndex}) => ({
    type,
    highlightedIndex: fitsChart(track.count) ? highlightedIndex : firstEnabled(track, key === 'Home' ? 1 : -1),
  }))
}

export function inputChange(instance: Instance, inputValue: string): void {
  const highlightedIndex = instance.props().defaultHighlightedIndex
  instance.changes.make(
    {type: 'input.change', inputValue},
    {type: types.changeInput, isOpen: true, inputValue, highlightedIndex},
  )
}

/** Where the focus went is known only after the blur event. */
function resetUnless(instance: Instance, type: string, focusStaysInside: (active?: Element | null) => boolean): void {
  instance.after(0, () => {
    const {page, actions} = instance
    if (page.isMouseDown || !instance.props().environment) return
    if (!focusStaysInside(page.activeElement())) actions.reset({type})
  })
}

export function inputBlur(instance: Instance): void {
  resetUnless(
    instance,
    types.blurInput,
    (active) => !!active?.getAttribute?.('data-toggle') && !!instance.nodes.root?.contains?.(active),
  )
}

export function buttonBlur(instance: Instance, {target}: PartEvent): void {
  resetUnless(instance, types.blurButton, (active) => active === target || active?.id === instance.ids.inputId)
}

export function buttonKeyDown(instance: Instance, event: PartEvent): void {
  const key = keyOf(event)
  listKeyDown(instance, key, event)
  if (key !== ' ') return
  preventDefault(event)
  instance.actions.toggleMenu({type: types.keyDownSpaceButton})
}

export function buttonClick(instance: Instance, event: PartEvent): void {
  preventDefault(event)
  // Safari does not focus a button that is clicked.
  if (instance.page.isBodyActive()) event.target?.focus?.()
  const toggle = (): void => instance.actions.toggleMenu({type: types.clickButton})
  // The click's own blur has a timer too, and must come first. Programs' tests count on there being no wait.
  if (process.env.NODE_ENV === 'test') toggle()
  else instance.after(0, toggle)
}

const hoverMilliseconds = 250

export function itemHover(instance: Instance, index: number): void {
  if (index === instance.state().highlightedIndex) return
  instance.isHovering = true
  instance.after(hoverMilliseconds, () => {
    instance.isHovering = false
  })
  instance.actions.setHighlightedIndex(index, {type: types.itemMouseEnter})
}
