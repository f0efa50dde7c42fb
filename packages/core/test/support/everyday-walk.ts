import * as core from '@detent/core'
import {vi} from 'vitest'
import {createParent} from './parent'
import {must} from './picker-invariants'

const charts = {select: core.selectChart, combobox: core.comboboxChart, listbox: core.listboxChart}

/** Takes the steps on a picker that has more options than its parent knows of, and lets `check` see each. */
async function walkWith(setup, steps, more, check, first = []) {
  const parent = createParent(setup, core)
  const store = core.createStore(charts[setup.kind], {...parent.options(), ...more})
  store.onStep(check)
  const disconnect = store.connect()
  for (const step of [...first, ...steps]) {
    if (step.type) store.send(step)
    else if (step.act === 'wait') vi.advanceTimersByTime(500)
    else parent.perform(step)
    if (/^(answer|fail)/.test(step.act)) await new Promise(process.nextTick)
    store.setOptions({...parent.options(), ...more})
  }
  disconnect()
  return steps
}

export function walkWithLocks(setup, steps) {
  const isItemLocked = ({label}) => label.startsWith('A')
  return walkWith(setup, steps, {isItemLocked}, (step) => {
    if (core.isByProgram(step.event) || step.before.context.proposal) return
    const locked = step.before.context.selection.items().filter(isItemLocked)
    must(locked.every(core.wantedSelectionOf(step).has), 'a person removes no locked item')
  })
}

export function walkWithCommands(given, steps) {
  const setup = {...given, multiple: false, confirm: false, create: undefined, selected: [], controls: {}}
  const ownSteps = steps.filter(({type}) => !/^(call\.s\w+Items?|form\.change)$/.test(type))
  let last
  function run(item) {
    const {type} = last.event
    const row = core.highlightedRow(last.before.context)
    must(/^(key\.enter|key\.space|item\.click)$/.test(type), 'only Enter, Space or a click runs a command')
    must(type === 'item.click' || !row || row.item === item, 'a key runs the highlighted command')
    must(!last.before.context.options().isItemDisabled(item), 'no disabled command runs')
  }
  function check(step) {
    last = step
    must(!step.after.context.selection.size, 'no command stays selected')
  }
  const first = setup.kind === 'listbox' ? [{type: 'commands:inputFound'}] : []
  return walkWith(setup, ownSteps, {features: [core.commands(run)]}, check, first)
}
