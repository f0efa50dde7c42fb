import {type BehaviourOptions, english, type PickerOptions, type PickerState} from '@detent/core'
import {activeElementOf, floating, groupBy, matchText, rootOf, windowed} from '@detent/dom'
import {type BindSingleOptions, bindCombobox, type PickerHandle} from '../bind-picker'
import type {BinderOptions} from '../handle'
import {overImplied} from '../paint-parts'
import {canBeEmptied, createOptionReader, isDisabled, labelOf, type OptionItem, selectNatively} from './native-options'
import {createSkeleton} from './skeleton'
import {createStandIn} from './stand-in'
import {watchSelect} from './watch-select'

/** What the native element decides, or the skeleton has no parts for. */
type Decided = 'form' | 'confirm' | 'allowCustomText' | 'itemToKey'
/** The keys are the select's own `value` and `selectedOptions`. */
type Callbacks = Exclude<Extract<keyof PickerOptions<unknown>, `on${string}Change`>, `onSelectedKey${string}`>

export type EnhanceSelectOptions = Omit<BehaviourOptions<OptionItem>, Decided> &
  Pick<PickerOptions<OptionItem>, Callbacks | 'stateReducer' | 'maxSelected'> &
  Pick<BinderOptions<OptionItem>, 'renderRow'> & {
    /** Shown while nothing is chosen. By default it is the select's `data-placeholder`, or its placeholder option. */
    placeholder?: string
  }

export interface EnhancedSelect extends PickerHandle<OptionItem, PickerState<OptionItem>, EnhanceSelectOptions> {
  /** The element that follows the select in the page. */
  readonly root: HTMLElement
  /** Reads the select again now. Changes are otherwise followed in a microtask. */
  refresh(): void
}

/** Beyond this many options, only the visible rows are drawn. */
const mostWithoutWindowing = 200

const enhanced = new WeakMap<Element, (options: EnhanceSelectOptions) => EnhancedSelect>()
const keyOf = (item: OptionItem): unknown => item.option ?? item
const groupOf = ({group}: OptionItem): string | undefined => group

function assertSelect(select: unknown): asserts select is HTMLSelectElement {
  const {localName, parentNode} = Object(select)
  if (localName !== 'select') {
    const received = localName ? `a <${localName}>` : select === null ? 'null' : typeof select
    throw new TypeError(
      `Detent: \`enhanceSelect\` takes a <select>, not ${received}. Use \`bindSelect\` for other markup.`,
    )
  }
  if (!parentNode) throw new Error('Detent: the <select> has no parent. Put it in the page before `enhanceSelect`.')
}

function enhance(select: HTMLSelectElement, first: EnhanceSelectOptions): EnhancedSelect {
  const skeleton = createSkeleton(select.ownerDocument)
  const {root, frame, input, clear, empty} = skeleton
  const readOptions = createOptionReader(select)
  const standIn = createStandIn(select, skeleton, {
    refresh: () => watcher.report(),
    announce: (text) => combobox.store.request({type: 'announce', topic: 'selection', text}),
  })
  const hadFocus = activeElementOf(rootOf(select)) === select
  let given = first
  let native = readOptions()
  let order: readonly OptionItem[] = []
  let isDestroyed = false

  function choose(items: readonly OptionItem[]): void {
    order = items
    if (!selectNatively(select, native, items)) return
    watcher.report()
    const {Event} = select.ownerDocument.defaultView ?? globalThis
    select.dispatchEvent(new Event('input', {bubbles: true, composed: true}))
    select.dispatchEvent(new Event('change', {bubbles: true}))
  }

  /** The select knows what is selected, but not in which order the tags were added. */
  function inOrder(selected: OptionItem[]): OptionItem[] {
    const places = new Map(order.map((item, index) => [item.option, index]))
    const placeOf = ({option}: OptionItem): number => places.get(option) ?? places.size
    order = selected.sort((a, b) => placeOf(a) - placeOf(b))
    return selected
  }

  function selectionOptions(): PickerOptions<OptionItem> {
    if (select.multiple) {
      return {
        multiple: true,
        selectedItems: inOrder(native.selected),
        onSelectedItemsChange(change) {
          choose(change.selectedItems ?? [])
          given.onSelectedItemsChange?.(change)
        },
      }
    }
    return {
      selectedItem: native.selected[0] ?? null,
      onSelectedItemChange(change) {
        if (!change.selectedItem && !canBeEmptied(select, native)) return
        choose(change.selectedItem ? [change.selectedItem] : [])
        given.onSelectedItemChange?.(change)
      },
    }
  }

  /** Brings the skeleton up to date with the select, and returns the options that go with it. */
  function read(records: MutationRecord[]): BindSingleOptions<OptionItem> {
    native = readOptions()
    standIn.update(records)
    const {items, selected, placeholder} = native
    const prompt = given.placeholder ?? select.dataset.placeholder ?? (placeholder ? labelOf(placeholder) : '')
    input.placeholder = selected.length && select.multiple ? '' : prompt
    clear.hidden = !selected.length || !canBeEmptied(select, native)
    empty.textContent = (given.messages?.results ?? english.results)(0)
    if (select.multiple) frame.dataset.part = 'tag-group'
    else delete frame.dataset.part
    watcher.renew()

    const defaults = {
      filter: matchText(),
      position: floating(),
      groups: items.some(groupOf) ? groupBy(groupOf) : undefined,
      virtual: items.length > mostWithoutWindowing ? windowed() : undefined,
    }
    const options: PickerOptions<OptionItem> = {
      ...overImplied(defaults, given),
      ...selectionOptions(),
      items,
      itemToKey: keyOf,
      disabled: given.disabled || select.disabled || select.matches(':disabled'),
      isItemDisabled: (item, index) => isDisabled(item.option) || !!given.isItemDisabled?.(item, index),
    }
    // Which kind they are is the select's to say, and may change.
    return options as BindSingleOptions<OptionItem>
  }

  function refresh(records: MutationRecord[]): void {
    if (!isDestroyed) bindCombobox(root, read(records))
  }

  function undo(): void {
    isDestroyed = true
    watcher.stop()
    standIn.stop()
    enhanced.delete(select)
  }

  function start(): PickerHandle<OptionItem, PickerState<OptionItem>, never> {
    try {
      return bindCombobox(root, read([]))
    } catch (error) {
      undo()
      throw error
    }
  }

  function replaceOptions(options: EnhanceSelectOptions): EnhancedSelect {
    given = options
    watcher.report()
    return handle
  }

  const watcher = watchSelect(select, root, refresh)
  const combobox = start()
  const handle: EnhancedSelect = {
    ...combobox,
    root,
    refresh: watcher.report,
    setOptions: (changes) => void replaceOptions({...given, ...changes}),
    destroy() {
      if (isDestroyed) return
      const hasFocus = root.contains(activeElementOf(rootOf(root)))
      combobox.destroy()
      undo()
      if (hasFocus) select.focus()
    },
  }
  enhanced.set(select, replaceOptions)
  if (hadFocus) input.focus()
  return handle
}

/**
 * Turns a native `<select>` into a searchable combobox. The select stays the form's field and keeps firing `input`
 * and `change`. Enhancing it again replaces the options, and returns the same handle.
 */
export function enhanceSelect(select: Element | null, options: EnhanceSelectOptions = {}): EnhancedSelect {
  assertSelect(select)
  return enhanced.get(select)?.(options) ?? enhance(select, options)
}
