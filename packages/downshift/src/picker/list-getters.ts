import {
  createPointerWatch,
  type Getter,
  type Handler,
  inOrder,
  labelledBy,
  locate,
  pressProp,
  preventDefault,
  refProp,
} from '../part-props'
import type {Picker, RenderedPicker} from './use-picker'

export function useMenuGetter({picker, ids}: RenderedPicker): Getter {
  const {host, widget, kind, parts} = picker
  const leave = (): void => widget.dispatch({type: kind.types.MenuMouseLeave}, {type: 'menu.leave'})
  return host.useMemo<Getter>(
    () =>
      ({onMouseLeave, refKey, ref, ...rest} = {}, options) => ({
        ...refProp(refKey, ref, parts.menu.claim(refKey, options)),
        id: ids.menuId,
        role: 'listbox',
        'aria-label': undefined,
        ...labelledBy(ids.labelId, rest),
        onMouseLeave: inOrder(onMouseLeave, leave),
        ...rest,
      }),
    [ids],
  )
}

interface RowHandlers {
  disabled: boolean
  attach(node: HTMLElement | null): void
  move: Handler
  click: Handler
}

/** A row keeps its handlers from render to render, so a memoised row that is given them renders only when it changes. */
function createRowHandlers(picker: Picker): (index: number, disabled: boolean) => RowHandlers {
  const {widget, kind, page, itemNodes} = picker
  const rows = new Map<number, RowHandlers>()
  const hasMoved = createPointerWatch()
  const create = (index: number, disabled: boolean): RowHandlers => ({
    disabled,
    attach: (node) => void (node && itemNodes.set(index, node)),
    move(event) {
      if (!hasMoved(event) || page.isAfterTouch || index === widget.state.highlightedIndex) return
      picker.skipsNextScroll = true
      widget.dispatch({type: kind.types.ItemMouseMove, index, disabled}, {type: 'item.hover', index})
    },
    click: () => widget.dispatch({type: kind.types.ItemClick, index}, {type: 'item.click', index}),
  })
  return (index, disabled) => {
    const known = rows.get(index)
    const row = known?.disabled === disabled ? known : create(index, disabled)
    rows.set(index, row)
    return row
  }
}

/** `selection` is the value that `isSelected` depends on. */
export function useItemGetter(
  {picker, ids, props: {items, isItemDisabled}}: RenderedPicker,
  selection: unknown,
  isSelected: (item: unknown, index: number) => boolean,
): Getter {
  const {host} = picker
  const handlersOf = host.useMemo(() => createRowHandlers(picker), [])
  return host.useMemo<Getter>(
    () =>
      (given = {}) => {
        const {item: givenItem, index: givenIndex, disabled, ref, refKey, ...handlersAndRest} = given
        const {onClick, onPress, onMouseMove, onMouseDown, ...rest} = handlersAndRest
        if (disabled !== undefined)
          console.warn('downshift: getItemProps ignores "disabled". Use the isItemDisabled prop.')
        const [item, index] = locate('getItemProps', items, givenItem, givenIndex)
        const row = handlersOf(index, isItemDisabled(item, index))
        return {
          ...refProp(refKey, ref, row.attach),
          id: ids.getItemId(index),
          role: 'option',
          'aria-disabled': row.disabled,
          'aria-selected': isSelected(item, index),
          ...(!row.disabled && pressProp(host.platform, {onClick, onPress}, row.click)),
          onMouseMove: inOrder(onMouseMove, row.move),
          onMouseDown: inOrder(onMouseDown, preventDefault),
          ...rest,
        }
      },
    [ids, items, isItemDisabled, selection],
  )
}
