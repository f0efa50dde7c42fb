const cssOf = (style) =>
  Object.entries(style)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}: ${value}`)
    .join('; ')

/** The markup's flags, whose attributes and styles tests write as React does, for a framework with HTML's own names. */
export function inHtmlDialect({attributes = {}, anchor, ...flags}) {
  const lowered = Object.entries(attributes).map(([name, value]) => [name.toLowerCase(), value])
  return {...flags, attributes: Object.fromEntries(lowered), anchor: anchor && {style: cssOf(anchor) || undefined}}
}

export const hookFor = (detent, kind) => detent[`use${kind[0].toUpperCase()}${kind.slice(1)}`]

/** A test may give its options as a function that reads reactive state. */
export const latestOf = (options) => (typeof options === 'function' ? options() : options)
