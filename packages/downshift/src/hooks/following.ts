import type {ChartTypes} from '@detent/core'
import {withControlled} from '../controlled'
import type {Round} from './rounds'
import type {Running, Step} from './use-widget'

/** How a picker's highlight stays on its item when the items change. */
export interface Following<Types extends ChartTypes, State, Props> {
  /** The change `type` under which the callbacks hear of a move. */
  type: string
  /** Whether the highlight follows its item after this step, given whether it did before. */
  holds(step: Step<State, Props, Types['event']>, result: State, held: boolean): boolean
  /** What the chart has to be told of new props to move the highlight with its item, if they can move it. */
  options(props: Props, previous: Props, state: State): Partial<Types['options']> | false
}

type MaybeHighlight = object & {highlightedIndex?: number}

/** The round in which new props move the highlight with its item, if they do. A render may ask. */
export function moveWithItem<Types extends ChartTypes, State extends object, Props extends object>(
  widget: Running<Types, State, Props>,
  following: Following<Types, State, Props>,
  props: Props,
): Round<State, Props> | undefined {
  const options = widget.follows && following.options(props, widget.props, widget.own)
  const moved: false | undefined | MaybeHighlight = options && widget.runner.preview(options)
  if (!moved) return
  const before = withControlled(widget.own, props)
  const {highlightedIndex} = moved
  const {highlightedIndex: earlier}: MaybeHighlight = before
  if (highlightedIndex === earlier) return
  return {type: following.type, isCall: true, isCommitted: true, props, before, after: {...before, highlightedIndex}}
}
