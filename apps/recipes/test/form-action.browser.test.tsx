import {creatable, formField, remote, useTagGroup} from '@detent/react'
import {Activity, Component, Fragment, StrictMode, startTransition, useActionState, useState} from 'react'
import {requestFormReset} from 'react-dom'
import {describe, expect, test, vi} from 'vitest'
import {userEvent} from 'vitest/browser'
import {click, clickRow, frames, isOpen, part, press, sent, shown, stageFor} from './support/page'
import {Picker, renderReact} from './support/react'

const stage = stageFor(renderReact)
const field = formField({name: 'fruit'})

function Form({children, ...props}) {
  return (
    <form {...props}>
      <button type="submit">Save</button>
      <button type="reset">Reset</button>
      {children}
    </form>
  )
}

async function pick(label) {
  await userEvent.click(part('toggle-button') ?? part('input') ?? part('label'))
  if (part('input')) await userEvent.fill(part('input'), label.slice(0, 3))
  await clickRow(label)
  if (isOpen()) await press('{Escape}')
}

async function save() {
  await click('Save')
  await frames()
}

async function expectValue(value) {
  await frames()
  await expect.poll(() => [shown(), sent()]).toEqual([value, value])
}

/** Each way of saving calls `onSave` with the values, and gives the form's props and what it last saved. */
const ways = {
  'an action': function useAction(onSave) {
    const [saved, setSaved] = useState(['Apple'])
    return [saved, {action: (data) => setSaved(onSave(data.getAll('fruit')))}]
  },
  'an async action': function useAsyncAction(onSave) {
    const [saved, setSaved] = useState(['Apple'])
    return [saved, {action: async (data) => setSaved(await onSave(data.getAll('fruit')))}]
  },
  useActionState: function useReducedAction(onSave) {
    const [saved, action] = useActionState(async (_, data) => onSave(data.getAll('fruit')), ['Apple'])
    return [saved, {action}]
  },
  requestFormReset: function useOwnSubmit(onSave) {
    const [saved, setSaved] = useState(['Apple'])
    function onSubmit(event) {
      event.preventDefault()
      startTransition(() => {
        requestFormReset(event.currentTarget)
        setSaved(onSave(new FormData(event.currentTarget).getAll('fruit')))
      })
    }
    return [saved, {onSubmit}]
  },
}

function Saving({way = 'useActionState', onSave, ...options}) {
  const useWay = ways[way]
  const [saved, props] = useWay(onSave)
  const defaults = options.multiple ? {defaultSelectedItems: saved} : {defaultSelectedItem: saved[0]}
  return (
    <Form {...props}>
      <Picker form={field} {...defaults} {...options} />
    </Form>
  )
}

function Owned({onChange, action = () => {}, onReset, children, ...options}) {
  const [items, setItems] = useState([])
  function take(next) {
    onChange?.(next.join())
    setItems(next)
  }
  const control = options.multiple
    ? {selectedItems: items, onSelectedItemsChange: ({selectedItems}) => take(selectedItems)}
    : {selectedItem: items[0] ?? null, onSelectedItemChange: ({selectedItem}) => take([selectedItem ?? []].flat())}
  return (
    <Form action={action} onReset={onReset}>
      {children}
      <Picker form={field} {...control} {...options} />
    </Form>
  )
}

const kinds = [
  ['a select', {kind: 'select'}],
  ['a combobox', {}],
  ['a listbox', {kind: 'listbox'}],
  ['a select of many', {kind: 'select', multiple: true}],
  ['tags', {multiple: true}],
]
const accepting = () => vi.fn((values) => values)
const callsOf = (spy) => spy.mock.calls.map(([value]) => String(value))

describe.each([
  ['plain', Fragment],
  ['strict', StrictMode],
])('in %s mode', (_, Mode) => {
  const show = (element) => stage(<Mode>{element}</Mode>)

  test.each(Object.keys(ways))('what %s makes the default stays, and no one is told of the old one', async (way) => {
    const [onSave, onChange] = [accepting(), vi.fn()]
    await show(<Saving way={way} onSave={onSave} onSelectedItemChange={({selectedItem}) => onChange(selectedItem)} />)
    await pick('Banana')
    await save()
    await save()
    await expectValue('Banana')
    expect(callsOf(onSave)).toEqual(['Banana', 'Banana'])
    expect(callsOf(onChange)).toEqual(['Banana'])
  })

  test.each(kinds)('%s saves twice, and Reset returns to what was saved', async (_, options) => {
    const onSave = accepting()
    const value = options.multiple ? 'Apple,Banana' : 'Banana'
    await show(<Saving onSave={onSave} {...options} />)
    await pick('Banana')
    await save()
    await save()
    expect(callsOf(onSave)).toEqual([value, value])
    await pick('Cherry')
    await click('Reset')
    await expectValue(value)
  })

  test.each(kinds)('%s that is controlled outlasts an action, and Reset tells its owner', async (_, options) => {
    const onChange = vi.fn()
    await show(<Owned onChange={onChange} {...options} />)
    await pick('Banana')
    await save()
    await expectValue('Banana')
    expect(callsOf(onChange)).toEqual(['Banana'])
    await click('Reset')
    await expect.poll(sent).toBe('')
    expect(callsOf(onChange)).toEqual(['Banana', ''])
  })
})

describe('an uncontrolled picker', () => {
  test('returns to a default that the action left alone, as the input beside it does', async () => {
    await stage(
      <Form action={() => {}}>
        <input name="note" defaultValue="old" />
        <Picker form={field} defaultSelectedItem="Apple" />
      </Form>,
    )
    const {note} = document.querySelector('form').elements
    await userEvent.fill(note, 'new')
    await pick('Banana')
    await save()
    await expectValue('Apple')
    expect(note.value).toBe('old')
  })

  test('shows what the server made of the value', async () => {
    await stage(<Saving onSave={() => ['Cherry']} />)
    await pick('Banana')
    await save()
    await expectValue('Cherry')
  })

  test('follows a default that arrives after the reset, unless the person has picked since', async () => {
    let setSaved
    function Late() {
      const [saved, set] = useState('Apple')
      setSaved = set
      return (
        <Form action={() => {}}>
          <Picker form={field} defaultSelectedItem={saved} />
        </Form>
      )
    }
    await stage(<Late />)
    await pick('Banana')
    await save()
    setSaved('Banana')
    await expectValue('Banana')
    await pick('Cherry')
    setSaved('Apricot')
    await expectValue('Cherry')
  })

  test('keeps its value while the action is on its way', async () => {
    const answer = Promise.withResolvers()
    await stage(<Saving onSave={() => answer.promise} />)
    await pick('Banana')
    await save()
    await expectValue('Banana')
    answer.resolve(['Banana'])
    await expectValue('Banana')
  })

  test('keeps a search that was begun while the action was on its way', async () => {
    const answer = Promise.withResolvers()
    await stage(<Saving multiple onSave={() => answer.promise} />)
    await pick('Banana')
    await save()
    await userEvent.type(part('input'), 'ch')
    answer.resolve(['Apple', 'Banana'])
    await frames()
    await press('e')
    expect([part('input').value, isOpen()]).toEqual(['che', true])
  })

  test('saves custom text twice, and then an item in its place', async () => {
    const onSave = accepting()
    function Custom() {
      const [saved, action] = useActionState((_, data) => onSave(data.get('fruit')), 'Apple')
      return (
        <Form action={action}>
          <Picker form={formField({name: 'fruit', required: true})} allowCustomText defaultInputValue={saved} />
        </Form>
      )
    }
    await stage(<Custom />)
    await userEvent.fill(part('input'), 'Kiwi')
    await save()
    await save()
    await expectValue('Kiwi')
    await pick('Banana')
    await save()
    await save()
    await expectValue('Banana')
    expect(callsOf(onSave)).toEqual(['Kiwi', 'Kiwi', 'Banana', 'Banana'])
  })

  test('holds the action until a new tag has been made', async () => {
    const [onSave, kiwi] = [accepting(), Promise.withResolvers()]
    await stage(<Saving multiple create={creatable(() => kiwi.promise)} onSave={onSave} />)
    await userEvent.type(part('input'), 'Kiwi{ArrowDown}{Enter}')
    await save()
    expect(callsOf(onSave)).toEqual([])
    kiwi.resolve('Kiwi')
    await expect.poll(() => callsOf(onSave)).toEqual(['Apple,Kiwi'])
    await expectValue('Apple,Kiwi')
  })

  test('is reset by the time that form.reset() returns', async () => {
    await stage(<Saving onSave={accepting()} />)
    await pick('Banana')
    document.querySelector('form').reset()
    expect(sent()).toBe('Apple')
    await expectValue('Apple')
  })

  test('keeps its value where onReset prevents the reset', async () => {
    await stage(
      <Form action={() => {}} onReset={(event) => event.preventDefault()}>
        <Picker form={field} defaultSelectedItem="Apple" />
      </Form>,
    )
    await pick('Banana')
    await save()
    await expectValue('Banana')
  })

  test('is reset although onReset stops the event', async () => {
    await stage(
      <Form onReset={(event) => event.stopPropagation()}>
        <Picker form={field} defaultSelectedItem="Apple" />
      </Form>,
    )
    await pick('Banana')
    await click('Reset')
    await expectValue('Apple')
  })

  test('holds the action until an early Enter has found the item that it might have made', async () => {
    const [onSave, answer] = [accepting(), Promise.withResolvers()]
    const source = remote(() => answer.promise, {debounce: 0})
    await stage(<Saving source={source} create={creatable((text) => text)} onSave={onSave} />)
    await userEvent.fill(part('input'), 'kiwi')
    await press('{Enter}')
    await save()
    answer.resolve({items: ['Kiwi']})
    await expect.poll(() => callsOf(onSave)).toEqual(['Kiwi'])
    await expectValue('Kiwi')
  })

  test('that is no field keeps its text and its value', async () => {
    await stage(
      <Form action={() => {}}>
        <Picker />
      </Form>,
    )
    await pick('Banana')
    await save()
    expect(shown()).toBe('Banana')
  })
})

describe('a controlled picker', () => {
  test('sends a name that was typed in full, and keeps it', async () => {
    const onSave = vi.fn()
    await stage(<Owned action={(data) => onSave(data.get('fruit'))} />)
    await userEvent.type(part('input'), 'cherry')
    document.querySelector('form').requestSubmit()
    await expect.poll(() => callsOf(onSave)).toEqual(['Cherry'])
    await expectValue('Cherry')
  })

  test('keeps a search that was begun while the action was on its way', async () => {
    const answer = Promise.withResolvers()
    await stage(<Owned action={() => answer.promise} />)
    await pick('Banana')
    await save()
    await userEvent.fill(part('input'), 'ch')
    answer.resolve()
    await frames()
    await press('e')
    expect([shown(), isOpen()]).toEqual(['che', true])
  })

  test('keeps a draft that was begun while the action was on its way', async () => {
    const answer = Promise.withResolvers()
    await stage(<Owned kind="select" multiple confirm action={() => answer.promise} />)
    await save()
    await userEvent.click(part('toggle-button'))
    await clickRow('Cherry')
    answer.resolve()
    await frames()
    await userEvent.click(part('confirm-button'))
    await expectValue('Cherry')
  })

  test('keeps custom text that is controlled', async () => {
    function Text() {
      const [text, setText] = useState('')
      return <Owned allowCustomText inputValue={text} onInputValueChange={({inputValue}) => setText(inputValue)} />
    }
    await stage(<Text />)
    await userEvent.type(part('input'), 'Kiwi')
    await save()
    await expectValue('Kiwi')
    await click('Reset')
    await expectValue('')
  })

  test('keeps the item that its controlled text names', async () => {
    function Text() {
      const [text, setText] = useState('')
      const onInputValueChange = ({inputValue}) => setText(inputValue)
      return (
        <Form action={() => {}}>
          <Picker form={field} allowCustomText inputValue={text} onInputValueChange={onInputValueChange} />
        </Form>
      )
    }
    await stage(<Text />)
    await pick('Banana')
    await save()
    await expectValue('Banana')
  })

  test('outlasts form.reset() from a script, but not from the handler of a click', async () => {
    await stage(
      <Owned>
        <button type="button" onClick={(event) => event.currentTarget.form.reset()}>
          Clear
        </button>
      </Owned>,
    )
    await pick('Banana')
    document.querySelector('form').reset()
    await expectValue('Banana')
    await click('Clear')
    await expectValue('')
  })

  test('does not take the reset of an action for an earlier Reset that was refused', async () => {
    const onReset = vi.fn().mockImplementationOnce((event) => event.preventDefault())
    await stage(<Owned onReset={onReset} />)
    await pick('Banana')
    await click('Reset')
    document.querySelector('form').requestSubmit()
    await expect.poll(() => onReset.mock.calls.length).toBe(2)
    await expectValue('Banana')
  })

  test('is not emptied by an action that throws', async () => {
    class Boundary extends Component {
      state = {}
      static getDerivedStateFromError = (error) => ({error})
      render = () => this.state.error?.message ?? this.props.children
    }
    const onChange = vi.fn()
    await stage(
      <Boundary>
        <Owned onChange={onChange} action={() => Promise.reject(new Error('Offline'))} />
      </Boundary>,
    )
    await pick('Banana')
    await save()
    await expect.poll(() => document.body.textContent).toContain('Offline')
    expect(callsOf(onChange)).toEqual(['Banana'])
  })
})

describe('a picker on a hidden tab of its form', () => {
  let setTab
  function Tabs({first, onSave}) {
    const [saved, action] = useActionState((_, data) => onSave(data.get('fruit')), 'Apple')
    const [{mode, selectedItem}, set] = useState(first)
    setTab = set
    return (
      <Form action={action}>
        <Activity mode={mode}>
          <Picker form={field} defaultSelectedItem={saved} selectedItem={selectedItem} />
        </Activity>
      </Form>
    )
  }

  test('saves the same twice', async () => {
    const onSave = accepting()
    await stage(<Tabs first={{mode: 'visible'}} onSave={onSave} />)
    await pick('Banana')
    setTab({mode: 'hidden'})
    await save()
    await expect.poll(sent).toBe('Banana')
    await save()
    expect(callsOf(onSave)).toEqual(['Banana', 'Banana'])
    setTab({mode: 'visible'})
    await expectValue('Banana')
  })

  test('saves its default twice though it has never been shown', async () => {
    const onSave = accepting()
    await stage(<Tabs first={{mode: 'hidden'}} onSave={onSave} />)
    await expect.poll(sent).toBe('Apple')
    await save()
    await save()
    expect(callsOf(onSave)).toEqual(['Apple', 'Apple'])
  })

  test.each(['visible', 'hidden'])('sends what its owner sets out of sight, having started %s', async (mode) => {
    const onSave = accepting()
    await stage(<Tabs first={{mode, selectedItem: 'Apple'}} onSave={onSave} />)
    setTab({mode: 'hidden', selectedItem: 'Apple'})
    await frames()
    setTab({mode: 'hidden', selectedItem: 'Cherry'})
    await expect.poll(sent).toBe('Cherry')
    await save()
    await save()
    expect(callsOf(onSave)).toEqual(['Cherry', 'Cherry'])
    setTab({mode: 'visible', selectedItem: 'Cherry'})
    await expectValue('Cherry')
  })
})

test('a tag group, which is no field, keeps its tags through an action', async () => {
  const onSave = vi.fn()
  function Tags() {
    const group = useTagGroup({initialItems: ['Apple', 'Banana']})
    return (
      <Form action={(data) => onSave(data.getAll('fruit'))}>
        <div {...group.getTagGroupProps({'aria-label': 'Fruit'})}>
          {group.items.map((item, index) => (
            <span key={item} {...group.getTagProps({item, index})}>
              {item}
              <input type="hidden" name="fruit" value={item} />
            </span>
          ))}
        </div>
      </Form>
    )
  }
  await stage(<Tags />)
  await userEvent.click(part('tag'))
  await press('{Delete}')
  await save()
  await save()
  await expectValue('Banana')
  expect(callsOf(onSave)).toEqual(['Banana', 'Banana'])
})
