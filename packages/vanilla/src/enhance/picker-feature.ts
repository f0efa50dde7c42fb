import {isOpen, type PickerSnapshot, type PickerStore} from '@detent/core'
import {type Extension, oneAtATime, type PageFeature, type PickerWidget, rootOf, watchSubmit} from '@detent/dom'
import {tooShortNote} from './control/paint'
import type {FieldElement, OptionItem} from './field/types'
import {mostWithoutWindowing} from './picker-options'

interface Owner {
  /** Runs after each paint of the binder's. */
  paint(snapshot: PickerSnapshot<OptionItem>): void
  afterLeaving(work: () => void): void
  onOpen(): void
  onLongAnswer(): void
  tabIndex(): string | null
  /** Whether the keyboard has no other way to empty the field than its clear button. */
  needsClearStop(): boolean
}

/** What a picker has to do for the field that it shows. */
export function standingFor(field: FieldElement, owner: Owner): PageFeature {
  let isReleasing = false

  function extend(widget: PickerWidget<unknown>): Extension {
    const watchSubmitIn = oneAtATime<Node>(() => watchSubmit(widget, field))
    return {
      props(part, {context}) {
        // A native field is one stop in the tab order.
        if (part === 'clearButton') return owner.needsClearStop() ? undefined : {tabIndex: -1}
        const tabIndex = owner.tabIndex()
        const isControl = part === (context.kind === 'select' ? 'toggleButton' : 'input')
        return isControl && tabIndex !== null && !context.options().disabled ? {tabIndex} : undefined
      },
      rendered() {
        watchSubmitIn(rootOf(field))
        // It is a feature of no other picker than the field's.
        owner.paint(widget.getSnapshot() as PickerSnapshot<OptionItem>)
      },
      stop: () => watchSubmitIn(),
    }
  }

  function connect(store: PickerStore<unknown>): () => void {
    return store.onStep(({event, before, after}) => {
      if (isOpen(after) && !isOpen(before)) owner.onOpen()
      if (event.type !== 'source.report') return
      const {error, status} = event.report
      if (status === 'failed') console.error(`Detent: loading failed. ${Object(error).message ?? error}`)
      // Windowing that began with a later page would lose the place that the person has scrolled to.
      const isNewList = status === 'loaded' && before.context.remote?.status !== 'loadingMore'
      if (isNewList && after.context.whole.itemCount > mostWithoutWindowing) owner.onLongAnswer()
    })
  }

  return {
    id: 'native-field',
    extend,
    connect,
    effects({after}, effects) {
      const text = tooShortNote(after)
      return effects.map((each) => (text && each.type === 'announce' && each.topic === 'list' ? {...each, text} : each))
    },
    describeRow: (_, row) => (row.kind === 'item' && row.group ? {'data-grouped': ''} : undefined),
    // A blur that a morph has caused must neither pick what the text names nor drop the text.
    intercept(store, event) {
      if (event.type !== 'blur' || event.cause || isReleasing) return false
      owner.afterLeaving(() => {
        isReleasing = true
        try {
          store.send(event)
        } finally {
          isReleasing = false
        }
      })
      return true
    },
  }
}
