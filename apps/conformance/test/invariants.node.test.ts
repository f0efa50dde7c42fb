import * as features from '@detent/dom'
import fc from 'fast-check'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {createParent} from '../../../packages/core/test/support/parent'
import {aSetup, printed} from '../../../packages/core/test/support/random-setups'
import {aGridSetup, aMentionsSetup, aTreeSetup} from '../../../packages/core/test/support/shapes'
import {watchShownAndSent} from '../../../packages/core/test/support/shown-and-sent'
import {adapters} from '../support/adapters'
import {mountWith, takeWarnings} from '../support/mount'
import {flush} from '../support/raw-events'
import {checkEditingEnded, checkPage, pictureOf, valuesIn} from '../support/walk/checks'
import {aShapeStep, aStep, perform} from '../support/walk/steps'

const numRuns = Number(process.env.DETENT_WALKS ?? 20)
const seed = Number(process.env.DETENT_SEED ?? 1)
const noTimeout = 0

beforeEach(() => vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']}))
afterEach(() => vi.useRealTimers())

/** Takes the steps in one adapter, and returns what the page showed and what the parent heard along the way. */
async function walk(adapter, setup, steps) {
  const {kind, multiple, confirm, filter, source, create, shape} = setup
  const parent = createParent(setup, features)
  // With mentions, the textarea is the form's field.
  const hasField = shape !== 'mentions'
  const options = () => ({...parent.options(), form: hasField ? features.formField({name: 'fruit'}) : undefined})
  const form = document.body.appendChild(document.createElement('form'))
  form.append(Object.assign(document.createElement('button'), {type: 'reset'}))
  const search = kind !== 'combobox' && !!(filter || source || create)
  const markup = {
    within: form,
    suspense: true,
    popup: true,
    clear: true,
    toggle: kind === 'combobox',
    search,
    confirm,
    tags: multiple,
    selectAll: multiple,
    lines: shape === 'grid',
    textarea: !hasField,
  }
  const widget = mountWith(adapter, kind, options(), markup)
  const pictures = []
  let renderedValues = JSON.stringify(parent.values)
  const sent = []
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    sent.push(valuesIn(widget))
  })

  async function comeToRest() {
    await flush()
    while (renderedValues !== JSON.stringify(parent.values)) {
      renderedValues = JSON.stringify(parent.values)
      widget.set(options())
      await flush()
    }
  }

  async function take(step) {
    const act = step.whileSuspended ?? (step.act && step)
    const resume = step.whileSuspended && widget.suspend()
    if (resume) await flush()
    if (act) {
      parent.perform(act)
      renderedValues = undefined
    } else await perform(widget, form, step)
    if (resume) await flush().then(resume)
    await comeToRest()
    if (step.page !== 'submit') return
    // A submit waits this long for an owner who does not answer.
    await vi.advanceTimersByTimeAsync(200)
    await comeToRest()
  }

  try {
    await flush()
    const checkNothingIsLost = watchShownAndSent(widget.api.store, parent)
    for (const step of steps) {
      const pageBefore = pictureOf(widget)
      await take(step)
      checkPage(widget, parent)
      const picture = {step, page: pictureOf(widget), heard: parent.calls.splice(0), sent: sent.splice(0)}
      pictures.push(picture)
      if (step.leaveBy || picture.sent.length) checkEditingEnded(widget, parent)
      for (const values of picture.sent) expect(values, 'what is sent is what is then shown').toEqual(valuesIn(widget))
      if (step.page === 'switch windows') expect([picture.page, picture.heard]).toEqual([pageBefore, []])
    }
    while (parent.owesAnswers()) await take({act: 'answer'})
    checkNothingIsLost()
  } catch (cause) {
    throw new Error(`In ${adapter}: ${cause.message}`, {cause})
  } finally {
    widget.unmount()
    form.remove()
  }
  return pictures
}

test.each([
  ['', aSetup, aStep, numRuns],
  [' of a tree', aTreeSetup, aShapeStep, numRuns / 2],
  [' of a grid', aGridSetup, aShapeStep, numRuns / 2],
  [' with mentions', aMentionsSetup, aShapeStep, numRuns / 2],
])(
  'on random walks%s every adapter keeps the invariants, and all show and report the same',
  async (_, setups, step, runs) => {
    const property = fc.asyncProperty(setups, fc.array(step, {maxLength: 30, size: 'max'}), async (setup, steps) => {
      let first
      for (const adapter in adapters) {
        const pictures = await walk(adapter, setup, steps)
        first ??= pictures
        expect(pictures, adapter).toEqual(first)
      }
    })
    const {failed, counterexample, errorInstance} = await fc.check(property, {
      seed,
      numRuns: Math.ceil(runs),
      unbiased: true,
    })
    if (failed) throw new Error(`This walk fails: ${printed(counterexample)}`, {cause: errorInstance})
    // A parent may dictate a branch, or keep a leaf that has become one.
    expect(takeWarnings().filter((warning) => !warning.includes('holds the branch'))).toEqual([])
  },
  noTimeout,
)
