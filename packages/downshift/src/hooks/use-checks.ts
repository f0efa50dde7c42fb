import {type Host, useConstant} from '../host'
import {reportControlSwitches} from '../mistakes'
import {type CheckedHook, reportRemovedOptions} from '../removed-options'

/**
 * Runs `onMount` once and, in development, reports state props that start or stop being controlled, and the options
 * of earlier versions.
 */
export function useChecks(
  host: Host,
  hook: CheckedHook,
  keys: readonly string[],
  props: object,
  onMount: () => void,
): void {
  const last = useConstant<{props?: object; reported: Set<string>}>(host, () => ({reported: new Set()}))
  host.useEffect(() => {
    if (!last.props) onMount()
    if (process.env.NODE_ENV !== 'production') {
      reportControlSwitches(keys, last.props ?? props, props)
      reportRemovedOptions(hook, props, last.reported)
    }
    last.props = props
  })
}
