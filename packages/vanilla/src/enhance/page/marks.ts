// The names by which an enhanced field and its control are known in the page, and in copies of its markup.

/** A name that no server's markup has, so that a morph never makes the root into another element. */
export const rootName = 'detent-control'
export const rootClass = 'detent-select'

/** On a field that is hidden behind its control. Its value is the `tabindex` that the author gave it, if any. */
export const fieldMark = 'data-detent-field'
/** On a field for the moment in which its own styles are read. */
export const measuringMark = 'data-detent-measuring'

/**
 * A property of a field and of its root while they are in use, which every copy of this library knows. happy-dom's
 * select cannot take a symbol.
 */
export const live = 'detent:enhanced'
