export type {Chart, ChartTypes, RunningFeature, Step} from './engine/chart'
export type {FeatureEvent, Origin} from './engine/events'
export type {AddedStates} from './engine/join'
export {type AmendOption, optionFor, stateFromOptions} from './engine/state'
export {createStore, type Store} from './engine/store'
export type {ChartSnapshot} from './engine/xstate-internals'
export {type CommandsFeature, commandRunIn, commands, isPalette} from './features/commands'
export {type CreatableOptions, creatable} from './features/creatable'
export {pasteOf} from './features/creatable/endings'
export {valuesIn} from './features/creatable/pasted'
export {describeLine, type GridOptions, grid} from './features/grid'
export {type Groups, groupBy, plainGroups} from './features/groups'
export type {GroupOptions} from './features/groups/options'
export {
  type CheckedMatchOptions,
  type MatchKey,
  type MatchMode,
  type MatchTextOptions,
  matchText,
  type TextMatcher,
} from './features/match'
export {
  type MentionsFeature,
  type MentionsOptions,
  mentionPickedIn,
  mentions,
  type Trigger,
  triggerSourceIn,
  typedWordIn,
} from './features/mentions'
export {type RemoteOptions, remote} from './features/remote'
export {remoteMachine} from './features/remote/machine'
export {type SelectLikeOptions, selectLike} from './features/select-like'
export {type TreeFeature, type TreeOptions, tree} from './features/tree'
export {appendRow} from './list/append-row'
export type * from './list/filter'
export {awaitsItems, type ItemSet} from './list/item-set'
export {defaultReaders, type ItemKey, type ItemReaders, keyAsText, same} from './list/items'
export {createMemo} from './list/memo'
export {queryToSend} from './list/query'
export type * from './list/rows'
export * from './machines'
export {type PickerActions, pickerActions} from './picker/actions'
export {answerOf} from './picker/ask-features'
export {comboboxChangeTypes, listboxChangeTypes, selectChangeTypes} from './picker/change-types'
export {comboboxChart, listboxChart, selectChart} from './picker/charts'
export {checkedAmong} from './picker/choices'
export {type PickerContext, shownSelection} from './picker/context'
export {describePart, describeRow, type PickerPart, type RowState, rowStateOf, summaryOf} from './picker/describe'
export {describe, type PickerDescription, type SnapshotWithTags, type TagGroupDescription} from './picker/describe-all'
export {pickerEffects} from './picker/effects'
export type {PickerEvent, PickerEventType} from './picker/events'
export type {
  Answer,
  Feature,
  FeatureChecks,
  FeatureStep,
  InfersItem,
  ListInputs,
  Page,
  PageRequest,
  RowRules,
} from './picker/feature'
export {type FeatureChart, type FeatureStates, featureChart} from './picker/feature-chart'
export {type FeatureData, featureData} from './picker/feature-data'
export type {
  CreateFeature,
  GroupsFeature,
  RemoteReport,
  RemoteStatus,
  RowFeature,
  Section,
  SourceFeature,
} from './picker/named-features'
export {highlightedRow} from './picker/navigation'
export type * from './picker/options'
export {tell, update, when} from './picker/regions/region'
export type {resolveOptions} from './picker/resolve-options'
export {
  type KeyedSelection,
  type MultipleKeys,
  type SingleKey,
  selectedKeysOf,
  selectionNames,
  wantedSelectionOf,
} from './picker/selected-keys'
export * from './picker/snapshot'
export type * from './picker/state'
export {customTextOf, itemNamedByText} from './picker/typed-text'
export {type TagGroupActions, tagGroupActions} from './tag-group/actions'
export {tagGroupChangeTypes} from './tag-group/change-types'
export {tagGroupChart} from './tag-group/chart'
export {describeTag, describeTagGroupPart, describeTagRemove, type TagGroupPart} from './tag-group/describe'
export {tagGroupEffects} from './tag-group/effects'
export type {TagEvent} from './tag-group/events'
export {activeTagOf} from './tag-group/tags-region'
export type * from './tag-group/types'
export {fold} from './text/fold'
export {counted, english, type Messages, type PluralForms} from './text/messages'
export type {Descriptor} from './widget/descriptor'
export type {Effect} from './widget/effects'
export {type Ids, idsOf, rowIdOf, tagIdOf} from './widget/ids'
export {isEditable, type WidgetOptions, type WithDefaults, type withDefaults} from './widget/options'
export {comesFrom, isByProgram, originOf} from './widget/origins'
export type {ChangeProposal, Difference, Given, WholeStateOptions} from './widget/state-options'
