import type {Parts} from './parts'

/** Preact and Vue count their ids from zero in each root, so a second root on a page repeats the first one's. */
export const hasRepeatedIds = (parts: Parts): boolean =>
  parts.all().some((part) => part.id && parts.byId(part.id) !== part)
