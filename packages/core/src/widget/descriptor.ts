/** The attributes of one part, as plain data. An undefined value stands for an absent attribute. */
export type Descriptor = Record<string, string | number | boolean | undefined>

/** A `data-*` attribute that is present or absent. */
export const flag = (on: unknown): '' | undefined => (on ? '' : undefined)
