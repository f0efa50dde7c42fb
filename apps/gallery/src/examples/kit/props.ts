import type {InspectionEvent} from 'xstate'

/** What the gallery gives an example: the observer that feeds the statechart, the events and the descriptors. */
export interface ExampleProps {
  inspect(event: InspectionEvent): void
}
