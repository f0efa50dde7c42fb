import {groupBy, useSelect} from '@detent/react'
import type {ReactNode} from 'react'
import {useMemo} from 'react'
import type {ExampleProps} from '../kit/props'

export interface OptionProps {
  value: string
  /** What is spoken, typed to and shown once chosen. By default, the option's text. */
  label?: string
  group?: string
  disabled?: boolean
  children?: ReactNode
}

// These two only describe: Select reads their props, and draws the rows itself.
export const Option = (_: OptionProps) => null
export const Group = (_: {label: string; children: ReactNode}) => null

/** Looks through arrays, fragments and groups, as a native select looks through its optgroups. */
function optionsIn(children: ReactNode, group?: string): OptionProps[] {
  return [children].flat().flatMap((child): OptionProps[] => {
    if (Array.isArray(child)) return optionsIn(child, group)
    const {type, props} = Object(child)
    if (type === Option) return [{...props, group}]
    return props ? optionsIn(props.children, type === Group ? props.label : group) : []
  })
}

const labelOf = ({label, children, value}: OptionProps): string =>
  label ?? (typeof children === 'string' ? children : value)

interface SelectProps extends ExampleProps {
  label: string
  value: string | null
  onChange(value: string | null): void
  options?: OptionProps[]
  children?: ReactNode
}

export function Select({label, value, onChange, options, children, inspect}: SelectProps) {
  const items = useMemo(() => options ?? optionsIn(children), [options, children])
  const select = useSelect({
    items,
    itemToString: labelOf,
    isItemDisabled: (option) => !!option.disabled,
    groups: groupBy((option) => option.group),
    selectedItem: items.find((option) => option.value === value) ?? null,
    onSelectedItemChange: ({selectedItem}) => onChange(selectedItem?.value ?? null),
    inspect,
  })
  return (
    <div className="picker">
      <label {...select.getLabelProps()}>{label}</label>
      <button {...select.getToggleButtonProps()}>
        {select.selectedItem ? labelOf(select.selectedItem) : 'Choose'}
      </button>
      <ul {...select.getMenuProps()}>
        {select.rows.map((row) => (
          <li key={row.key} {...select.getRowProps(row)}>
            {(row.kind === 'item' && row.item.children) || row.label}
          </li>
        ))}
      </ul>
    </div>
  )
}
