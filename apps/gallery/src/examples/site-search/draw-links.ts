import type {ItemRow} from '@detent/vanilla'
import type {SitePage} from '../data/pages'

function element(tag: string, properties: object, ...children: (Node | string)[]) {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

/** A template fills in text alone, so a row with an `href` is drawn by hand. */
export function drawSuggestion({item, label, matches}: ItemRow<SitePage>) {
  const marked = matches.flatMap(([start, end], index) => [
    label.slice(matches[index - 1]?.[1] ?? 0, start),
    element('mark', {}, label.slice(start, end)),
  ])
  const rest = label.slice(matches.at(-1)?.[1] ?? 0)
  const name = element('span', {className: 'name'}, ...marked, rest)
  return element('a', {href: item.href}, name)
}

export const drawResult = ({href, label, section}: SitePage) =>
  element('li', {}, element('a', {href}, label), element('span', {}, section))
