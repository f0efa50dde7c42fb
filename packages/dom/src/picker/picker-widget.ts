import {
  createStore,
  type Effect,
  highlightedRow,
  idsOf,
  isOpen,
  type PickerActions,
  type PickerChart,
  type PickerOptions,
  type PickerSnapshot,
  type PickerTypes,
  pickerActions,
  pickerEffects,
  rowIdOf,
  shownSelection,
} from '@detent/core'
import {claimEscape} from '../page/early-escape'
import {oneAtATime} from '../page/listening'
import {watchOutsidePress} from '../page/outside-press'
import {controlParts} from '../page/parts'
import type {Platform} from '../page/props'
import {scrollerOf, scrollWithin} from '../page/scroll'
import {watchWrappingLabel} from '../page/wrapping-label'
import {createTagHandlers, type TagHandlers} from '../tag-group/tag-handlers'
import {createPresence, type Presence} from '../widget/presence'
import {createWidget, type Widget} from '../widget/widget'
import type {Extension, PageFeature} from './extension'
import {createPickerHandlers, type PickerHandlers} from './picker-handlers'

declare const process: {env: {NODE_ENV?: string}}

/** What the hooks return as `store`. */
export interface PickerWidget<Item> extends Widget<PickerTypes<Item>> {
  readonly actions: PickerActions<Item>
  readonly handlers: PickerHandlers<Item>
  readonly tags: TagHandlers
  readonly presence: Presence
  extensionsFor(snapshot: PickerSnapshot<Item>): Extension<Item>[]
  /** Shows the highlighted row, or else the first. False means that the rows have not mounted yet. */
  scrollToHighlight(): boolean
}

/** A form's reset returns an input to its `value` attribute, behind the chart's back. React keeps that in step itself. */
function keepTextThroughReset(input: (HTMLElement & {value?: string}) | undefined): void {
  if (input?.value !== undefined && input.getAttribute('value') !== input.value)
    input.setAttribute('value', input.value)
}

/** A closed, filtered or windowed list does not draw its whole selection, so `@detent/testing` reads it from here. */
function exposeSelection({parts, getSnapshot, getOptions}: PickerWidget<unknown>): void {
  const labels = (): string[] =>
    shownSelection(getSnapshot().context)
      .items()
      .map((item) => getOptions().itemToString(item))
  Reflect.set(parts.control() ?? {}, Symbol.for('detent.selectedLabels'), labels)
}

function create(chart: PickerChart, options: PickerOptions<unknown>, platform: Platform): PickerWidget<unknown> {
  const store = createStore(chart, options)
  const {kind} = store.getSnapshot().context
  const extensions = new Map<PageFeature['extend'], Extension>()
  const extensionsByOptions = new WeakMap<object, Extension[]>()
  let running: Extension[] = []

  function extensionsFor({context}: PickerSnapshot<unknown>): Extension[] {
    const known = extensionsByOptions.get(context.options())
    if (known) return known
    const features: Partial<PageFeature>[] = chart.featuresOf?.(context.options()) ?? []
    const made = features.flatMap(({extend}) => {
      if (extend && !extensions.has(extend)) extensions.set(extend, extend(picker))
      return (extend && extensions.get(extend)) ?? []
    })
    extensionsByOptions.set(context.options(), made)
    return made
  }

  function scrollToHighlight(movesPage?: boolean): boolean {
    const snapshot = store.getSnapshot()
    const {scrollToIndex} = store.getOptions()
    const row = highlightedRow(snapshot.context)
    if (!isOpen(snapshot) || !snapshot.context.list.rowCount) return true
    const windowing = running.find(({scrollTo}) => scrollTo)
    if (windowing) return !!windowing.scrollTo?.(row?.position ?? 0)
    const menu = picker.parts.get('menu')
    if (scrollToIndex && menu) scrollToIndex(row?.position ?? 0)
    if (scrollToIndex || !menu) return !!menu
    const element = row ? picker.parts.byId(rowIdOf(store.getOptions(), row)) : menu.querySelector('[role]')
    const scroller = element && scrollerOf(element.parentElement ?? undefined)
    const above = row && snapshot.context.list.rowAt(row.position - 1)
    const header =
      above?.kind === 'group' && row?.kind === 'item' && picker.parts.byId(rowIdOf(store.getOptions(), above))
    // A group's first row brings its header, as far as there is room for both.
    if (scroller && header) scrollWithin(header, scroller)
    if (scroller && row) scrollWithin(element, scroller)
    else if (scroller && picker.parts.contain(scroller)) scroller.scrollTop = 0
    if (movesPage && row && !picker.parts.contain(scroller)) element?.scrollIntoView?.({block: 'nearest'})
    return !!element
  }

  function run(effect: Effect): boolean {
    if (effect.type === 'scroll') return scrollToHighlight(effect.movesPage)
    const {inputValue, completion} = store.getSnapshot().context
    // The input part is a text input.
    const input = picker.parts.get('input') as HTMLInputElement | undefined
    if (completion) input?.setSelectionRange(inputValue.length, (inputValue + completion).length)
    return true
  }

  const watchWhile = oneAtATime<boolean>(() =>
    watchOutsidePress(picker.parts.all(), picker.parts.contain, () => store.send({type: 'blur', cause: 'outside'})),
  )

  const watchLabel = oneAtATime((label: Element) => watchWrappingLabel(label, picker.parts))
  const claimEscapeIn = oneAtATime((view: Window) =>
    claimEscape(view, (target) => {
      const snapshot = store.getSnapshot()
      const isOnTag = snapshot.context.activeIndex >= 0
      return (
        picker.parts.contain(target) && !store.getOptions().disabled && (isOnTag || snapshot.can({type: 'key.escape'}))
      )
    }),
  )

  function runExtensions(wanted: Extension[]): void {
    for (const extension of running) if (!wanted.includes(extension)) extension.stop?.()
    running = wanted
    for (const extension of running) extension.rendered?.()
  }

  const widget = createWidget(store, platform, {
    control: controlParts[kind],
    effectsOf: pickerEffects,
    run,
    rendered() {
      const snapshot = store.getSnapshot()
      const options = store.getOptions()
      const control = picker.parts.control()
      const row = highlightedRow(snapshot.context)
      const mayUseEscape = isOpen(snapshot) || options.clearOnEscape || snapshot.context.activeIndex >= 0
      watchWhile(kind !== 'listbox' && isOpen(snapshot) && !!control)
      watchLabel(control?.closest('label') ?? undefined)
      claimEscapeIn((mayUseEscape && control?.ownerDocument.defaultView) || undefined)
      picker.presence.update(idsOf(options), row && rowIdOf(options, row))
      keepTextThroughReset(picker.parts.get('input'))
      runExtensions(extensionsFor(snapshot))
      if (process.env.NODE_ENV !== 'production') exposeSelection(picker)
    },
    stop() {
      watchWhile(false)
      watchLabel()
      claimEscapeIn()
      runExtensions([])
    },
  })
  // A picker that starts open shows its highlight too.
  widget.request({type: 'scroll'})

  const tags = createTagHandlers(widget)
  const picker: PickerWidget<unknown> = {
    ...widget,
    actions: pickerActions(store),
    handlers: createPickerHandlers(widget, tags, () => running),
    tags,
    presence: createPresence(widget),
    extensionsFor,
    scrollToHighlight,
  }
  return picker
}

/** Makes a select, combobox or listbox for a page. */
export function createPickerWidget<Item>(
  chart: PickerChart,
  options: PickerOptions<Item>,
  platform: Platform,
): PickerWidget<Item> {
  // One chart serves every type of item: it only ever hands back the items it was given.
  return create(chart, options as PickerOptions<unknown>, platform) as PickerWidget<Item>
}
