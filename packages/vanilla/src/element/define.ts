import type {Messages} from '@detent/core'
import {languageOf, oneAtATime, rootOf, styleOf} from '@detent/dom'
import {type EnhancedSelect, type EnhanceSelectOptions, enhanceSelect, isField} from '../enhance'
import {rootName} from '../enhance/page/marks'
import {adoptRules, type Scope} from '../enhance/page/sheets'
import {attributeNames, mistakeIn, optionsIn} from './attributes'

/** `<detent-select>`, which enhances the `<select>` or the text input inside it for as long as it is in a page. */
export interface DetentSelectElement extends HTMLElement {
  /** Any options of `enhanceSelect`. An attribute takes the place of the option of the same name. */
  options: EnhanceSelectOptions
  /** What `enhanceSelect` has returned, while the element is in a page and has a field. */
  readonly handle: EnhancedSelect | undefined
}

/** What the one-file build brings along, since its page may have no other file. */
export interface Bundled {
  stylesheet?: string
  messagesFor?(language: string): Messages | undefined
}

const tagName = 'detent-select'

function fieldIn(element: Element): Element | undefined {
  const fields = [...element.querySelectorAll('select,input')].filter(
    (each) => isField(each) && !each.closest(rootName),
  )
  return fields.find(({localName}) => localName === 'select') ?? fields[0]
}

/** Each of Detent's stylesheets sets this property, and so does a page that has its own. */
const hasStylesheet = (element: Element): boolean => !!styleOf(element)?.getPropertyValue('--detent-stylesheet')

function elementClass({stylesheet, messagesFor}: Bundled): CustomElementConstructor {
  const lacksStylesheet = new WeakSet<Scope>()

  return class extends HTMLElement implements DetentSelectElement {
    static observedAttributes = [...attributeNames, 'lang']

    #options: EnhanceSelectOptions = {}
    #enhanced: {field: Element; handle: EnhancedSelect} | undefined
    #isInPage = false
    #hasComplained = false
    /** The parser, and a morph, put the element in the page before its children. */
    readonly #observer = new MutationObserver((records) => {
      const isOutside = ({target}: MutationRecord): boolean => !Object(target).closest(`select,${rootName}`)
      if (records.some(isOutside) && fieldIn(this) !== this.#enhanced?.field) this.#update()
    })
    readonly #styleOnly = oneAtATime((scope: Scope) => adoptRules(scope, stylesheet ?? ''))

    constructor() {
      super()
      // What a script assigned before the element was defined would hide the accessor.
      const early = Object.getOwnPropertyDescriptor(this, 'options')
      if (early && Reflect.deleteProperty(this, 'options')) this.#options = early.value ?? {}
    }

    get options(): EnhanceSelectOptions {
      return this.#options
    }

    set options(options: EnhanceSelectOptions) {
      // A picker reads `inspect` only as it starts.
      if (options?.inspect !== this.#options.inspect) this.#stop()
      this.#options = options ?? {}
      this.#update()
    }

    get handle(): EnhancedSelect | undefined {
      return this.#enhanced?.handle
    }

    connectedCallback(): void {
      if (!this.isConnected) return
      this.#isInPage = true
      this.#observer.observe(this, {childList: true, subtree: true})
      const scope = rootOf(this)
      if (stylesheet && !lacksStylesheet.has(scope) && !hasStylesheet(this)) lacksStylesheet.add(scope)
      this.#styleOnly(lacksStylesheet.has(scope) ? scope : undefined)
      this.#update()
    }

    disconnectedCallback(): void {
      // An element that is only being moved is back by then, and keeps its state.
      queueMicrotask(() => {
        if (this.isConnected) return
        this.#isInPage = false
        this.#observer.disconnect()
        this.#stop()
        this.#styleOnly()
      })
    }

    attributeChangedCallback(name: string, before: string | null, value: string | null): void {
      if (value === before) return
      const mistake = name !== 'lang' && mistakeIn(name, value)
      if (mistake) console.error(mistake)
      this.#update()
    }

    #stop(): void {
      this.#enhanced?.handle.destroy()
      this.#enhanced = undefined
    }

    #complainIfEmpty(): void {
      if (this.#hasComplained || !this.isConnected || this.#enhanced || !this.firstElementChild || fieldIn(this)) return
      this.#hasComplained = true
      console.warn('Detent: <detent-select> holds no <select> and no text input, so it does nothing.', this)
    }

    #update(): void {
      if (!this.#isInPage) return
      const field = fieldIn(this)
      if (field !== this.#enhanced?.field) this.#stop()
      if (!field) {
        if (this.ownerDocument.readyState !== 'loading') queueMicrotask(() => this.#complainIfEmpty())
        return
      }
      const language = languageOf(field) ?? ''
      const messages = {...messagesFor?.(language), ...this.#options.messages}
      this.#enhanced = {field, handle: enhanceSelect(field, {...this.#options, messages, ...optionsIn(this)})}
    }
  }
}

/** It does nothing on a server, or where the element is defined already. */
export function defineElement(bundled: Bundled = {}): void {
  if (typeof customElements === 'undefined' || typeof HTMLElement === 'undefined' || customElements.get(tagName)) return
  customElements.define(tagName, elementClass(bundled))
}
