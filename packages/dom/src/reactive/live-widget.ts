import type {ChartSnapshot} from '@detent/core'
import {hasRepeatedIds} from '../page/repeated-ids'
import type {Widget, WidgetTypes} from '../widget/types'
import {type ItemsInUse, watchItems} from './item-changes'
import {watchLeavingPopup} from './leaving-popup'
import {unshared} from './lists'
import {liveObject} from './live-object'
import {liveOptions} from './options'
import type {MaybeGetter, Signals} from './signals'

/** What a component that shows a piece of a widget, such as one row, needs of the widget's owner. */
export interface Owner<Own> {
  widget: Own
  /** Depends on everything that may change what a part shows. */
  track(): void
  /** Hands the widget any options that it has not heard of. */
  commit(): void
}

/** By a function of the widget, which stays itself even if a framework has put a proxy around the widget. */
const owners = /* @__PURE__ */ new WeakMap<object, Owner<unknown>>()

export function ownerOf<Own>(store: {subscribe: object}, user: string): Owner<Own> {
  const owner = owners.get(store?.subscribe)
  if (!owner) throw new TypeError(`Detent: \`${user}\` needs the \`store\` that a picker's hook returns.`)
  // It was filed under this very widget.
  return owner as Owner<Own>
}

const statesOfUse = [{popup: 'open'}, {text: 'editing'}, {text: 'composing'}]

/** Not every browser blurs an element that is taken away, and a popup in a portal would stay behind. */
function putAway<Types extends WidgetTypes>(widget: Widget<Types>): void {
  // Every chart has this event.
  if (statesOfUse.some((state) => widget.getSnapshot().matches(state))) widget.send({type: 'blur'} as Types['event'])
  // A render that finds no elements releases what was listening to the page.
  widget.refresh()
}

/** Keeps a widget for the component that is being set up, and gives one object that always shows its latest view. */
export function liveWidget<
  Types extends WidgetTypes & {context: ItemsInUse},
  Own extends Widget<Types> & {actions: object},
  View extends object,
>(
  signals: Signals,
  source: MaybeGetter<Types['options'] | undefined>,
  create: (options: Types['options']) => Own,
  viewOf: (widget: Own, snapshot: ChartSnapshot<Types['context']>) => View,
): View {
  const {memo, untrack} = signals
  const options = liveOptions(signals, source)
  const changes = signals.alarm()
  let made: Own | undefined
  let committed: Types['options'] | undefined
  let shownVersion: object = {}
  let isGone = false

  /** As late as can be, since on a server the component may have its data only once it has waited for it. */
  function widget(): Own {
    if (made) return made
    // Options that are refused stay refused: a widget that started later would have missed its mounting.
    const first = committed ?? untrack(options.read)
    committed = first
    const own = untrack(() => create(first))
    signals.keepRaw?.(own)
    own.subscribe(changes.fire)
    owners.set(own.subscribe, {widget: own, track: changes.track, commit: () => untrack(commit)})
    made = own
    return own
  }

  function commit(): void {
    const own = widget()
    if (isGone || options.read() === committed) return
    committed = options.read()
    own.setOptions(committed)
  }

  // Code may read a member between a change of the options and the render that commits them.
  const snapshot = memo(() => {
    changes.track()
    const [latest, own] = [options.read(), widget()]
    return {current: latest === committed ? own.getSnapshot() : untrack(() => own.preview(latest))}
  })
  const view = memo(() => viewOf(widget(), snapshot().current))

  /** An action follows any change of the options that came before it, and an effect that calls one depends on nothing. */
  function actionFor(name: string): ((...args: unknown[]) => unknown) | undefined {
    const action: unknown = new Map(Object.entries(widget().actions)).get(name)
    if (typeof action !== 'function') return
    return (...args) =>
      untrack(() => {
        commit()
        return action(...args.map(unshared))
      })
  }

  const {object, prepare} = liveObject(signals, view, actionFor)

  const leaving = watchLeavingPopup(widget)

  signals.beforeMount(() => {
    prepare()
    const news = memo(() => [changes.track(), options.read()])
    signals.beforeDraw(news, () => {
      commit()
      shownVersion = widget().getVersion()
    })
    watchItems(signals, () => snapshot().current.context, options.revise)
    signals.afterDraw(news, () => {
      if (isGone) return
      widget().rendered(shownVersion)
      leaving.rendered()
    })
  })

  signals.follow({
    mount() {
      if (hasRepeatedIds(widget().parts)) options.changeId()
      widget().rendered(shownVersion)
      widget().mount()
    },
    putAway: () => putAway(widget()),
    unmount() {
      isGone = true
      leaving.stop()
      // Hidden first, so that the blur of an element that is removed does not count as the person's leaving.
      made?.hide()
      made?.unmountIfHidden()
    },
  })
  return object
}
