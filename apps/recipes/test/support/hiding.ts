import {expect, test, vi} from 'vitest'
import {userEvent} from 'vitest/browser'
import {clickRow, frames, isOpen, part, press, sent, shown, textsOf} from './page'
import {pickerFor} from './picker'

/** A Suspense boundary whose fallback shows while `isHidden`. */
export const suspenseFor = ({createElement: h, Suspense, useMemo}) => {
  function Waiting({until}) {
    if (until && !until.isOver) throw until.promise
    return null
  }
  return function Curtain({isHidden, children}) {
    const until = useMemo(() => (isHidden ? Promise.withResolvers() : undefined), [isHidden])
    const last = useMemo(() => ({}), [])
    if (last.until && !isHidden) Object.assign(last.until, {isOver: true}).resolve()
    last.until = until
    return h(Suspense, {fallback: 'Loading'}, children, h(Waiting, {until}))
  }
}

/** What holds for a picker that `Curtain` hides for a while, in any framework. Preact 10 `forgetsState` behind it. */
export function testHiding({framework, detent, stage, Curtain, forgetsState}) {
  const {createElement: h, useState} = framework
  const {creatable, floating, formField, remote} = detent
  const Picker = pickerFor(h, detent)
  let setScene

  function Scene({isControlled, Component, ...options}) {
    const [scene, set] = useState('shown')
    const [selectedItems, select] = useState([])
    setScene = set
    const control = isControlled && {selectedItems, onSelectedItemsChange: (state) => select(state.selectedItems)}
    const picker = h(Component, {form: formField({name: 'fruit'}), ...options, ...control})
    const curtain = scene !== 'gone' && h(Curtain, {isHidden: scene === 'hidden'}, picker)
    return h('form', null, h('input', {id: 'other'}), curtain)
  }

  function Owned(options) {
    const [selectedItems, set] = useState([])
    return h(Picker, {...options, selectedItems, onSelectedItemsChange: (state) => set(state.selectedItems)})
  }

  async function goTo(scene) {
    setScene(scene)
    await frames()
    await expect.poll(() => !!part('label')?.checkVisibility()).toBe(scene === 'shown')
    await frames()
  }

  const show = (options, Component = Picker) => stage(h(Scene, {...options, Component}))

  async function startCreating(options, Component) {
    const kiwi = Promise.withResolvers()
    await show({create: creatable(() => kiwi.promise), ...options}, Component)
    await userEvent.type(part('input'), 'Kiwi{ArrowDown}{Enter}')
    return kiwi
  }

  async function startLoading() {
    const answer = Promise.withResolvers()
    const load = vi.fn(() => answer.promise)
    await show({source: remote(load, {debounce: 0, minLength: 4})})
    await userEvent.type(part('input'), 'Kiwi')
    await expect.poll(() => load.mock.calls.length).toBe(1)
    return {answer, load, signal: load.mock.calls[0][0].signal}
  }

  test.each([
    ['one value', {}],
    ['tags', {multiple: true}],
    ['tags that are controlled from above the boundary', {multiple: true, isControlled: true}],
    ...(forgetsState ? [] : [['tags that are controlled from behind it', {multiple: true}, Owned]]),
  ])('an item that is made out of sight is selected: %s', async (_, options, Component) => {
    const kiwi = await startCreating(options, Component)
    await goTo('hidden')
    kiwi.resolve('Kiwi')
    await frames()
    await goTo('shown')
    expect([shown(), sent()]).toEqual(['Kiwi', 'Kiwi'])
    expect(document.activeElement).toBe(part('input'))
  })

  test('an item that is made after the return is selected', async () => {
    const kiwi = await startCreating()
    await goTo('hidden')
    await goTo('shown')
    kiwi.resolve('Kiwi')
    await expect.poll(() => [shown(), sent()]).toEqual(['Kiwi', 'Kiwi'])
  })

  test('a creation that fails out of sight keeps its text', async () => {
    const kiwi = await startCreating()
    await goTo('hidden')
    kiwi.reject(new Error('Offline'))
    await frames()
    await goTo('shown')
    expect([shown(), sent()]).toEqual(['Kiwi', ''])
  })

  test('a request goes on, and an early Enter picks from its answer', async () => {
    const {answer, load, signal} = await startLoading()
    await press('{Enter}')
    await goTo('hidden')
    expect(signal.aborted).toBe(false)
    answer.resolve({items: ['Kiwi']})
    await frames()
    await goTo('shown')
    expect([shown(), sent(), load.mock.calls.length]).toEqual(['Kiwi', 'Kiwi', 1])
  })

  test('the person types on where they were, and picks from a floating popup', async () => {
    await show({position: floating()})
    await userEvent.type(part('input'), 'ap')
    await goTo('hidden')
    await goTo('shown')
    await press('r')
    expect([shown(), isOpen(), textsOf('[role=option]')]).toEqual(['apr', true, ['Apricot']])
    expect(part('popup').matches(':popover-open')).toBe(true)
    await clickRow('Apricot')
    expect([shown(), sent()]).toEqual(['Apricot', 'Apricot'])
  })

  test('a search in the popup goes on', async () => {
    await show({kind: 'select', filter: detent.matchText()})
    await userEvent.click(part('toggle-button'))
    await press('ap')
    await goTo('hidden')
    await goTo('shown')
    await press('r{ArrowDown}{Enter}')
    expect([shown(), sent()]).toEqual(['Apricot', 'Apricot'])
  })

  test('a person who has moved on keeps their place, and the editing ends', async () => {
    await show()
    await userEvent.type(part('input'), 'cherry')
    await goTo('hidden')
    document.querySelector('#other').focus()
    await goTo('shown')
    expect([document.activeElement.id, isOpen(), shown(), sent()]).toEqual(['other', false, 'Cherry', 'Cherry'])
  })

  test('it still follows its form afterwards', async () => {
    await show({defaultSelectedItem: 'Apple'})
    await goTo('hidden')
    await goTo('shown')
    await userEvent.fill(part('input'), 'cherry')
    await press('{Enter}')
    expect(sent()).toBe('Cherry')
    document.querySelector('form').reset()
    await expect.poll(() => [shown(), sent()]).toEqual(['Apple', 'Apple'])
  })

  for (const scenes of [['gone'], ['hidden', 'gone']]) {
    const when = scenes.join(' and then ')

    test(`once ${when}, it aborts its request and listens to nothing`, async () => {
      const spies = [window, document].map((target) =>
        ['addEventListener', 'removeEventListener'].map((method) => vi.spyOn(target, method)),
      )
      const ours = ({mock}) => mock.calls.filter(([type]) => /^(keydown|pointerup|reset|submit|pageshow)$/.test(type))
      const listening = () =>
        spies.flatMap(([add, remove]) => ours(add).filter(([, a]) => !ours(remove).some(([, b]) => a === b)))
      const {signal} = await startLoading()
      expect(listening()).not.toEqual([])
      for (const scene of scenes) await goTo(scene)
      expect([signal.aborted, listening()]).toEqual([true, []])
    })

    test(`once ${when}, it calls nothing back`, async () => {
      const onStateChange = vi.fn()
      const kiwi = await startCreating({onStateChange})
      expect(onStateChange).toHaveBeenCalled()
      onStateChange.mockClear()
      for (const scene of scenes) await goTo(scene)
      kiwi.resolve('Kiwi')
      await frames()
      expect(onStateChange.mock.calls).toEqual([])
    })
  }
}
