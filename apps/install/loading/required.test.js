// Jest runs this with no configuration, so it can load no ES module.
const {describe, expect, test} = require('@jest/globals')

describe.each(['@detent', 'detent'])('from %s', (scope) => {
  test.each([
    ['dom', 'createPickerWidget'],
    ['react', 'useCombobox'],
    ['react/native', 'useCombobox'],
    ['vanilla', 'bindCombobox'],
    ['downshift', 'useCombobox'],
  ])('%s loads', (path, name) => {
    expect(require(`${scope}/${path}`)[name]).toEqual(expect.any(Function))
  })

  test('a widget is recorded, replayed and inspected', async () => {
    const {createStore, selectChart} = require(`${scope}/core`)
    const {recorder, replay, stately} = require(`${scope}/inspect`)
    const items = ['Apple', 'Cherry']
    const tape = recorder()
    createStore(selectChart, {items, inspect: tape}).send({type: 'call.selectItem', item: 'Cherry'})
    expect(replay(Buffer.from(JSON.stringify(tape), 'utf16le'), {items}).state.selectedItem).toBe('Cherry')

    const message = await new Promise((send) => {
      createStore(selectChart, {id: 'fruit', items, inspect: stately({send})}).connect()
    })
    expect(message).toMatchObject({type: '@xstate.actor', name: 'fruit'})
  })
})
