import * as downshift from 'downshift'
import {describe, expect, test} from 'vitest'
import {subjects} from './walks/subjects'
import {walk} from './walks/walk'

function walkSome(subject, candidate, count) {
  for (let seed = 0; seed < count; seed++) walk(subject, seed, {reference: downshift, candidate, rules: []})
}

/** Downshift, with something about each hook's props or result changed. */
function tampered({props: changeProps = (props) => props, result: changeResult = (result) => result}) {
  const wrap = (hook) => (props) => changeResult(hook(changeProps(props)))
  return {
    useSelect: wrap(downshift.useSelect),
    useCombobox: wrap(downshift.useCombobox),
    useMultipleSelection: wrap(downshift.useMultipleSelection),
    useTagGroup: wrap(downshift.useTagGroup),
    default: (props) => <downshift.default {...changeProps(props)} />,
  }
}

describe.each(subjects)('the walks of $name', (subject) => {
  test('find no difference between Downshift and itself', () => {
    expect(() => walkSome(subject, tampered({}), 5)).not.toThrow()
  })

  test('notice a callback that is never called', () => {
    const silent = tampered({props: (props) => ({...props, onStateChange() {}})})
    expect(() => walkSome(subject, silent, 20)).toThrow(/^callbacks$/m)
  })
})

test.each([
  ['an attribute', (props) => ({...props, 'aria-controls': 'other'}), /^toggle.aria-controls$/m],
  [
    'a preventDefault',
    (props) => ({
      ...props,
      onKeyDown(event) {
        props.onKeyDown(event)
        if (event.key === 'Escape') event.preventDefault()
      },
    }),
    /^prevented$/m,
  ],
  [
    'a move of the focus',
    (props) => ({
      ...props,
      onBlur(event) {
        props.onBlur(event)
        event.target.focus()
      },
    }),
    /^focus$/m,
  ],
])('the walks notice %s that differs', (_, change, field) => {
  const result = (select) => ({...select, getToggleButtonProps: () => change(select.getToggleButtonProps())})
  expect(() => walkSome(subjects[0], tampered({result}), 20)).toThrow(field)
})
