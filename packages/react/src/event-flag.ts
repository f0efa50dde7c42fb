import type {} from 'react'

declare module 'react' {
  // React Native's events extend this one too.
  interface BaseSyntheticEvent {
    /** Set it in a handler that you pass to a getter, to skip Detent's own. */
    preventDetentDefault?: boolean
  }
}

declare global {
  interface Event {
    /** Set it in a handler that you pass to a getter, to skip Detent's own. */
    preventDetentDefault?: boolean
  }
}
