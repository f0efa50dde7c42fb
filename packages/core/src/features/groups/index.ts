import type {Row} from '../../list/rows'
import type {PickerContext} from '../../picker/context'
import type {FeatureChecks, InfersItem, RowRules} from '../../picker/feature'
import type {GroupsFeature} from '../../picker/named-features'
import {arrange, digest} from './arrange'
import {groupsChart} from './chart'
import {describePart, describePlainRow, describeRow} from './describe'
import {tellOfEntering, tellOfToggling} from './news'
import {type GroupOptions, groupsIn, headersSelect} from './options'

declare const process: {env: {NODE_ENV?: string}}

/** What `groupBy` returns. */
export interface Groups<Item> extends GroupsFeature<Item>, InfersItem {}

function rulesOfRow<Item>(context: PickerContext<Item>, row: Row<Item>): RowRules | undefined {
  if (row.kind !== 'group') return
  return {
    canHighlight: groupsIn(context).collapsible || headersSelect(context),
    selected: row.selectedCount === row.count,
  }
}

const checks: FeatureChecks = {
  mistakeIn: ({groups, multiple}) =>
    groups?.selectable && !multiple
      ? '`selectable` groups need `multiple: true`. Add that, or remove `selectable`.'
      : undefined,
  sectionOf: (item, index, {groups}) => groups?.toGroup(item, index),
}

/** `groupBy` for headers that only label their items. They need no states, so a bundle that has no others is smaller. */
export function plainGroups<Item>(
  toGroup: GroupsFeature<Item>['toGroup'],
  options?: Pick<GroupOptions, 'separators'> & Pick<GroupsFeature<Item>, 'toSection'>,
): GroupsFeature<Item> {
  return {
    ...options,
    toGroup,
    option: 'groups',
    arrange,
    digest,
    rulesOfRow,
    describeRow: describePlainRow,
    effects: tellOfEntering,
    checks: process.env.NODE_ENV !== 'production' ? checks : undefined,
  }
}

/**
 * Lists items under headers, in the order in which their groups first appear. `toGroup` may name several groups for
 * one item, or none.
 */
export function groupBy<Item>(toGroup: GroupsFeature<Item>['toGroup'], options: GroupOptions = {}): Groups<Item> {
  if (typeof toGroup !== 'function') {
    throw new TypeError('Detent: `groupBy` takes a function from an item to the label of its group.')
  }
  const headersAct = options.collapsible || options.selectable
  const feature = {
    ...plainGroups(toGroup, options),
    ...(headersAct && {chart: groupsChart, describePart, describeRow, effects: tellOfToggling}),
  }
  // The call signature exists only for inference.
  return feature as Groups<Item>
}
