import {creatable, groupBy, matchText} from '@detent/dom'
import {recorder, replay} from '@detent/inspect'
import {expect, test} from 'vitest'
import {click, press} from '#person'
import {fruit, inEveryAdapter} from '../support/mount'

inEveryAdapter('A recording', ({start}) => {
  test('of a controlled combobox with groups, tags and a new item replays to its state', async () => {
    const tape = recorder()
    const features = {filter: matchText(), groups: groupBy((item) => item[0]), create: creatable((text) => text)}
    const onSelectedItemsChange = ({selectedItems}) => box.set({selectedItems})
    const options = {...features, multiple: true, selectedItems: [], onSelectedItemsChange, inspect: tape}
    const box = await start('combobox', options, {tags: true})
    await press('ap')
    await click(box.row('Apricot'))
    await press('Fig{Enter}ch{ArrowDown}{Enter}{Backspace}b')
    expect(box.state).toMatchObject({selectedItems: ['Apricot', 'Fig'], inputValue: 'b'})
    expect(replay(JSON.stringify(tape), {items: fruit, ...features}).state).toEqual(box.state)
  })

  test('of a tag group replays to its state', async () => {
    const tape = recorder()
    const tags = await start('tagGroup', {initialItems: fruit, inspect: tape})
    await click(tags.tags()[1])
    await press('{Delete}{ArrowRight}')
    expect(tags.state).toEqual({items: ['Apple', 'Banana', 'Cherry'], activeIndex: 2})
    expect(replay(JSON.stringify(tape), {initialItems: fruit}).state).toEqual(tags.state)
  })
})
