import type {
  ExplainedOptions,
  FreeTextOptions,
  KeysOrItems,
  MultipleListOptions,
  MultipleOptions,
  OptionsFor,
  PassedOnOptions,
  SingleListOptions,
  SingleOptions,
  TagGroupOptions,
} from '@detent/core'
import type {ViewFor} from '../picker/picker-view'
import type {RowView} from '../picker/row-view'
import type {TagGroupView} from '../tag-group/tag-group-widget'
import type {FrameworkAttributes} from '../widget/getter-types'
import type {MaybeGetter} from './signals'

/** The attributes of a framework that uses HTML's own names, and how it spells a handler. */
export interface Dialect extends FrameworkAttributes {
  handlers: 'onkeydown' | 'onKeydown'
}

type HandlerName<Type extends string, Own extends Dialect> = Own['handlers'] extends 'onkeydown'
  ? `on${Lowercase<Type>}`
  : `on${Capitalize<Lowercase<Type>>}`

/** `withHtmlNames`, for types. The framework gets the element in its own way, so there is no `ref`. */
type HtmlName<Name, Own extends Dialect> = Name extends 'ref' | 'onChange' | 'style'
  ? never
  : Name extends 'htmlFor'
    ? 'for'
    : Name extends `on${infer Type}`
      ? HandlerName<Type, Own>
      : Lowercase<Name & string>

export type HtmlProps<Props, Own extends Dialect> = {
  [Name in keyof Props as HtmlName<Name, Own>]: Name extends 'autoComplete' ? 'off' : Props[Name]
} & {
  style?: string
}

/** The attributes that leave a getter with only its own props to return. */
type Bare = Record<keyof FrameworkAttributes, Record<never, never>>

type AttributesFor<Name, Own extends Dialect> = Name extends 'getLabelProps'
  ? Own['label']
  : Name extends 'getInputProps'
    ? Own['input']
    : Name extends `get${string}Button${string}` | 'getSelectAllProps' | 'getTagRemoveProps'
      ? Own['button']
      : Own['element']

type HtmlGetter<Name, Getter, Own extends Dialect> = Getter extends (first: infer First, second: never) => infer Props
  ? Name extends 'getRowProps' | 'getLineProps' | 'getGroupToggleProps'
    ? (of: First, props?: AttributesFor<Name, Own>) => HtmlProps<Props, Own>
    : Name extends 'getItemProps' | 'getTagProps' | 'getTagRemoveProps'
      ? (props: First & AttributesFor<Name, Own>) => HtmlProps<Props, Own>
      : (props?: AttributesFor<Name, Own>) => HtmlProps<Props, Own>
  : never

/** A view as one reactive object, whose getters speak the framework's dialect. */
export type Live<View, Own extends Dialect> = {
  readonly [Name in keyof View]: Name extends `get${string}Props` ? HtmlGetter<Name, View[Name], Own> : View[Name]
}

export type LivePicker<Item, Multiple extends boolean, Own extends Dialect> = Live<ViewFor<Item, Multiple, Bare>, Own>
export type LiveTagGroup<Item, Own extends Dialect> = Live<TagGroupView<Item, Bare>, Own>
export type LiveRow<Own extends Dialect> = Readonly<Omit<RowView, 'props'> & {props: HtmlProps<RowView['props'], Own>}>

// The signatures are those of `PickerHook`, which says what each is for.
export interface LivePickerHook<Own extends Dialect, ChangeTypes> {
  <Item>(options: MaybeGetter<SingleOptions<Item, KeysOrItems>>): LivePicker<Item, false, Own>
  <Item>(options: MaybeGetter<MultipleOptions<Item, KeysOrItems>>): LivePicker<Item, true, Own>
  <Item, Multiple extends boolean = false>(
    options: MaybeGetter<FreeTextOptions<Item, Multiple>>,
  ): LivePicker<Item, Multiple, Own>
  /** A getter would fit this one before its callbacks had been given their types. */
  <Item, Multiple extends boolean = false, Keys extends PropertyKey = never>(
    options: PassedOnOptions<Item, Multiple, Keys>,
  ): LivePicker<Item, Multiple, Own>
  <Item>(
    options: MaybeGetter<SingleListOptions<Item, KeysOrItems> | MultipleListOptions<Item, KeysOrItems>>,
  ): LivePicker<Item, boolean, Own>
  <Item>(
    options: MaybeGetter<SingleOptions<Item, KeysOrItems> | MultipleOptions<Item, KeysOrItems>>,
  ): LivePicker<Item, boolean, Own>
  <Item>(options: MaybeGetter<ExplainedOptions<Item>>): LivePicker<Item, boolean, Own>
  /** The `type` of each change, for `stateReducer` and the callbacks. */
  stateChangeTypes: ChangeTypes
}

// biome-ignore lint/correctness/noUnusedVariables: both declarations must have the same type parameters.
export interface LivePickerHook<Own extends Dialect, ChangeTypes> {
  // biome-ignore lint/style/useShorthandFunctionType: only an interface merges.
  <Item, Multiple extends boolean = false>(
    options: MaybeGetter<OptionsFor<Item, Multiple>>,
  ): LivePicker<Item, Multiple, Own>
}

export interface LiveTagGroupHook<Own extends Dialect, ChangeTypes> {
  <Item>(options?: MaybeGetter<TagGroupOptions<Item>>): LiveTagGroup<Item, Own>
  /** The `type` of each change, for `stateReducer` and the callbacks. */
  stateChangeTypes: ChangeTypes
}
