export {type ChartDefinition, toDefinition} from './definition'
export {toMermaid} from './mermaid'
export type {RecordedStep, Recording} from './recording/format'
export type {RecorderOptions} from './recording/limits'
export {type Recorder, recorder} from './recording/recorder'
export {
  type Replay,
  type ReplayDifference,
  type ReplayedState,
  type ReplayedStep,
  type ReplaySettings,
  replay,
} from './recording/replay'
export {type StatelyOptions, stately} from './stately'
