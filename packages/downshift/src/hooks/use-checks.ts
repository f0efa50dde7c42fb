import {type Host, useConstant} from '../host'
import {reportControlSwitches} from '../mistakes'

/** Runs `onMount` once and, in development, reports state props that start or stop being controlled. */
export function useChecks(host: Host, keys: readonly string[], props: object, onMount: () => void): void {
  const last = useConstant<{props?: object}>(host, () => ({}))
  host.useEffect(() => {
    if (!last.props) onMount()
    else if (process.env.NODE_ENV !== 'production') reportControlSwitches(keys, last.props, props)
    last.props = props
  })
}
