import type {EventObject} from 'xstate'
import type {RunningFeature} from './chart'

// A chart's features are written for that chart's store and events, which is what the casts in this file rest on.

/** Whether one of the store's features takes this event over. */
export const isIntercepted = (store: {getFeatures(): RunningFeature[]}, event: EventObject): boolean =>
  store.getFeatures().some((feature) => feature.intercept?.(store as never, event as never))

/** Returns what keeps just these features connected to the store. One that is connected already is left running. */
export function createConnections(getStore: () => object): (features: RunningFeature[]) => void {
  const connections = new Map<unknown, () => void>()
  const identityOf = ({id, connect}: RunningFeature): unknown => id ?? connect

  return (features) => {
    const wanted = features.map(identityOf)
    for (const [identity, disconnect] of connections) {
      if (!wanted.includes(identity) && connections.delete(identity)) disconnect()
    }
    for (const feature of features) {
      const identity = identityOf(feature)
      if (!feature.connect || connections.has(identity)) continue
      // A feature may send as it connects, and a callback may then set options and arrive here again.
      connections.set(identity, () => {})
      connections.set(identity, feature.connect(getStore() as never))
    }
  }
}
