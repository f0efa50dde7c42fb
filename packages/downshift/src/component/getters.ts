import {componentTypes as types} from '../change-types'
import {
  createPointerWatch,
  type Getter,
  inOrder,
  labelledBy,
  type PartProps,
  pressProp,
  preventDefault,
  refProp,
  textProps,
} from '../part-props'
import type {GetPropsCommonOptions} from '../types/common'
import {buttonBlur, buttonClick, buttonKeyDown, inputBlur, inputChange, inputKeyDown, itemHover} from './handlers'
import type {Instance} from './instance'

export type Getters = Record<`get${'Root' | 'Label' | 'Input' | 'ToggleButton' | 'Menu' | 'Item'}Props`, Getter>

export interface GetterCall extends GetPropsCommonOptions {
  refKey: string
}

export function createGetters(instance: Instance): Getters {
  const {ids, state, nodes} = instance
  const {platform} = instance.host
  const hasMoved = createPointerWatch()
  const attach = {
    root: (node: HTMLElement | null) => void Object.assign(nodes, {root: node}),
    menu: (node: HTMLElement | null) => void Object.assign(nodes, {menu: node}),
  }

  function claim(part: 'root' | 'menu', refKey = 'ref', ref: unknown, options?: GetPropsCommonOptions): PartProps {
    instance.calls[part] = {refKey, ...options}
    return refProp(refKey, ref, attach[part])
  }

  function textHandlers({onKeyDown, onBlur, ...given}: PartProps): PartProps {
    return {
      ...textProps(platform, given, (inputValue) => inputChange(instance, inputValue)),
      ...(platform !== 'native' && {onKeyDown: inOrder(onKeyDown, (event) => inputKeyDown(instance, event))}),
      onBlur: inOrder(onBlur, () => inputBlur(instance)),
    }
  }

  return {
    getRootProps: ({refKey, ref, ...rest} = {}, options) => ({
      ...claim('root', refKey, ref, options),
      role: 'combobox',
      'aria-haspopup': 'listbox',
      'aria-expanded': state().isOpen,
      'aria-owns': state().isOpen ? ids.menuId : undefined,
      'aria-labelledby': ids.labelId,
      ...rest,
    }),

    getLabelProps: (rest) => ({id: ids.labelId, htmlFor: ids.inputId, ...rest}),

    getInputProps({onKeyDown, onBlur, onChange, onInput, onChangeText, ...rest} = {}) {
      const {isOpen, highlightedIndex} = state()
      const hasActiveItem = isOpen && typeof highlightedIndex === 'number' && highlightedIndex >= 0
      return {
        id: ids.inputId,
        value: instance.changes.shownText(),
        autoComplete: 'off',
        'aria-autocomplete': 'list',
        'aria-controls': isOpen ? ids.menuId : undefined,
        'aria-activedescendant': hasActiveItem ? ids.getItemId(highlightedIndex) : undefined,
        ...labelledBy(ids.labelId, rest),
        ...(!rest.disabled && textHandlers({onKeyDown, onBlur, onChange, onInput, onChangeText})),
        ...rest,
      }
    },

    getToggleButtonProps: ({onClick, onPress, onKeyDown, onKeyUp, onBlur, ...rest} = {}) => ({
      type: 'button',
      role: 'button',
      'aria-label': state().isOpen ? 'close menu' : 'open menu',
      'aria-haspopup': true,
      'data-toggle': true,
      ...(!rest.disabled && pressProp(platform, {onClick, onPress}, (event) => buttonClick(instance, event))),
      ...(!rest.disabled &&
        platform !== 'native' && {
          onKeyDown: inOrder(onKeyDown, (event) => buttonKeyDown(instance, event)),
          // Firefox clicks a button when Space is released, even if the press was prevented.
          onKeyUp: inOrder(onKeyUp, preventDefault),
          onBlur: inOrder(onBlur, (event) => buttonBlur(instance, event)),
        }),
      ...rest,
    }),

    getMenuProps: ({refKey, ref, ...rest} = {}, options) => ({
      ...claim('menu', refKey, ref, options),
      id: ids.menuId,
      role: 'listbox',
      ...labelledBy(ids.labelId, rest),
      ...rest,
    }),

    getItemProps({item, index: givenIndex, onClick, onPress, onMouseMove, onMouseDown, ...rest} = {}) {
      if (process.env.NODE_ENV !== 'production' && item === undefined) {
        console.error('downshift: getItemProps needs the "item" that its element stands for.')
      }
      const index = givenIndex === undefined ? instance.items.length : Number(givenIndex)
      instance.items[index] = item
      const select = (): void => instance.actions.selectItemAtIndex(index, {type: types.clickItem})
      return {
        id: ids.getItemId(index),
        role: 'option',
        'aria-selected': state().highlightedIndex === index,
        onMouseDown: inOrder(onMouseDown, preventDefault),
        ...(!rest.disabled && {
          onMouseMove: inOrder(onMouseMove, (event) => hasMoved(event) && itemHover(instance, index)),
          ...pressProp(platform, {onClick, onPress}, select),
        }),
        ...rest,
      }
    },
  }
}
