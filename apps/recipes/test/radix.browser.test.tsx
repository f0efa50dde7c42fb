import {anchored, floating, matchText, useTagGroup} from '@detent/react'
import * as Dialog from '@radix-ui/react-dialog'
import * as Popover from '@radix-ui/react-popover'
import {describe, expect, test} from 'vitest'
import {cdp, userEvent} from 'vitest/browser'
import {click, clickRow, frames, isOpen, part, press, shown, stageFor} from './support/page'
import {Picker, renderReact} from './support/react'

const stage = stageFor(renderReact)
// The rows lie outside this box, which is transformed and clips.
const box = {width: 240, height: 70, overflow: 'hidden', background: 'white'}
const centred = {position: 'fixed', top: 80, left: '50%', transform: 'translateX(-50%)'}

function InDialog({children}) {
  return (
    <Dialog.Root>
      <Dialog.Trigger>Edit</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay style={{position: 'fixed', inset: 0}} />
        <Dialog.Content className="layer" style={{...box, ...centred}} aria-describedby={undefined}>
          <Dialog.Title style={{margin: 0, fontSize: 12}}>Order</Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  )
}

function InPopover({children, modal}) {
  return (
    <Popover.Root modal={modal}>
      <Popover.Trigger>Edit</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="layer" style={box}>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  )
}

function Tags() {
  const group = useTagGroup({initialItems: ['Apple']})
  return (
    <div {...group.getTagGroupProps({'aria-label': 'Fruit'})}>
      <span {...group.getTagProps({item: 'Apple', index: 0})}>Apple</span>
      <input {...group.getInputProps()} />
    </div>
  )
}

const control = () => part('toggle-button') ?? part('input')
const hasLayer = () => !!document.querySelector('.layer')

async function expectOnlyLayer() {
  await frames()
  expect({popup: isOpen(), layer: hasLayer()}).toEqual({popup: false, layer: true})
  expect(document.activeElement).toBe(control())
}

async function expectEscapeToCloseLayer() {
  await press('{Escape}')
  await expect.poll(hasLayer).toBe(false)
}

const kinds = [
  ['a select', {kind: 'select'}],
  ['a combobox', {}],
  ['a search in the popup', {kind: 'select', filter: matchText()}],
  ['a search in a popup that unmounts', {kind: 'select', filter: matchText(), unmountsPopup: true}],
  ['a draft', {kind: 'select', multiple: true, confirm: true}],
  ['a draft in a popup that unmounts', {kind: 'select', multiple: true, confirm: true, unmountsPopup: true}],
]

const layers = [
  ['Dialog', InDialog],
  ['Popover', InPopover],
  ['modal Popover', (props) => <InPopover modal {...props} />],
]
const cases = [floating, anchored].flatMap((position) =>
  layers.map(([name, Layer]) => [name, position.name, Layer, position]),
)

describe.each(cases)('in a Radix %s, with %s()', (_layer, _way, Layer, position) => {
  async function show(element) {
    await stage(<Layer>{element}</Layer>)
    await click('Edit')
  }

  async function open(options) {
    await show(<Picker position={position()} {...options} />)
    await userEvent.click(control())
    await expect.poll(isOpen).toBe(true)
  }

  test.each(kinds)('Escape closes the popup of %s, and the next one the layer', async (_, options) => {
    await open(options)
    await press('{ArrowDown}{Escape}')
    await expectOnlyLayer()
    await expectEscapeToCloseLayer()
  })

  test.each(kinds)('the mouse picks in %s, and closes nothing else', async (_, options) => {
    await open(options)
    await clickRow('Cherry')
    if (options.confirm) await userEvent.click(part('confirm-button'))
    await expectOnlyLayer()
    expect(shown()).toBe('Cherry')
  })

  test.each([false, true])('Escape on a draft’s button discards only the draft (unmounts: %s)', async (unmounts) => {
    await open({kind: 'select', multiple: true, confirm: true, unmountsPopup: unmounts})
    await clickRow('Cherry')
    await press('{Tab}')
    expect(document.activeElement).toBe(part('confirm-button'))
    await press('{Escape}')
    await expectOnlyLayer()
    expect(shown()).toBe('Choose')
  })

  test('Escape that clears the text leaves the layer open', async () => {
    await open({clearOnEscape: true})
    await press('ban{Escape}{Escape}')
    await expectOnlyLayer()
    expect(shown()).toBe('')
    await expectEscapeToCloseLayer()
  })

  test('Escape in a composition is the input method’s', async () => {
    await open()
    await cdp().send('Input.imeSetComposition', {text: 'ば', selectionStart: 1, selectionEnd: 1})
    await cdp().send('Input.dispatchKeyEvent', {type: 'rawKeyDown', key: 'Escape', windowsVirtualKeyCode: 229})
    await frames()
    expect([isOpen(), hasLayer()]).toEqual([true, true])
  })

  test.each([
    ['a combobox', <Picker key="picker" multiple defaultSelectedItems={['Apple']} />],
    ['a tag group', <Tags key="tags" />],
  ])('Escape on a tag of %s returns to the input', async (_, element) => {
    await show(element)
    part('input').focus()
    await press('{ArrowLeft}')
    expect(document.activeElement).toBe(part('tag'))
    await press('{Escape}')
    await expectOnlyLayer()
    await expectEscapeToCloseLayer()
  })

  test('Escape in a listbox closes the layer', async () => {
    await show(<Picker kind="listbox" />)
    part('menu').focus()
    await press('{ArrowDown}')
    await expectEscapeToCloseLayer()
  })

  test('the wheel scrolls the popup', async () => {
    await open({items: Array.from({length: 200}, (_, index) => `Fruit ${index}`)})
    part('popup').style.overflowY = 'auto'
    await userEvent.wheel(part('popup'), {delta: {y: 200}})
    await expect.poll(() => part('popup').scrollTop).toBeGreaterThan(0)
  })
})
