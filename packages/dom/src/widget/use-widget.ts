import type {ChartSnapshot} from '@detent/core'
import type {Widget, WidgetTypes} from './types'

/** The one hook that a framework supplies: it keeps a widget for a component, and gives the snapshot to render. */
export type UseWidget = <Types extends WidgetTypes, Own extends Widget<Types>>(
  create: (options: Types['options']) => Own,
  options: Types['options'] & {id?: string},
) => [Own, ChartSnapshot<Types['context']>]
