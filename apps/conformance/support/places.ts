const place = (label, ...children) => ({id: label.toLowerCase(), label, ...(children.length && {children})})

export const places = [
  place('Europe', place('France', place('Paris'), place('Lyon')), place('Italy', place('Rome')), place('Monaco')),
  place('Asia', place('Japan', place('Tokyo'), place('Osaka'))),
  place('Antarctica'),
]

export const childrenOf = (item) => item.children
const all = (items) => items.flatMap((item) => [item, ...all(item.children ?? [])])
export const placeNamed = (label) => all(places).find((item) => item.label === label)
