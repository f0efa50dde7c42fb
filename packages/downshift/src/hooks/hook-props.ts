import {overDefaults} from '../controlled'
import type {Host} from '../host'
import {defaultEnvironment} from '../page/surroundings'
import type {Environment} from '../types/common'

export const acceptProposal = <State>(_: State, {changes}: {changes: State}): State => changes

export const itemAsKey = (item: unknown): unknown => item

/** A hook's props over its defaults. Only for `environment` does `undefined` mean none. */
export function hookProps<Defaults extends object, Props extends object>(
  host: Host,
  defaults: Defaults,
  props: Props,
): Props & Defaults & {environment?: Environment} {
  return {environment: defaultEnvironment(host.platform), ...overDefaults(defaults, props)}
}
