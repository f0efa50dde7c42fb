import {creatable, floating, formField, matchText, useSelect} from '@detent/vue'
import {describe, expect, test} from 'vitest'
import {page} from 'vitest/browser'
import {h, isProxy, KeepAlive, reactive, ref, Suspense, shallowRef, toRefs, triggerRef} from 'vue'
import {clickRow, frames, isOpen, part, press, sent, shown, stageFor, textsOf} from './support/page'
import {renderVue} from './support/vue'
import KeptPicker from './vue/kept-picker.vue'

const show = stageFor(renderVue)
const items = ['Apple', 'Banana']
const form = formField({name: 'fruit'})

describe('In a KeepAlive, a picker with a teleported popup', () => {
  async function keep(options) {
    const isActive = ref(true)
    const child = () => (isActive.value ? h(KeptPicker, {options}) : h('p', 'Elsewhere'))
    await show([() => h('form', h(KeepAlive, child))])
    await page.getByRole('combobox').click()
    return (value) => {
      isActive.value = value
      return frames()
    }
  }

  test('closes when it is put away, and comes back with its value', async () => {
    const setActive = await keep({items, form, position: floating()})
    await clickRow('Banana')
    await page.getByRole('combobox').click()
    expect(isOpen()).toBe(true)
    await setActive(false)
    expect([part('menu').hidden, part('menu').matches(':popover-open'), sent()]).toEqual([true, false, ''])
    await setActive(true)
    expect([shown(), sent(), isOpen(), document.activeElement]).toEqual(['Banana', 'Banana', false, document.body])
    await page.getByRole('combobox').click()
    await clickRow('Apple')
    await expect.poll(sent).toBe('Apple')
    document.forms[0].reset()
    await expect.poll(() => [shown(), sent()]).toEqual(['', ''])
  })

  test('closes though it never had focus', async () => {
    const isActive = ref(true)
    const options = {items, form, initialIsOpen: true}
    await show([() => h(KeepAlive, () => (isActive.value ? h(KeptPicker, {options}) : h('p')))])
    isActive.value = false
    await frames()
    expect(part('menu').hidden).toBe(true)
  })

  test('sends once what it took on leaving', async () => {
    const setActive = await keep({items, form, multiple: true, create: creatable((text) => text, {onLeave: true})})
    await press('Fig')
    await setActive(false)
    await setActive(true)
    expect(sent()).toBe('Fig')
  })

  test('goes on making an item while it is away', async () => {
    const {promise, resolve} = Promise.withResolvers()
    const setActive = await keep({items, form, filter: matchText(), create: creatable(() => promise)})
    await press('Fig{Enter}')
    await setActive(false)
    resolve('Fig')
    await frames()
    await setActive(true)
    expect([shown(), sent()]).toEqual(['Fig', 'Fig'])
  })

  test('follows options that change while it is away', async () => {
    const selectedItem = ref('Apple')
    const setActive = await keep(() => ({items, form, selectedItem: selectedItem.value}))
    await setActive(false)
    selectedItem.value = 'Banana'
    await frames()
    await setActive(true)
    expect([shown(), sent()]).toEqual(['Banana', 'Banana'])
  })
})

test('a picker behind Suspense works once it is shown', async () => {
  const {promise, resolve} = Promise.withResolvers()
  const Slow = {setup: () => promise.then(() => () => null)}
  const contents = () => h('form', [h(KeptPicker, {options: {items, form}}), h(Slow)])
  await show([() => h(Suspense, contents)])
  resolve()
  await page.getByRole('combobox').click()
  await clickRow('Banana')
  await expect.poll(sent).toBe('Banana')
})

test('options may be refs in a plain object, and `triggerRef` tells of a change in a shallow list', async () => {
  const list = shallowRef([{label: 'Apple'}, {label: 'Banana'}])
  await show([KeptPicker, {options: {items: list, form, isOpen: ref(true)}}])
  list.value.reverse()
  triggerRef(list)
  await frames()
  expect(textsOf('li')).toEqual(['Banana', 'Apple'])
  list.value[0].label = 'Plantain'
  triggerRef(list)
  await frames()
  expect(textsOf('li')).toEqual(['Plantain', 'Apple'])
})

test('the result gives refs, and makes nothing reactive even inside `reactive`', async () => {
  const plain = [{label: 'Apple'}]
  let select
  let refs
  function setup() {
    select = reactive({select: useSelect({items: plain})}).select
    refs = toRefs(select)
    return () => [h('button', select.getToggleButtonProps()), h('ul', select.getMenuProps())]
  }
  await show([{setup}])
  select.selectItem(plain[0])
  expect(refs.selectedItem.value).toBe(plain[0])
  expect([select.rowAt(0), select.items, reactive({store: select.store}).store].map(isProxy)).toEqual([
    false,
    false,
    false,
  ])
})

test('a hook that is called outside a component says so', () => {
  expect(() => useSelect({items})).toThrow(/in a component's `setup`/)
})
