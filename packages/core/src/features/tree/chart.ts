import {and, not, stateIn} from 'xstate'
import type {Action} from '../../engine/region'
import {awaitsItems} from '../../list/item-set'
import type {ItemRow, Row} from '../../list/rows'
import {choose, toggling} from '../../picker/choices'
import {relisted} from '../../picker/context'
import type {PickerEventFields} from '../../picker/events'
import {type FeatureChart, featureChart} from '../../picker/feature-chart'
import {enabledRow, highlightAt, highlightedRow} from '../../picker/navigation'
import {overridesSelection} from '../../picker/overridden-selection'
import {targetOf} from '../../picker/regions/highlight'
import {type Context, onEach, update, when} from '../../picker/regions/region'
import {isByProgram} from '../../widget/origins'
import {branchIn, enabledLeaves, isAsControlled, leavesFor, withLeaves} from './leaves'
import {namesBranch, picksOnlyLeaves} from './leaves-only'
import {branchesAroundSelection, firstChildPosition, parentPosition, siblingBranches} from './moves'
import {type Offer, wholeOffer} from './offer'
import {type Openings, openings, searchedQuery, withToggled} from './openings'
import {ancestorsOf} from './outline'
import {offerIn} from './tree-list'

type Fields = PickerEventFields

const isBranch = (row?: Row<unknown>): row is ItemRow<unknown> => row?.kind === 'item' && row.expanded !== undefined
const isOpenBranch = (row?: Row<unknown>): boolean => isBranch(row) && !!row.expanded

/** The row that an event is about: the one that was chosen, the one whose chevron was pressed, or the highlighted one. */
const rowOf = (context: Context, event: Fields): Row<unknown> | undefined =>
  event.row ?? (event.type === 'group.toggle' ? enabledRow(context, targetOf(context, event)) : highlightedRow(context))

const selectsBranch = (context: Context, {forest}: Offer): boolean =>
  branchIn(context.selection, forest, context) !== undefined && !isAsControlled(context)

function holdsBranch(context: Context): boolean {
  const offer = context.options().multiple && offerIn(context.list)
  return !!offer && (selectsBranch(context, offer) || branchIn(context.draft, offer.forest, context) !== undefined)
}

/** A person's choice stands for the leaves that a search leaves on offer, and a program's for all. */
function replaceBranches(context: Context, shown: Offer, event: Fields): Partial<Context> {
  const offer = isByProgram(event) || event.type === 'override' ? wholeOffer(shown.forest) : shown
  const {selection, draft} = context
  return relisted(context, {
    selection: selectsBranch(context, offer) ? withLeaves(selection, offer, context) : selection,
    draft: draft && withLeaves(draft, offer, context),
  })
}

/** An action that changes the context by what is on offer. */
const withOffer = (change: (context: Context, offer: Offer, event: Fields) => Partial<Context>): Action =>
  update((context, event) => {
    const offer = offerIn(context.list)
    return offer ? change(context, offer, event) : {}
  })

/** An action that opens or closes branches. */
const reopen = (change: (context: Context, offer: Offer, event: Fields) => Openings | false): Action =>
  openings.change((before, context, event) => {
    const offer = offerIn(context.list)
    return (offer && change(context, offer, event)) || before
  })

const moveTo = (where: (context: Context) => number): Action =>
  update((context) => ({highlight: highlightAt(context, where(context))}))

function createGuards(): FeatureChart['guards'] {
  const whileOpen = (holds: (context: Context, event: Fields) => unknown) => and([stateIn('#open'), when(holds)])
  return {
    'tree:isClosed': not(stateIn('#open')),
    'tree:canReveal': whileOpen(
      ({selection, whole}) => whole.itemCount && !(awaitsItems(selection) && !selection.size),
    ),
    'tree:bringsSelection': when((_, {state, fromOutside}) => fromOutside && overridesSelection(state)),
    'tree:hasQuery': when(searchedQuery),
    'tree:hasNoQuery': when((context) => !searchedQuery(context)),
    'tree:onItem': whileOpen((context) => highlightedRow(context)?.kind === 'item'),
    'tree:onBranch': whileOpen((context, event) => isBranch(rowOf(context, event))),
    'tree:onOpenBranch': whileOpen((context) => isOpenBranch(highlightedRow(context))),
    'tree:onClosedBranch': whileOpen(
      (context) => isBranch(highlightedRow(context)) && !isOpenBranch(highlightedRow(context)),
    ),
    'tree:hasChildRow': whileOpen((context) => firstChildPosition(context) >= 0),
    'tree:hasParentRow': whileOpen((context) => parentPosition(context) >= 0),
    'tree:bestMatchMoved': when(
      ({highlight, list}) => highlight.list !== list && list.search() && list.likelyPosition !== undefined,
    ),
    'tree:choiceOpens': when((context, {row}) => isBranch(row) && picksOnlyLeaves(context)),
    'tree:entersBranchName': and([when(namesBranch), not('onEnabledRow')]),
    'tree:leavesBranchName': and([when(namesBranch), not('tabCommits'), not('blurCommits')]),
    'tree:namesBranch': when(namesBranch),
    // With Shift, a branch is the end of a range like any other row.
    'tree:choosesLeaves': when(({options}, {row, extend}) => isBranch(row) && options().multiple && !extend),
    'tree:draftsLeaves': and(['tree:choosesLeaves', when(({options}) => options().confirm)]),
    'tree:holdsBranch': when(holdsBranch),
    'tree:isMultiple': when(({options}) => options().multiple),
  }
}

const createActions = (): FeatureChart['actions'] => ({
  'tree:toggle': reopen((context, {forest}, event) => {
    const row = rowOf(context, event)
    return isBranch(row) && withToggled(context, forest, [row.sourceIndex], !row.expanded)
  }),
  'tree:openSiblings': reopen((context, offer) =>
    withToggled(context, offer.forest, siblingBranches(context, offer), true),
  ),
  'tree:revealSelection': reopen((context, offer) => {
    const branches = branchesAroundSelection(context, offer)
    return branches.size > 0 && withToggled(context, offer.forest, branches, true, '')
  }),
  'tree:revealHighlight': reopen((context, {forest}) => {
    const row = context.highlight.list.rowAt(context.highlight.position)
    return row?.kind === 'item' && withToggled(context, forest, ancestorsOf(forest.outline, row.sourceIndex), true, '')
  }),
  'tree:forgetSearch': openings.change(({browsing}) => ({browsing})),
  'tree:highlightChild': moveTo(firstChildPosition),
  'tree:highlightParent': moveTo(parentPosition),
  'tree:toggleLeaves': withOffer((context, offer, {row}) => {
    const leaves = isBranch(row) ? enabledLeaves(context, offer, row.index) : []
    return choose(context, toggling(context, leaves), () => ({row, toggledUnder: context.highlight}))
  }),
  'tree:toggleAllLeaves': withOffer((context, offer) =>
    choose(context, toggling(context, enabledLeaves(context, offer, -1))),
  ),
  'tree:removeLeaves': withOffer((context, {forest}, {item}) => {
    const selection = context.selection.without([item, ...leavesFor(item, wholeOffer(forest), context)])
    return relisted(context, {selection, draft: undefined, anchor: undefined})
  }),
  'tree:replaceBranches': withOffer(replaceBranches),
})

/** A function, so that a bundle without a tree can leave it out. */
function createChart(): FeatureChart {
  const whileRevealed = {
    ...onEach(['call.selectItem', 'call.setSelectedItems', 'form.change'], 'revealing'),
    override: {guard: 'tree:bringsSelection', target: 'revealing'},
  }
  const onClosing = {guard: 'tree:isClosed', target: 'revealing'}
  return featureChart({
    guards: createGuards(),
    actions: createActions(),
    states: {
      tree: {
        initial: 'revealing',
        on: {
          'tree:forward': {guard: 'tree:onClosedBranch', actions: 'tree:toggle'},
          'tree:back': {guard: 'tree:onOpenBranch', actions: 'tree:toggle'},
          'tree:openSiblings': {guard: 'tree:onItem', actions: 'tree:openSiblings'},
          'group.toggle': {guard: 'tree:onBranch', actions: 'tree:toggle'},
          chosen: {guard: 'tree:choiceOpens', actions: 'tree:toggle'},
        },
        states: {
          // An `always` is taken before the regions hear `opened`, so the highlight finds the selection's row.
          revealing: {always: {guard: 'tree:canReveal', target: 'browsing', actions: 'tree:revealSelection'}},
          browsing: {always: [onClosing, {guard: 'tree:hasQuery', target: 'searching'}], on: whileRevealed},
          searching: {
            exit: 'tree:forgetSearch',
            always: [onClosing, {guard: 'tree:hasNoQuery', target: 'browsing'}],
            // A pick may end the search and leave the popup open.
            on: {...whileRevealed, picked: {actions: 'tree:revealHighlight'}},
          },
        },
      },
      selection: {
        states: {
          choice: {
            always: {guard: 'tree:holdsBranch', actions: 'tree:replaceBranches'},
            on: {
              // A transition that does nothing keeps the region's own from being taken.
              chosen: [
                {guard: 'tree:choiceOpens'},
                {guard: 'tree:draftsLeaves', actions: 'tree:toggleLeaves'},
                {guard: 'tree:choosesLeaves', actions: ['tree:toggleLeaves', 'tellPicked']},
              ],
              'key.enter': {guard: 'tree:entersBranchName'},
              blur: {guard: 'tree:leavesBranchName'},
              'input.commit': {guard: 'tree:namesBranch'},
              ...onEach(['key.selectAll', 'selectAll.click'], {guard: 'canSelectAll', actions: 'tree:toggleAllLeaves'}),
              'call.removeSelectedItem': {guard: 'tree:isMultiple', actions: 'tree:removeLeaves'},
            },
          },
        },
      },
      highlight: {
        on: {
          'tree:forward': [
            {guard: 'tree:onClosedBranch', target: '.keyboard'},
            {guard: 'tree:hasChildRow', target: '.keyboard', actions: ['tellMoved', 'tree:highlightChild']},
          ],
          'tree:back': [
            {guard: 'tree:onOpenBranch', target: '.keyboard'},
            {guard: 'tree:hasParentRow', target: '.keyboard', actions: ['tellMoved', 'tree:highlightParent']},
          ],
          'tree:openSiblings': {guard: 'tree:onItem', target: '.keyboard'},
          'group.toggle': {guard: 'tree:onBranch', target: '.pointer', actions: 'highlightTarget'},
        },
        states: {default: {always: {guard: 'tree:bestMatchMoved', actions: 'highlightDefault'}}},
      },
    },
  })
}

export const treeChart: FeatureChart = /* @__PURE__ */ createChart()
