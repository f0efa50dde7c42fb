import * as React from 'react'
import type {Host, Platform} from './host'

export function reactHost(platform: Platform): Host {
  // Before React 19 a layout effect on the server is an error. React Native has a `window`, too.
  const useLayoutEffect = typeof window === 'undefined' ? React.useEffect : React.useLayoutEffect
  const hasRefProp = Number.parseInt(React.version, 10) >= 19
  return {
    platform,
    useState: React.useState,
    useMemo: React.useMemo,
    useEffect: React.useEffect,
    useLayoutEffect,
    useCommit: React.useInsertionEffect ?? useLayoutEffect,
    useId: React.useId,
    // `Host` describes the class and its elements by the few members that React and Preact share.
    Component: React.Component as Host['Component'],
    cloneElement: (element, props) => React.cloneElement(element as React.ReactElement, props),
    refOf: (element) => (hasRefProp ? element.props.ref : element.ref),
  }
}
