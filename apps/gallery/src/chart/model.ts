/** Every transition from one state to another, as one arrow. */
export interface Arrow {
  /** A child of the state that holds the arrow, or that state itself where the arrow leaves from any child. */
  from: string
  to: string
  /** Events, delays, and the guards of transitions that need no event. */
  triggers: string[]
}

/** A state as the diagram knows it. One with children is drawn as a box around them. */
export interface ChartState {
  id: string
  name: string
  initial?: string
  children: ChartState[]
  arrows: Arrow[]
}

export const arrowId = ({from, to}: Pick<Arrow, 'from' | 'to'>): string => `${from} > ${to}`

export function addArrow(holder: ChartState, from: string, to: string, trigger: string): void {
  const arrow = holder.arrows.find((each) => each.from === from && each.to === to)
  if (!arrow) holder.arrows.push({from, to, triggers: [trigger]})
  else if (!arrow.triggers.includes(trigger)) arrow.triggers.push(trigger)
}

export const labelOf = ({triggers: [first = '', ...others]}: Arrow): string =>
  others.length ? `${first} +${others.length}` : first
