/** Up to this many items a search finishes at once. */
export const SHORT_LIST = 10_000
/** Leaves most of a frame for the render that may follow in the same task. */
export const SLICE_MS = 4
