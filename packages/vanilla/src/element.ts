import {type DetentSelectElement, defineElement} from './element/define'

export type {DetentSelectElement}

declare global {
  interface HTMLElementTagNameMap {
    'detent-select': DetentSelectElement
  }
}

defineElement()
