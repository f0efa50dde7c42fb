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
  type ResolvedOptions,
  rowIdOf,
  same,
  shownSelection,
} from '@detent/core'
import {createDescriptionKeeper} from '../page/description'
import {oneAtATime} from '../page/listening'
import type {Platform, Props} from '../page/props'
import {watchWrappingLabel} from '../page/wrapping-label'
import {createTagHandlers, type TagHandlers} from '../tag-group/tag-handlers'
import {controlParts} from '../widget/control-parts'
import {createPresence, type Presence} from '../widget/presence'
import type {Widget} from '../widget/types'
import {createWidget} from '../widget/widget'
import {type DeferredHandlers, deferHandlers} from './deferred-handlers'
import {type Dismissal, mayUseEscape, watchDismissal} from './dismissal'
import type {Extension} from './extension'
import {createExtensions} from './extensions'
import {pickerChecks} from './mistakes'
import {createPickerHandlers} from './picker-handlers'
import {scrollToHighlight} from './scroll-to-highlight'
import {createTagsDescriber} from './tags-description'

declare const process: {env: {NODE_ENV?: string}}

/** What the hooks return as `store`. */
export interface PickerWidget<Item> extends Widget<PickerTypes<Item>> {
  readonly actions: PickerActions<Item>
  readonly handlers: DeferredHandlers<Item>
  readonly tags: TagHandlers
  readonly presence: Presence
  /** What the control says of the tags, as props. */
  describeTags(snapshot: PickerSnapshot<Item>): Props | undefined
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
  Object.assign(parts.control() ?? {}, {[Symbol.for('detent.selectedLabels')]: labels})
}

/** A feature that is written inline is a new object with new functions each time, so its other values are compared. */
function settingsShownByRows({
  id,
  getItemId,
  isItemDisabled,
  isItemLocked,
  ariaSelected,
  allFeatures,
}: ResolvedOptions<unknown>): unknown[] {
  const settings = allFeatures
    .flatMap((feature) => Object.values(feature).flat())
    .filter((value) => typeof value !== 'function')
  return [
    id,
    getItemId,
    isItemDisabled,
    isItemLocked,
    ariaSelected,
    ...allFeatures.map(({describeRow}) => describeRow),
    ...settings,
  ]
}

const changesRows = (before: ResolvedOptions<unknown>, after: ResolvedOptions<unknown>): boolean =>
  !same(settingsShownByRows(before), settingsShownByRows(after))

function create(chart: PickerChart, options: PickerOptions<unknown>, platform: Platform): PickerWidget<unknown> {
  const store = createStore(chart, options)
  const {kind} = store.getSnapshot().context
  const extensions = createExtensions(() => picker)

  function run(effect: Effect): boolean {
    if (effect.type === 'scroll') return scrollToHighlight(widget, extensions.running(), effect.movesPage)
    const {inputValue, completion} = store.getSnapshot().context
    // The input part is a text input.
    const input = picker.parts.get('input') as HTMLInputElement | undefined
    if (completion) input?.setSelectionRange(inputValue.length, (inputValue + completion).length)
    return true
  }

  const watchLabel = oneAtATime((label: Element) => watchWrappingLabel(label, picker.parts))
  let dismissal: Dismissal | undefined

  const widget: Widget<PickerTypes<unknown>> = createWidget(store, platform, {
    control: controlParts[kind],
    effectsOf: pickerEffects,
    run,
    rendered() {
      const snapshot = store.getSnapshot()
      const options = store.getOptions()
      const control = picker.parts.control()
      const row = highlightedRow(snapshot.context)
      watchLabel(control?.closest('label') ?? undefined)
      picker.presence.update(idsOf(options), row && rowIdOf(options, row))
      keepTextThroughReset(picker.parts.get('input'))
      extensions.runOnly(extensions.for(snapshot))
      if (mayUseEscape(snapshot)) dismissal ??= watchDismissal(picker)
      dismissal?.rendered()
      description.update(control)
      if (process.env.NODE_ENV !== 'production') exposeSelection(picker)
    },
    stop() {
      watchLabel()
      extensions.runOnly([])
      dismissal?.stop()
      description.stop()
    },
    changesRows,
    differsFromPreview({context: shown}) {
      const {whole, list} = store.getSnapshot().context
      return whole !== shown.whole || list.search() !== shown.list.search()
    },
    checks: process.env.NODE_ENV !== 'production' ? pickerChecks(store) : undefined,
  })
  // A picker that starts open shows its highlight too.
  if (isOpen(store.getSnapshot())) widget.request({type: 'scroll'})

  const description = createDescriptionKeeper()
  const presence = createPresence(widget)
  const tags = createTagHandlers(widget)
  const picker: PickerWidget<unknown> = {
    ...widget,
    actions: pickerActions(store),
    handlers: deferHandlers(kind, () => createPickerHandlers(widget, tags, extensions.running)),
    tags,
    presence,
    describeTags: createTagsDescriber(widget, presence),
    extensionsFor: extensions.for,
    scrollToHighlight: () => scrollToHighlight(widget, extensions.running()),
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
