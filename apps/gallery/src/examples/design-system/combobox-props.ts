import type {BehaviourOptions, ItemKey, SingleSourceOptions} from '@detent/react'
import type {ComponentProps, ReactNode} from 'react'

/** The least that an item has. */
export interface Choice {
  id: string | number
  label: string
}

interface Field<Item> extends Pick<BehaviourOptions<Item>, 'inspect'> {
  label: ReactNode
  /** Stands under the field while there is no `error`. */
  hint?: ReactNode
  /** What is wrong with the value. It marks the field as invalid. */
  error?: string
  /** Goes to the outermost element. */
  className?: string
  /** In a form, the ids are sent under this name. */
  name?: string
  /** The content of an item's row. By default, its label. */
  renderItem?(item: Item): ReactNode
  /** Focus has left the input, the tags and the popup. */
  onBlur?(): void
}

interface FromItems<Item> {
  /** They are filtered in the page. They may arrive later than `value`. */
  items: readonly Item[]
  /** Why `items` is still empty. */
  status?: 'loading' | 'failed'
  /** With it, the notice of a failure has a button that calls it. */
  onRetry?(): void
  source?: never
}

interface FromSource<Item> {
  /** `remote(load, {resolve})`, where `resolve` finds the items for `value`. */
  source: SingleSourceOptions<Item>['source']
  items?: never
  status?: never
  onRetry?: never
}

interface One<Id> {
  multiple?: false
  value: Id | null
  onChange: (id: Id | null) => void
}

interface Many<Id> {
  multiple: true
  value: readonly Id[]
  onChange: (ids: Id[]) => void
}

type InputProps = Omit<
  ComponentProps<'input'>,
  keyof Field<never> | keyof One<never> | 'defaultValue' | 'children'
>

export type ComboboxProps<Item extends Choice> = InputProps &
  Field<Item> &
  (FromItems<Item> | FromSource<Item>) &
  (One<ItemKey<Item>> | Many<ItemKey<Item>>)
